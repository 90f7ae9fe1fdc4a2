apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata: {name: postgres, namespace: landledger}
spec:
  instances: 1
  # With a budget for its one instance, the node could never be drained.
  enablePDB: false
  primaryUpdateMethod: restart
  storage: {size: 20Gi}
  resources:
    requests: {cpu: 250m, memory: 1Gi}
    limits: {cpu: "2", memory: 2Gi}
  postgresql:
    synchronous: null
    parameters:
      max_connections: "200"
      shared_buffers: 256MB
