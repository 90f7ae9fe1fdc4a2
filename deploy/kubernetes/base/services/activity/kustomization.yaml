apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namePrefix: activity-
resources: [../template, kafka-user.yaml]
images:
  - {name: service, newName: landledger/activity-service, newTag: 0.1.0}
labels:
  - pairs: {app.kubernetes.io/name: activity-service, app.kubernetes.io/component: ledger}
    includeSelectors: true
