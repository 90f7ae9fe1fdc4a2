# promtool test rules alerts.test.yml
# Each case has a minute at which its alert does not fire yet, and one at which it fires for the faulty series alone.
rule_files: [alerts.yml]
evaluation_interval: 1m
tests:
  - interval: 1m
    input_series:
      - series: 'up{job="landledger",instance="a"}'
        values: 1 0x20
      - series: 'up{job="landledger",instance="b"}'
        values: 1x21
      - series: 'up{job="other",instance="c"}'
        values: 0x21
    promql_expr_test:
      - expr: &LandledgerServiceUnreachable 'ALERTS{alertname="LandledgerServiceUnreachable",alertstate="firing"}'
        eval_time: 5m
      - expr: *LandledgerServiceUnreachable
        eval_time: 7m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerServiceUnreachable",alertstate="firing",severity="warning",instance="a",job="landledger"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_runs_running'
        values: 0 stale
    promql_expr_test:
      - expr: &LandledgerReportingAbsent 'ALERTS{alertname="LandledgerReportingAbsent",alertstate="firing"}'
        eval_time: 5m
      - expr: *LandledgerReportingAbsent
        eval_time: 7m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerReportingAbsent",alertstate="firing",severity="critical"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_set_aside_messages{service="factor-service"}'
        values: 0 NaN NaN NaN NaN NaN NaN
      - series: 'landledger_set_aside_messages{service="activity-service"}'
        values: 0x6
    promql_expr_test:
      - expr: &LandledgerDatabaseUnreachable 'ALERTS{alertname="LandledgerDatabaseUnreachable",alertstate="firing"}'
        eval_time: 3m
      - expr: *LandledgerDatabaseUnreachable
        eval_time: 5m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerDatabaseUnreachable",alertstate="firing",severity="critical",service="factor-service"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_consumer_replicas{consumer="factor-service"}'
        values: 1 NaN NaN NaN NaN NaN NaN
    promql_expr_test:
      - expr: &LandledgerKafkaUnreachable 'ALERTS{alertname="LandledgerKafkaUnreachable",alertstate="firing"}'
        eval_time: 3m
      - expr: *LandledgerKafkaUnreachable
        eval_time: 5m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerKafkaUnreachable",alertstate="firing",severity="critical"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_consumer_replicas{consumer="soil-carbon-service"}'
        values: 1 0x20
      - series: 'landledger_consumer_lag_messages{consumer="soil-carbon-service"}'
        values: 3x21
      - series: 'landledger_consumer_replicas{consumer="biomass-fire-service"}'
        values: 0x21
      - series: 'landledger_consumer_lag_messages{consumer="biomass-fire-service"}'
        values: 0x21
    promql_expr_test:
      - expr: &LandledgerNoConsumer 'ALERTS{alertname="LandledgerNoConsumer",alertstate="firing"}'
        eval_time: 5m
      - expr: *LandledgerNoConsumer
        eval_time: 7m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerNoConsumer",alertstate="firing",severity="critical",consumer="soil-carbon-service"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_consumer_lag_messages{consumer="soil-carbon-service"}'
        values: 0 501x20
      - series: 'landledger_consumer_lag_messages{consumer="factor-service"}'
        values: 500x21
    promql_expr_test:
      - expr: &LandledgerConsumerLagging 'ALERTS{alertname="LandledgerConsumerLagging",alertstate="firing"}'
        eval_time: 15m
      - expr: *LandledgerConsumerLagging
        eval_time: 17m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerConsumerLagging",alertstate="firing",severity="warning",consumer="soil-carbon-service"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_log_unpublished_entries{service="activity-service"}'
        values: 0 2x10
      - series: 'landledger_log_unpublished_entries{service="factor-service"}'
        values: 0 1 1 0 1 1 0 1 1
    promql_expr_test:
      - expr: &LandledgerRelayStuck 'ALERTS{alertname="LandledgerRelayStuck",alertstate="firing"}'
        eval_time: 5m
      - expr: *LandledgerRelayStuck
        eval_time: 7m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerRelayStuck",alertstate="firing",severity="critical",service="activity-service"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_log_position{service="activity-service",source="activity-service"}'
        values: 10+5x20
      - series: 'landledger_log_position{service="factor-service",source="activity-service"}'
        values: 9+5x20
      - series: 'landledger_log_position{service="reporting-service",source="activity-service"}'
        values: 10x20
    promql_expr_test:
      - expr: &LandledgerFollowerBehind 'ALERTS{alertname="LandledgerFollowerBehind",alertstate="firing"}'
        eval_time: 7m
      - expr: *LandledgerFollowerBehind
        eval_time: 9m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerFollowerBehind",alertstate="firing",severity="critical",service="reporting-service",source="activity-service"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_set_aside_messages{service="factor-service"}'
        values: 0 1x5
      - series: 'landledger_set_aside_messages{service="activity-service"}'
        values: 0x6
    promql_expr_test:
      - expr: &LandledgerMessagesSetAside 'ALERTS{alertname="LandledgerMessagesSetAside",alertstate="firing"}'
        eval_time: 1m
      - expr: *LandledgerMessagesSetAside
        eval_time: 3m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerMessagesSetAside",alertstate="firing",severity="warning",service="factor-service"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_runs_oldest_seconds'
        values: 0+60x40
    promql_expr_test:
      - expr: &LandledgerRunOverdue 'ALERTS{alertname="LandledgerRunOverdue",alertstate="firing"}'
        eval_time: 30m
      - expr: *LandledgerRunOverdue
        eval_time: 33m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerRunOverdue",alertstate="firing",severity="warning"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_run_seconds_count{outcome="broken"}'
        values: 0x4 1x5
      - series: 'landledger_run_seconds_count{outcome="invalid"}'
        values: 0+1x10
    promql_expr_test:
      - expr: &LandledgerRunBrokeDown 'ALERTS{alertname="LandledgerRunBrokeDown",alertstate="firing"}'
        eval_time: 4m
      - expr: *LandledgerRunBrokeDown
        eval_time: 6m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerRunBrokeDown",alertstate="firing",severity="warning"}'
            value: 1
  - interval: 1m
    input_series:
      - series: 'landledger_http_seconds_count{service="factor-service",status="5xx"}'
        values: 0+2x20
      - series: 'landledger_http_seconds_count{service="factor-service",status="2xx"}'
        values: 0+98x20
      - series: 'landledger_http_seconds_count{service="activity-service",status="5xx"}'
        values: 0+1x20
      - series: 'landledger_http_seconds_count{service="activity-service",status="2xx"}'
        values: 0+199x20
    promql_expr_test:
      - expr: &LandledgerServerErrors 'ALERTS{alertname="LandledgerServerErrors",alertstate="firing"}'
        eval_time: 10m
      - expr: *LandledgerServerErrors
        eval_time: 12m
        exp_samples:
          - labels: 'ALERTS{alertname="LandledgerServerErrors",alertstate="firing",severity="warning",service="factor-service"}'
            value: 1
