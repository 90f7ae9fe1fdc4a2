apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: postgres
spec:
  podSelector:
    matchLabels: {cnpg.io/cluster: postgres}
  policyTypes: [Ingress]
  ingress:
    - ports: [{port: 5432}]
      from:
        - podSelector:
            matchLabels: {landledger/service: "true"}
    # Replication, and each instance's status.
    - ports: [{port: 5432}, {port: 8000}]
      from:
        - podSelector:
            matchLabels: {cnpg.io/cluster: postgres}
        - namespaceSelector:
            matchLabels: {kubernetes.io/metadata.name: cnpg-system}
    - ports: [{port: 9187}]
      from:
        - namespaceSelector:
            matchLabels: {landledger/monitoring: "true"}
