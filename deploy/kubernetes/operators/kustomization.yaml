# With Strimzi and CloudNativePG, whose operators are installed. Fill in access.env and the passwords.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: vendplan
resources: [../base, kafka.yaml, topics.yaml, postgres.yaml]
components: [../monitoring]
patches:
  - target: {kind: KafkaTopic}
    patch: |
      - op: add
        path: /metadata/labels
        value: {strimzi.io/cluster: vendplan-kafka}
      - op: add
        path: /spec
        value: {partitions: 12, replicas: 3, config: {retention.ms: 604800000}}
configMapGenerator:
  - name: vendplan
    behavior: merge
    literals:
      - VENDPLAN_KAFKA=vendplan-kafka-kafka-bootstrap:9093
      - DATABASE_SERVER=vendplan-postgres-rw:5432
configurations: [secret-names.yaml]
secretGenerator:
  - {name: vendplan-access, envs: [access.env]}
  - {name: vendplan-allocation-database, type: kubernetes.io/basic-auth, literals: [username=allocation, password=]}
  - {name: vendplan-routing-database, type: kubernetes.io/basic-auth, literals: [username=routing, password=]}
  - {name: vendplan-simulation-database, type: kubernetes.io/basic-auth, literals: [username=simulation, password=]}
