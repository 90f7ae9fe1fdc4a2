# One service, as Maven packaged it. From the root of the repository:
#   docker build -f deploy/image/Dockerfile --build-arg SERVICE=activity-service -t landledger/activity-service:0.1.0 .
FROM eclipse-temurin:17-jre-noble

ARG SERVICE
# The libraries change least, so they have a layer of their own.
COPY ${SERVICE}/target/quarkus-app/lib /app/lib
COPY ${SERVICE}/target/quarkus-app/quarkus-run.jar /app/
COPY ${SERVICE}/target/quarkus-app/quarkus /app/quarkus
COPY ${SERVICE}/target/quarkus-app/app /app/app
COPY deploy/image/ready /app/

# A number, so that Kubernetes can tell that it is not root. The service writes only under /tmp.
USER 10001:10001
WORKDIR /tmp
ENV QUARKUS_HTTP_HOST=0.0.0.0
ENV QUARKUS_HTTP_PORT=8080
ENV LANDLEDGER_LOG_JSON=true
EXPOSE 8080
HEALTHCHECK --interval=10s --start-period=3m CMD ["bash", "/app/ready"]
ENTRYPOINT ["java", "-XX:MaxRAMPercentage=68", "-XX:MaxDirectMemorySize=256m", "-XX:+UseParallelGC", "-XX:+ExitOnOutOfMemoryError", "-jar", "/app/quarkus-run.jar"]
