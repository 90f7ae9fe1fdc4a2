apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata: {name: landledger, namespace: landledger}
spec:
  kafka:
    config:
      default.replication.factor: 1
      min.insync.replicas: 1
      offsets.topic.replication.factor: 1
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata: {name: nodes, namespace: landledger}
spec:
  replicas: 1
  storage: {size: 20Gi}
