# Long work leaves Kafka at once for the backlog table, so the lag alone would not show it.
# More replicas than partitions would get no days.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: vendplan-allocation
spec:
  scaleTargetRef: {name: vendplan-allocation}
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus-operated.monitoring:9090
        query: sum(kafka_consumer_fetch_manager_records_lag{job="vendplan-allocation"} >= 0)
        threshold: "100"
    - type: prometheus
      metadata:
        serverAddress: http://prometheus-operated.monitoring:9090
        query: max(vendplan_backlog_events{job="vendplan-allocation"})
        threshold: "8"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: vendplan-routing
spec:
  scaleTargetRef: {name: vendplan-routing}
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus-operated.monitoring:9090
        query: sum(kafka_consumer_fetch_manager_records_lag{job="vendplan-routing"} >= 0)
        threshold: "100"
    - type: prometheus
      metadata:
        serverAddress: http://prometheus-operated.monitoring:9090
        query: max(vendplan_backlog_events{job="vendplan-routing"})
        threshold: "8"
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: vendplan-simulation
spec:
  scaleTargetRef: {name: vendplan-simulation}
  minReplicaCount: 2
  maxReplicaCount: 12
  triggers:
    - type: prometheus
      metadata:
        serverAddress: http://prometheus-operated.monitoring:9090
        query: sum(kafka_consumer_fetch_manager_records_lag{job="vendplan-simulation"} >= 0)
        threshold: "100"
