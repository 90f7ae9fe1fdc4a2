# Makes a new server from the backups of "postgres". It has an effect only while the Cluster is being created.
- op: add
  path: /spec/bootstrap
  value:
    recovery:
      source: before
      # Without a target it recovers all that was archived.
      # recoveryTarget: {targetTime: "2030-04-15T09:00:00Z"}
- op: add
  path: /spec/externalClusters
  value:
    - name: before
      plugin:
        name: barman-cloud.cloudnative-pg.io
        parameters: {barmanObjectName: backups, serverName: postgres}
# The new server archives under a name that has not been used. Keep this patch in the overlay afterwards.
- {op: add, path: /spec/plugins/0/parameters/serverName, value: postgres-2}
