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
      - resource: {type: group, name: landledger.reporting-service-, patternType: prefix}
        operations: [Read]
      # A message that was set aside is retried through the service's own topics.
      - resource: {type: topic, name: landledger.reporting-service-, patternType: prefix}
        operations: [Read, Write]
      - resource: {type: topic, name: landledger.activity-service-log}
        operations: [Read]
      - resource: {type: topic, name: landledger.factor-service-log}
        operations: [Read]
      - resource: {type: topic, name: landledger.activity-service-transfers}
        operations: [Write]
      - resource: {type: topic, name: landledger.factor-service-transfers}
        operations: [Write]
      - resource: {type: topic, name: landledger.soil-carbon-service-inbox}
        operations: [Write]
      - resource: {type: topic, name: landledger.soil-carbon-service-analyses}
        operations: [Write]
      - resource: {type: topic, name: landledger.soil-carbon-service-transfers}
        operations: [Write]
      - resource: {type: topic, name: landledger.biomass-fire-service-inbox}
        operations: [Write]
      - resource: {type: topic, name: landledger.biomass-fire-service-analyses}
        operations: [Write]
      - resource: {type: topic, name: landledger.biomass-fire-service-transfers}
        operations: [Write]
      # For the replicas and the backlog of each service.
      - resource: {type: group, name: landledger., patternType: prefix}
        operations: [Describe]
      - resource: {type: topic, name: landledger., patternType: prefix}
        operations: [Describe]
