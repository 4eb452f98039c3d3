apiVersion: apps/v1
kind: Deployment
metadata:
  name: vendplan-allocation
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: vendplan-allocation}
  template:
    metadata:
      labels: {app.kubernetes.io/name: vendplan-allocation, app.kubernetes.io/part-of: vendplan}
    spec:
      containers:
        - name: service
          image: vendplan/allocation
          env:
            - {name: VENDPLAN_DATABASE_URL, value: "postgresql://$(DATABASE_SERVER)/allocation"}
            - name: VENDPLAN_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: vendplan-allocation-database, key: username}
            - name: VENDPLAN_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: vendplan-allocation-database, key: password}
---
apiVersion: v1
kind: Service
metadata:
  name: vendplan-allocation
  labels: {app.kubernetes.io/part-of: vendplan}
spec:
  selector: {app.kubernetes.io/name: vendplan-allocation}
  ports: [{name: http, port: 80, targetPort: http}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vendplan-allocation
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: vendplan-allocation}
