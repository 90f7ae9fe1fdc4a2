apiVersion: barmancloud.cnpg.io/v1
kind: ObjectStore
metadata:
  name: backups
spec:
  retentionPolicy: 30d
  configuration:
    destinationPath: s3://landledger-backups/
    endpointURL: https://s3.example.org
    s3Credentials:
      accessKeyId: {name: landledger-backups, key: ACCESS_KEY_ID}
      secretAccessKey: {name: landledger-backups, key: ACCESS_SECRET_KEY}
    wal: {compression: gzip}
---
apiVersion: postgresql.cnpg.io/v1
kind: ScheduledBackup
metadata:
  name: nightly
spec:
  # The first field is the second: this is 02:00.
  schedule: "0 0 2 * * *"
  immediate: true
  cluster: {name: postgres}
  method: plugin
  pluginConfiguration: {name: barman-cloud.cloudnative-pg.io}
