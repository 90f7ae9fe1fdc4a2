apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namePrefix: soil-carbon-
resources: [../template, kafka-user.yaml]
images:
  - {name: service, newName: landledger/soil-carbon-service, newTag: 0.1.0}
labels:
  - pairs: {app.kubernetes.io/name: soil-carbon-service, app.kubernetes.io/component: calculator}
    includeSelectors: true
