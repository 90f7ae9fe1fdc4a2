# Prometheus rules for one installation. docs/monitoring.md says what to do about each alert.
# A gauge is NaN while its source does not answer, and only NaN differs from itself.
groups:
  - name: landledger
    rules:
      - alert: LandledgerServiceUnreachable
        expr: max by (job, instance) (up{job=~".*landledger.*"}) == 0
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.instance }} does not answer Prometheus."
      - alert: LandledgerReportingAbsent
        expr: absent(landledger_runs_running)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "No replica of reporting-service reports, so the public address is probably down."
      - alert: LandledgerDatabaseUnreachable
        expr: count by (service) (landledger_set_aside_messages != landledger_set_aside_messages)
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} gets no answer from PostgreSQL."
      - alert: LandledgerKafkaUnreachable
        expr: count(landledger_consumer_replicas != landledger_consumer_replicas)
        for: 3m
        labels: {severity: critical}
        annotations:
          summary: "reporting-service gets no answer from Kafka."
      - alert: LandledgerNoConsumer
        expr: >-
          max by (consumer) (landledger_consumer_replicas) == 0
          and max by (consumer) (landledger_consumer_lag_messages) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "Messages wait for {{ $labels.consumer }}, and no replica reads them."
      - alert: LandledgerConsumerLagging
        expr: max by (consumer) (landledger_consumer_lag_messages) > 500
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.consumer }} has been over 500 records behind for 15 minutes."
      - alert: LandledgerRelayStuck
        expr: max by (service) (landledger_log_unpublished_entries) > 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} has changes that it cannot publish."
      - alert: LandledgerFollowerBehind
        expr: >-
          max by (service, source) (landledger_log_position)
          < on (source) group_left max by (source) (landledger_log_position offset 2m)
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.service }} lacks entries of the log of {{ $labels.source }}."
      - alert: LandledgerMessagesSetAside
        expr: max by (service) (landledger_set_aside_messages) > 0
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} has set messages aside for an operator."
      - alert: LandledgerRunOverdue
        expr: max(landledger_runs_oldest_seconds) > 1800
        for: 1m
        labels: {severity: warning}
        annotations:
          summary: "A run has been under way for over 30 minutes."
      - alert: LandledgerRunBrokeDown
        expr: sum(increase(landledger_run_seconds_count{outcome="broken"}[15m])) > 0
        labels: {severity: warning}
        annotations:
          summary: "A run failed through no fault of its inputs."
      - alert: LandledgerServerErrors
        expr: >-
          sum by (service) (rate(landledger_http_seconds_count{status="5xx"}[5m]))
          / sum by (service) (rate(landledger_http_seconds_count[5m])) > 0.01
        for: 10m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.service }} fails more than 1% of its requests."
