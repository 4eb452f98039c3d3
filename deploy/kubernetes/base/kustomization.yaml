apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - allocation.yaml
  - routing.yaml
  - simulation.yaml
  - ingress.yaml
  - network-policies.yaml
patches:
  - path: pod.yaml
    target: {kind: Deployment}
configMapGenerator:
  - name: vendplan
    literals:
      - QUARKUS_HTTP_HOST=0.0.0.0
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - KAFKA_SSL_TRUSTSTORE_TYPE=PEM
      - KAFKA_SSL_TRUSTSTORE_LOCATION=/trust/kafka.crt
      - VENDPLAN_DATABASE_SSL_MODE=verify-full
      - VENDPLAN_DATABASE_CA=/trust/postgres.crt
      - VENDPLAN_KEEP_DAYS=30
      # Without a CPU limit, Java would size its threads by the node's cores.
      - JAVA_TOOL_OPTIONS=-XX:ActiveProcessorCount=2
      - VENDPLAN_WORKERS=2
      - VENDPLAN_DATABASE_CONNECTIONS=18
images:
  - {name: vendplan/allocation, newTag: 0.1.0}
  - {name: vendplan/routing, newTag: 0.1.0}
  - {name: vendplan/simulation, newTag: 0.1.0}
