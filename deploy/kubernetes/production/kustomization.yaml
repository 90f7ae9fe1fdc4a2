# For three nodes or more: two replicas of each service, and more calculators while jobs wait.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: landledger
resources: [../base, keda-user.yaml, scaling.yaml, monitoring.yaml]
# The calculators state none, so that applying this again does not undo what KEDA has set.
replicas:
  - {name: activity-service, count: 2}
  - {name: factor-service, count: 2}
  - {name: reporting-service, count: 2}
