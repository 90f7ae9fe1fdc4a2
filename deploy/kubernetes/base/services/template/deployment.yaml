apiVersion: apps/v1
kind: Deployment
metadata:
  name: service
spec:
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  template:
    metadata:
      labels: {landledger/service: "true"}
    spec:
      automountServiceAccountToken: false
      # Their variables would begin with LANDLEDGER_, and be read as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {landledger/service: "true"}
      containers:
        - name: service
          image: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: landledger-settings}
          env:
            - name: LANDLEDGER_ADMIN_TOKEN
              valueFrom:
                secretKeyRef: {name: landledger-tokens, key: admin}
            - name: LANDLEDGER_METRICS_TOKEN
              valueFrom:
                secretKeyRef: {name: landledger-tokens, key: metrics}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: service, key: sasl.jaas.config}
            - name: QUARKUS_DATASOURCE_USERNAME
              valueFrom:
                secretKeyRef: {name: service-database, key: username}
            - name: QUARKUS_DATASOURCE_PASSWORD
              valueFrom:
                secretKeyRef: {name: service-database, key: password}
            - name: QUARKUS_DATASOURCE_JDBC_URL
              value: jdbc:postgresql://postgres-rw:5432/$(QUARKUS_DATASOURCE_USERNAME)?sslmode=verify-full&sslrootcert=/etc/landledger/postgres/ca.crt
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
            # Ten minutes, for a start that migrates a large database.
            failureThreshold: 120
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 10
            timeoutSeconds: 10
            failureThreshold: 6
          lifecycle:
            # Requests still arrive until every node has taken the pod out of its Service.
            preStop:
              exec: {command: [sleep, "5"]}
          resources:
            requests: {cpu: 250m, memory: 2Gi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: scratch, mountPath: /tmp}
            - {name: kafka-ca, mountPath: /etc/landledger/kafka, readOnly: true}
            - {name: postgres-ca, mountPath: /etc/landledger/postgres, readOnly: true}
      volumes:
        - name: scratch
          emptyDir: {sizeLimit: 10Gi}
        - name: kafka-ca
          secret:
            secretName: landledger-cluster-ca-cert
            items: [{key: ca.crt, path: ca.crt}]
        - name: postgres-ca
          secret:
            secretName: postgres-ca
            # The Secret also holds the authority's key.
            items: [{key: ca.crt, path: ca.crt}]
