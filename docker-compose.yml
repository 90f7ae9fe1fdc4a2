# landledger on one machine. See docs/operations.md. Only the two ports on 127.0.0.1 are reachable from outside.

x-service: &service
  restart: unless-stopped
  read_only: true
  volumes: [/tmp]
  cap_drop: [ALL]
  security_opt: ["no-new-privileges:true"]
  mem_limit: 2g
  stop_grace_period: 45s
  logging: &logging
    driver: local
  networks: [inside]
  depends_on:
    postgres: {condition: service_healthy}
    topics: {condition: service_completed_successfully}

x-settings: &settings
  KAFKA_BOOTSTRAP_SERVERS: kafka:9092
  LANDLEDGER_ADMIN_TOKEN: ${LANDLEDGER_ADMIN_TOKEN:?make .env with deploy/compose/new-secrets}
  LANDLEDGER_METRICS_TOKEN: ${LANDLEDGER_METRICS_TOKEN:?}

# Browsers take any name under .localhost for their own machine, and the containers know this one as an alias.
x-provider: &provider
  LANDLEDGER_OIDC_ISSUER: ${KEYCLOAK_URL:-http://keycloak.localhost:8180}/realms/landledger
  LANDLEDGER_OIDC_AUDIENCE: landledger
  LANDLEDGER_OIDC_NAME_CLAIM: preferred_username

services:
  activity-service:
    <<: *service
    image: landledger/activity-service:0.1.0
    build: {context: ., dockerfile: deploy/image/Dockerfile, args: {SERVICE: activity-service}}
    networks: [inside, outside]
    environment:
      <<: [*settings, *provider]
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/activity
      QUARKUS_DATASOURCE_USERNAME: activity
      QUARKUS_DATASOURCE_PASSWORD: ${DB_ACTIVITY:?}

  factor-service:
    <<: *service
    image: landledger/factor-service:0.1.0
    build: {context: ., dockerfile: deploy/image/Dockerfile, args: {SERVICE: factor-service}}
    networks: [inside, outside]
    environment:
      <<: [*settings, *provider]
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/factor
      QUARKUS_DATASOURCE_USERNAME: factor
      QUARKUS_DATASOURCE_PASSWORD: ${DB_FACTOR:?}

  soil-carbon-service:
    <<: *service
    image: landledger/soil-carbon-service:0.1.0
    build: {context: ., dockerfile: deploy/image/Dockerfile, args: {SERVICE: soil-carbon-service}}
    environment:
      <<: *settings
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/soil_carbon
      QUARKUS_DATASOURCE_USERNAME: soil_carbon
      QUARKUS_DATASOURCE_PASSWORD: ${DB_SOIL_CARBON:?}

  biomass-fire-service:
    <<: *service
    image: landledger/biomass-fire-service:0.1.0
    build: {context: ., dockerfile: deploy/image/Dockerfile, args: {SERVICE: biomass-fire-service}}
    environment:
      <<: *settings
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/biomass_fire
      QUARKUS_DATASOURCE_USERNAME: biomass_fire
      QUARKUS_DATASOURCE_PASSWORD: ${DB_BIOMASS_FIRE:?}

  reporting-service:
    <<: *service
    image: landledger/reporting-service:0.1.0
    build: {context: ., dockerfile: deploy/image/Dockerfile, args: {SERVICE: reporting-service}}
    networks: [inside, outside]
    ports: ["127.0.0.1:8080:8080"]
    environment:
      <<: [*settings, *provider]
      QUARKUS_DATASOURCE_JDBC_URL: jdbc:postgresql://postgres:5432/reporting
      QUARKUS_DATASOURCE_USERNAME: reporting
      QUARKUS_DATASOURCE_PASSWORD: ${DB_REPORTING:?}
      LANDLEDGER_ACTIVITY_URL: http://activity-service:8080
      LANDLEDGER_FACTOR_URL: http://factor-service:8080
      LANDLEDGER_SOIL_CARBON_URL: http://soil-carbon-service:8080
      LANDLEDGER_BIOMASS_FIRE_URL: http://biomass-fire-service:8080
      LANDLEDGER_OIDC_CLIENT_ID: landledger
      LANDLEDGER_OIDC_CLIENT_SECRET: ${LANDLEDGER_OIDC_CLIENT_SECRET:?}

  postgres:
    image: postgres:17
    restart: unless-stopped
    command: [postgres, -c, max_connections=300, -c, jit=off]
    shm_size: 256m
    logging: *logging
    networks: [inside]
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./deploy/compose/databases.sh:/docker-entrypoint-initdb.d/databases.sh:ro
    environment:
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?}
      DB_ACTIVITY: ${DB_ACTIVITY:?}
      DB_FACTOR: ${DB_FACTOR:?}
      DB_SOIL_CARBON: ${DB_SOIL_CARBON:?}
      DB_BIOMASS_FIRE: ${DB_BIOMASS_FIRE:?}
      DB_REPORTING: ${DB_REPORTING:?}
      DB_KEYCLOAK: ${DB_KEYCLOAK:?}
    healthcheck:
      # Over TCP, which stays closed until the databases are made.
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, postgres]
      interval: 5s
      retries: 30

  kafka:
    image: apache/kafka:4.1.2
    restart: unless-stopped
    logging: *logging
    networks: [inside]
    volumes: ["kafka:/var/lib/kafka/data"]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_LOG_DIRS: /var/lib/kafka/data
      KAFKA_LOG_RETENTION_HOURS: "24"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_GROUP_INITIAL_REBALANCE_DELAY_MS: "0"
    healthcheck:
      test: [CMD, bash, -c, "</dev/tcp/127.0.0.1/9092"]
      interval: 5s
      retries: 30

  topics:
    image: apache/kafka:4.1.2
    command: [sh, /topics.sh]
    networks: [inside]
    volumes: ["./deploy/compose/topics.sh:/topics.sh:ro"]
    depends_on:
      kafka: {condition: service_healthy}

  keycloak:
    image: keycloak/keycloak:26.7.3
    restart: unless-stopped
    command: [start, --import-realm]
    mem_limit: 1g
    logging: *logging
    ports: ["127.0.0.1:8180:8180"]
    networks:
      inside: {}
      outside: {aliases: [keycloak.localhost]}
    volumes: ["./deploy/compose/landledger-realm.json:/opt/keycloak/data/import/landledger-realm.json:ro"]
    depends_on:
      postgres: {condition: service_healthy}
    environment:
      KC_HOSTNAME: ${KEYCLOAK_URL:-http://keycloak.localhost:8180}
      KC_HTTP_ENABLED: "true"
      KC_HTTP_PORT: "8180"
      KC_PROXY_HEADERS: xforwarded
      KC_CACHE: local
      KC_DB: postgres
      KC_DB_URL: jdbc:postgresql://postgres:5432/keycloak
      KC_DB_USERNAME: keycloak
      KC_DB_PASSWORD: ${DB_KEYCLOAK:?}
      KC_BOOTSTRAP_ADMIN_USERNAME: admin
      KC_BOOTSTRAP_ADMIN_PASSWORD: ${KEYCLOAK_ADMIN_PASSWORD:?}
      # The realm's file names these two.
      LANDLEDGER_PUBLIC_URL: ${LANDLEDGER_PUBLIC_URL:-http://localhost:8080}
      LANDLEDGER_OIDC_CLIENT_SECRET: ${LANDLEDGER_OIDC_CLIENT_SECRET:?}

networks:
  inside: {internal: true}
  outside: {}

volumes:
  postgres: {}
  kafka: {}
