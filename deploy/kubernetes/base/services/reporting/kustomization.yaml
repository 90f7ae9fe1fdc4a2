apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namePrefix: reporting-
resources: [../template, kafka-user.yaml]
images:
  - {name: service, newName: landledger/reporting-service, newTag: 0.1.0}
labels:
  - pairs: {app.kubernetes.io/name: reporting-service, app.kubernetes.io/component: gateway}
    includeSelectors: true
