apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: vendplan
spec:
  podSelector:
    matchLabels: {app.kubernetes.io/part-of: vendplan}
  policyTypes: [Ingress, Egress]
  # Label the namespaces of the ingress controller and of Prometheus. No service may call another.
  ingress:
    - from:
        - namespaceSelector:
            matchLabels: {vendplan-client: "true"}
      ports: [{port: 8080}]
  # DNS, Kafka, PostgreSQL and the OIDC provider.
  egress:
    - ports:
        - {port: 53, protocol: UDP}
        - {port: 53}
        - {port: 9092, endPort: 9096}
        - {port: 5432}
        - {port: 443}
