apiVersion: postgresql.cnpg.io/v1
kind: Database
metadata:
  name: service-database
spec:
  cluster: {name: postgres}
  name: service
  owner: service
  databaseReclaimPolicy: retain
