apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.activity-service-inbox, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.activity-service-transfers, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.activity-service-log, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.factor-service-inbox, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.factor-service-transfers, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.factor-service-log, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.soil-carbon-service-inbox, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 8}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.soil-carbon-service-transfers, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.soil-carbon-service-analyses, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 8}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.biomass-fire-service-inbox, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 8}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.biomass-fire-service-transfers, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.biomass-fire-service-analyses, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 8}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.reporting-service-inbox, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.reporting-service-transfers, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
---
apiVersion: kafka.strimzi.io/v1
kind: KafkaTopic
metadata: {name: landledger.reporting-service-analyses, labels: {strimzi.io/cluster: landledger}}
spec: {partitions: 1}
