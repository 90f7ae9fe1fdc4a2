# What only you know. Copy this folder, and replace every example.org.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [../production]
images:
  - {name: landledger/activity-service, newName: example.org/landledger/activity-service}
  - {name: landledger/factor-service, newName: example.org/landledger/factor-service}
  - {name: landledger/soil-carbon-service, newName: example.org/landledger/soil-carbon-service}
  - {name: landledger/biomass-fire-service, newName: example.org/landledger/biomass-fire-service}
  - {name: landledger/reporting-service, newName: example.org/landledger/reporting-service}
configMapGenerator:
  # Variables for all five services. A change here restarts them.
  - name: landledger-settings
    namespace: landledger
    behavior: merge
    literals:
      - LANDLEDGER_LOG_JSON=true
patches:
  - target: {kind: Ingress}
    patch: |
      - {op: replace, path: /spec/rules/0/host, value: landledger.example.org}
      - {op: replace, path: /spec/tls/0/hosts/0, value: landledger.example.org}
  - target: {kind: ObjectStore}
    patch: |
      - {op: replace, path: /spec/configuration/endpointURL, value: "https://s3.example.org"}
      - {op: replace, path: /spec/configuration/destinationPath, value: "s3://landledger-backups/"}
  # To recover PostgreSQL from its backups, as docs/operations.md describes:
  # - {path: recovery.yaml, target: {kind: Cluster}}
  # To leave the services out, until `landledger restore` has filled their databases:
  # - {patch: "{$patch: delete, apiVersion: apps/v1, kind: Deployment, metadata: {name: any}}", target: {kind: Deployment}}
