apiVersion: apps/v1
kind: Deployment
metadata:
  name: vendplan-routing
spec:
  selector:
    matchLabels: {app.kubernetes.io/name: vendplan-routing}
  template:
    metadata:
      labels: {app.kubernetes.io/name: vendplan-routing, app.kubernetes.io/part-of: vendplan}
    spec:
      containers:
        - name: service
          image: vendplan/routing
          env:
            - {name: VENDPLAN_DATABASE_URL, value: "postgresql://$(DATABASE_SERVER)/routing"}
            - name: VENDPLAN_DATABASE_USER
              valueFrom:
                secretKeyRef: {name: vendplan-routing-database, key: username}
            - name: VENDPLAN_DATABASE_PASSWORD
              valueFrom:
                secretKeyRef: {name: vendplan-routing-database, key: password}
---
apiVersion: v1
kind: Service
metadata:
  name: vendplan-routing
  labels: {app.kubernetes.io/part-of: vendplan}
spec:
  selector: {app.kubernetes.io/name: vendplan-routing}
  ports: [{name: http, port: 80, targetPort: http}]
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: vendplan-routing
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: vendplan-routing}
