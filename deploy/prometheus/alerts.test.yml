rule_files: [alerts.yml]
tests:
  - name: a service is down once its last replica is
    interval: 1m
    input_series:
      - {series: 'up{job="vendplan-allocation"}', values: 1x30}
      - {series: 'up{job="vendplan-simulation"}', values: 1x30}
      - {series: 'up{job="vendplan-routing",instance="a"}', values: 0x30}
      - {series: 'up{job="vendplan-routing",instance="b"}', values: 1x10 0x19}
    alert_rule_test:
      - {alertname: VendplanServiceDown, eval_time: 10m, exp_alerts: []}
      - alertname: VendplanServiceDown
        eval_time: 20m
        exp_alerts:
          - exp_labels: {job: vendplan-routing, severity: critical}
            exp_annotations: {summary: "No replica of vendplan-routing answers."}
  - name: a short loss of the database is ridden out
    interval: 1m
    input_series:
      - {series: 'vendplan_database_up{job="vendplan-routing"}', values: 0 0 0 1 1 0x20}
    alert_rule_test:
      - {alertname: VendplanDatabaseDown, eval_time: 7m, exp_alerts: []}
      - alertname: VendplanDatabaseDown
        eval_time: 15m
        exp_alerts:
          - exp_labels: {job: vendplan-routing, severity: critical}
            exp_annotations: {summary: "vendplan-routing cannot reach its database."}
  - name: an outbox that only grows older
    interval: 1m
    input_series:
      - {series: 'vendplan_outbox_age_seconds{job="vendplan-routing"}', values: 0+60x20}
    alert_rule_test:
      - {alertname: VendplanOutboxStuck, eval_time: 5m, exp_alerts: []}
      - alertname: VendplanOutboxStuck
        eval_time: 10m
        exp_alerts:
          - exp_labels: {job: vendplan-routing, severity: critical}
            exp_annotations: {summary: "Kafka does not take the events of vendplan-routing."}
  - name: lag adds up over partitions
    interval: 1m
    input_series:
      - {series: 'kafka_consumer_fetch_manager_records_lag{job="vendplan-routing",partition="0"}', values: 6000x40}
      - {series: 'kafka_consumer_fetch_manager_records_lag{job="vendplan-routing",partition="1"}', values: 0x19 6000x20}
    alert_rule_test:
      - {alertname: VendplanConsumerLag, eval_time: 19m, exp_alerts: []}
      - alertname: VendplanConsumerLag
        eval_time: 38m
        exp_alerts:
          - exp_labels: {job: vendplan-routing, severity: warning}
            exp_annotations: {summary: "vendplan-routing falls behind its topics; add replicas."}
  - name: work that waits for an hour
    interval: 1m
    input_series:
      - {series: 'vendplan_backlog_age_seconds{job="vendplan-routing"}', values: 0+60x90}
    alert_rule_test:
      - {alertname: VendplanBacklogOld, eval_time: 59m, exp_alerts: []}
      - alertname: VendplanBacklogOld
        eval_time: 70m
        exp_alerts:
          - exp_labels: {job: vendplan-routing, severity: warning}
            exp_annotations: {summary: "Work has waited an hour in vendplan-routing; add replicas."}
  - name: a new dead letter, but not a new replica that shows the old ones
    interval: 1m
    input_series:
      - {series: 'vendplan_dead_letters_to_date{job="vendplan-routing",topic="days",instance="a"}', values: 3x9 stale}
      - {series: 'vendplan_dead_letters_to_date{job="vendplan-routing",topic="days",instance="b"}', values: _x10 3x9 4x9}
    alert_rule_test:
      - {alertname: VendplanDeadLetters, eval_time: 18m, exp_alerts: []}
      - alertname: VendplanDeadLetters
        eval_time: 25m
        exp_alerts:
          - exp_labels: {job: vendplan-routing, topic: days, severity: warning}
            exp_annotations: {summary: "vendplan-routing could not handle a record of days; dead-letters has the cause."}
