# KEDA sees offsets, and no message.
apiVersion: kafka.strimzi.io/v1
kind: KafkaUser
metadata:
  name: keda
  labels: {strimzi.io/cluster: landledger}
spec:
  authentication: {type: scram-sha-512}
  authorization:
    type: simple
    acls:
      - resource: {type: group, name: landledger., patternType: prefix}
        operations: [Describe]
      - resource: {type: topic, name: landledger., patternType: prefix}
        operations: [Describe]
---
apiVersion: v1
kind: ConfigMap
metadata:
  name: keda-login
data:
  username: keda
---
apiVersion: keda.sh/v1alpha1
kind: TriggerAuthentication
metadata:
  name: kafka
spec:
  configMapTargetRef:
    - {parameter: username, name: keda-login, key: username}
  secretTargetRef:
    - {parameter: password, name: keda, key: password}
    - {parameter: ca, name: landledger-cluster-ca-cert, key: ca.crt}
