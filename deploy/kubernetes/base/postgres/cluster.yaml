# One server for the five databases, so that a recovery brings them all to the same moment.
apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: postgres
spec:
  instances: 3
  storage: {size: 100Gi}
  resources:
    requests: {cpu: 500m, memory: 4Gi}
    limits: {cpu: "4", memory: 4Gi}
  affinity: {podAntiAffinityType: required}
  primaryUpdateMethod: switchover
  # The services keep their connections open, so waiting for them to leave only lengthens a restart.
  smartShutdownTimeout: 10
  postgresql:
    # A commit waits for a standby, so that a failover loses no acknowledged change.
    synchronous: {method: any, number: 1, dataDurability: required, failoverQuorum: true}
    parameters:
      max_connections: "500"
      shared_buffers: 1GB
      jit: "off"
    # Each role reaches its own database, over TLS, and no other.
    pg_hba:
      - hostssl sameuser all all scram-sha-256
      - host all all all reject
  managed:
    roles:
      - {name: activity-service, login: true, passwordSecret: {name: activity-service-database}}
      - {name: factor-service, login: true, passwordSecret: {name: factor-service-database}}
      - {name: soil-carbon-service, login: true, passwordSecret: {name: soil-carbon-service-database}}
      - {name: biomass-fire-service, login: true, passwordSecret: {name: biomass-fire-service-database}}
      - {name: reporting-service, login: true, passwordSecret: {name: reporting-service-database}}
  plugins:
    - name: barman-cloud.cloudnative-pg.io
      isWALArchiver: true
      parameters: {barmanObjectName: backups}
