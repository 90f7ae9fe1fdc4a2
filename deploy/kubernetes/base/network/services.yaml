# Nothing comes in unless a policy allows it. Strimzi adds the policies for its own pods.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: closed
spec:
  podSelector: {}
  policyTypes: [Ingress]
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: services
spec:
  podSelector:
    matchLabels: {landledger/service: "true"}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 8080}]
      from:
        - podSelector:
            matchLabels: {app.kubernetes.io/name: reporting-service}
        - namespaceSelector:
            matchLabels: {landledger/monitoring: "true"}
  egress:
    - ports: [{port: 53, protocol: UDP}, {port: 53, protocol: TCP}]
    - ports: [{port: 9093}]
      to:
        - podSelector:
            matchLabels: {strimzi.io/name: landledger-kafka}
    - ports: [{port: 5432}]
      to:
        - podSelector:
            matchLabels: {cnpg.io/cluster: postgres}
    # Traces.
    - ports: [{port: 4318}]
      to:
        - namespaceSelector:
            matchLabels: {landledger/monitoring: "true"}
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: gateway
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/name: reporting-service}
  policyTypes: [Ingress, Egress]
  ingress:
    - ports: [{port: 8080}]
      from:
        - namespaceSelector:
            matchLabels: {landledger/ingress: "true"}
  egress:
    - ports: [{port: 8080}]
      to:
        - podSelector:
            matchLabels: {landledger/service: "true"}
---
# A policy cannot name a host, so this opens the port to all. Add a "to" with the provider's addresses.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: openid-provider
spec:
  podSelector:
    matchExpressions:
      - {key: app.kubernetes.io/component, operator: In, values: [ledger, gateway]}
  policyTypes: [Egress]
  egress:
    - ports: [{port: 443}]
