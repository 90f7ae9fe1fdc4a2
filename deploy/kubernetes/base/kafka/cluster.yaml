apiVersion: kafka.strimzi.io/v1
kind: Kafka
metadata:
  name: landledger
spec:
  kafka:
    listeners:
      - name: tls
        port: 9093
        type: internal
        tls: true
        authentication: {type: scram-sha-512}
        networkPolicyPeers:
          - podSelector:
              matchLabels: {landledger/service: "true"}
          - namespaceSelector:
              matchLabels: {kubernetes.io/metadata.name: keda}
    authorization: {type: simple}
    config:
      auto.create.topics.enable: false
      # Topics state no replicas of their own, so they get these.
      default.replication.factor: 3
      min.insync.replicas: 2
      offsets.topic.replication.factor: 3
      # PostgreSQL is the truth, so Kafka need hold little.
      log.retention.hours: 24
      log.segment.bytes: 134217728
  entityOperator:
    topicOperator:
      resources:
        requests: {cpu: 50m, memory: 384Mi}
        limits: {cpu: "1", memory: 384Mi}
    userOperator:
      resources:
        requests: {cpu: 50m, memory: 384Mi}
        limits: {cpu: "1", memory: 384Mi}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaNodePool
metadata:
  name: nodes
  labels: {strimzi.io/cluster: landledger}
spec:
  replicas: 3
  roles: [controller, broker]
  storage: {type: persistent-claim, size: 50Gi, deleteClaim: false}
  resources:
    requests: {cpu: 250m, memory: 2Gi}
    limits: {cpu: "2", memory: 2Gi}
  jvmOptions: {-Xms: 768m, -Xmx: 768m}
  template:
    pod:
      affinity:
        podAntiAffinity:
          requiredDuringSchedulingIgnoredDuringExecution:
            - topologyKey: kubernetes.io/hostname
              labelSelector:
                matchLabels: {strimzi.io/name: landledger-kafka}
