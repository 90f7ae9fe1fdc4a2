apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namePrefix: biomass-fire-
resources: [../template, kafka-user.yaml]
images:
  - {name: service, newName: landledger/biomass-fire-service, newTag: 0.1.0}
labels:
  - pairs: {app.kubernetes.io/name: biomass-fire-service, app.kubernetes.io/component: calculator}
    includeSelectors: true
