# The fields that follow when a resource is renamed.
nameReference:
  # Strimzi keeps a user's password in a Secret of the user's name.
  - kind: KafkaUser
    fieldSpecs:
      - {kind: Deployment, path: spec/template/spec/containers/env/valueFrom/secretKeyRef/name}
  # new-secrets names the Secret of a database's owner after the Database.
  - kind: Database
    fieldSpecs:
      - {kind: Deployment, path: spec/template/spec/containers/env/valueFrom/secretKeyRef/name}
  - kind: Deployment
    fieldSpecs:
      - {kind: Database, path: spec/name}
      - {kind: Database, path: spec/owner}
