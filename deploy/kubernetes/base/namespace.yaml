apiVersion: v1
kind: Namespace
metadata:
  name: landledger
  labels:
    # Strimzi's pods meet "restricted" only if its operator is set up for that.
    pod-security.kubernetes.io/enforce: baseline
