# The lag counts jobs and the blocks sent ahead of them. An analysis has at most 8 jobs waiting, hence its low threshold.
# A ninth replica would have no partition.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: soil-carbon-service
spec:
  scaleTargetRef: {name: soil-carbon-service}
  minReplicaCount: 2
  maxReplicaCount: 8
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: landledger-kafka-bootstrap.landledger.svc:9093
        consumerGroup: landledger.soil-carbon-service-inbox
        topic: landledger.soil-carbon-service-inbox
        lagThreshold: "50"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
        version: 3.6.0
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: landledger-kafka-bootstrap.landledger.svc:9093
        consumerGroup: landledger.soil-carbon-service-analyses
        topic: landledger.soil-carbon-service-analyses
        lagThreshold: "2"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
        version: 3.6.0
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: biomass-fire-service
spec:
  scaleTargetRef: {name: biomass-fire-service}
  minReplicaCount: 2
  maxReplicaCount: 8
  triggers:
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: landledger-kafka-bootstrap.landledger.svc:9093
        consumerGroup: landledger.biomass-fire-service-inbox
        topic: landledger.biomass-fire-service-inbox
        lagThreshold: "50"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
        version: 3.6.0
    - type: kafka
      authenticationRef: {name: kafka}
      metadata:
        bootstrapServers: landledger-kafka-bootstrap.landledger.svc:9093
        consumerGroup: landledger.biomass-fire-service-analyses
        topic: landledger.biomass-fire-service-analyses
        lagThreshold: "2"
        offsetResetPolicy: earliest
        sasl: scram_sha512
        tls: enable
        version: 3.6.0
