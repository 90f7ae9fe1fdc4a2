apiVersion: monitoring.coreos.com/v1
kind: PodMonitor
metadata:
  # The alerts look for this word in the name of the scrape job.
  name: landledger
spec:
  selector:
    matchLabels: {landledger/service: "true"}
  podMetricsEndpoints:
    - port: http
      path: /q/metrics
      authorization:
        credentials: {name: landledger-tokens, key: metrics}
