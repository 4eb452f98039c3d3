# With a Kafka and a PostgreSQL that you already have. Fill in the addresses and the files beside this.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: vendplan
resources: [../base]
components: [../monitoring]
configMapGenerator:
  - name: vendplan
    behavior: merge
    literals:
      - VENDPLAN_KAFKA=kafka.example.org:9093
      - DATABASE_SERVER=postgres.example.org:5432
      - VENDPLAN_CREATE_TOPICS_PARTITIONS=12
      - VENDPLAN_CREATE_TOPICS_REPLICAS=3
secretGenerator:
  - {name: vendplan-access, envs: [access.env]}
  - {name: vendplan-kafka-user, envs: [kafka.env]}
  - {name: vendplan-kafka-cluster-ca-cert, files: [ca.crt=kafka-ca.crt]}
  - {name: vendplan-postgres-ca, files: [ca.crt=postgres-ca.crt]}
  - {name: vendplan-allocation-database, literals: [username=allocation, password=]}
  - {name: vendplan-routing-database, literals: [username=routing, password=]}
  - {name: vendplan-simulation-database, literals: [username=simulation, password=]}
