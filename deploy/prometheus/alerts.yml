groups:
  - name: vendplan
    rules:
      - alert: VendplanServiceDown
        expr: >-
          max by (job) (up{job=~"vendplan-.*"}) == 0 or absent(up{job="vendplan-allocation"})
          or absent(up{job="vendplan-routing"}) or absent(up{job="vendplan-simulation"})
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: No replica of {{ $labels.job }} answers.
      - alert: VendplanDatabaseDown
        expr: max by (job) (vendplan_database_up) == 0
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: "{{ $labels.job }} cannot reach its database."
      - alert: VendplanOutboxStuck
        expr: max by (job) (vendplan_outbox_age_seconds) > 120
        for: 5m
        labels: {severity: critical}
        annotations:
          summary: Kafka does not take the events of {{ $labels.job }}.
      - alert: VendplanConsumerLag
        expr: sum by (job) (kafka_consumer_fetch_manager_records_lag{job=~"vendplan-.*"} >= 0) > 10000
        for: 15m
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} falls behind its topics; add replicas."
      - alert: VendplanBacklogOld
        expr: max by (job) (vendplan_backlog_age_seconds) > 3600
        for: 5m
        labels: {severity: warning}
        annotations:
          summary: Work has waited an hour in {{ $labels.job }}; add replicas.
      - alert: VendplanDeadLetters
        expr: delta(max by (job, topic) (vendplan_dead_letters_to_date)[15m:1m]) > 0
        labels: {severity: warning}
        annotations:
          summary: "{{ $labels.job }} could not handle a record of {{ $labels.topic }}; dead-letters has the cause."
