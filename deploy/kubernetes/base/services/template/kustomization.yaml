# What each service has. Its own folder puts its name in front: "service" becomes "activity-service".
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources: [deployment.yaml, service.yaml, database.yaml]
configurations: [names.yaml]
