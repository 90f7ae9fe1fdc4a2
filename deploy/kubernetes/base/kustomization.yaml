apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
# The operators' secrets and KEDA's address of Kafka rely on this name.
namespace: landledger
resources:
  - namespace.yaml
  - kafka/cluster.yaml
  - kafka/topics.yaml
  - postgres/cluster.yaml
  - postgres/backups.yaml
  - network/ingress.yaml
  - network/services.yaml
  - network/postgres.yaml
  - services/activity
  - services/factor
  - services/soil-carbon
  - services/biomass-fire
  - services/reporting
configMapGenerator:
  - name: landledger-settings
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=landledger-kafka-bootstrap:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/etc/landledger/kafka/ca.crt
      - LANDLEDGER_ACTIVITY_URL=http://activity-service:8080
      - LANDLEDGER_FACTOR_URL=http://factor-service:8080
      - LANDLEDGER_SOIL_CARBON_URL=http://soil-carbon-service:8080
      - LANDLEDGER_BIOMASS_FIRE_URL=http://biomass-fire-service:8080
patches:
  # The calculators take only the admin token.
  - target: {kind: Deployment, labelSelector: app.kubernetes.io/component!=calculator}
    patch: |
      - op: add
        path: /spec/template/spec/containers/0/envFrom/-
        value:
          secretRef: {name: landledger-oidc, optional: true}
