apiVersion: apps/v1
kind: Deployment
metadata:
  name: vendplan-simulation
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: vendplan-simulation}
  template:
    metadata:
      labels: {app.kubernetes.io/name: vendplan-simulation, app.kubernetes.io/part-of: vendplan}
    spec:
      containers:
        - name: service
          image: vendplan/simulation
          env:
            - {name: VENDPLAN_DATABASE_URL, value: "postgresql://$(DATABASE_SERVER)/simulation"}
            - name: VENDPLAN_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: vendplan-simulation-database, key: username}
            - name: VENDPLAN_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: vendplan-simulation-database, key: password}
---
apiVersion: v1
kind: Service
metadata:
  name: vendplan-simulation
  labels: {app.kubernetes.io/part-of: vendplan}
spec:
  selector: {app.kubernetes.io/name: vendplan-simulation}
  ports: [{name: http, port: 80, targetPort: http}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vendplan-simulation
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: vendplan-simulation}
