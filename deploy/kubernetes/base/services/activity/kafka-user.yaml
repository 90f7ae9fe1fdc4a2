apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: service
  labels: {strimzi.io/cluster: landledger}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: group, name: landledger.activity-service-, patternType: prefix}
        operations: [Read]
      # A message that was set aside is retried through the service's own topics.
      - resource: {type: topic, name: landledger.activity-service-, patternType: prefix}
        operations: [Read, Write]
      - resource: {type: topic, name: landledger.factor-service-log}
        operations: [Read]
      - resource: {type: topic, name: landledger.factor-service-inbox}
        operations: [Write]
      - resource: {type: topic, name: landledger.factor-service-transfers}
        operations: [Write]
      - resource: {type: topic, name: landledger.reporting-service-transfers}
        operations: [Write]
