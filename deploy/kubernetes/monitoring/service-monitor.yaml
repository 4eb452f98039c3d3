apiVersion: monitoring.coreos.com/v1
kind: ServiceMonitor
metadata:
  name: vendplan
spec:
  selector:
    matchLabels: {app.kubernetes.io/part-of: vendplan}
  endpoints:
    - port: http
      path: /q/metrics
      interval: 15s
      authorization:
        credentials: {name: vendplan-access, key: VENDPLAN_TOKENS_READ}
