apiVersion: postgresql.cnpg.io/v1
kind: Cluster
metadata:
  name: vendplan-postgres
spec:
  instances: 3
  storage: {size: 50Gi}
  resources:
    requests: {cpu: "1", memory: 4Gi}
    limits: {memory: 4Gi}
  postgresql:
    # 22 for each of 36 replicas, and for two more of each service during an update.
    parameters: {max_connections: "1000"}
    # An event's offset is committed after its transaction, which a failover must not lose.
    synchronous: {method: any, number: 1}
  bootstrap:
    initdb:
      postInitSQL:
        - create role allocation login
        - create database allocation owner allocation
        - create role routing login
        - create database routing owner routing
        - create role simulation login
        - create database simulation owner simulation
  managed:
    roles:
      - {name: allocation, login: true, passwordSecret: {name: vendplan-allocation-database}}
      - {name: routing, login: true, passwordSecret: {name: vendplan-routing-database}}
      - {name: simulation, login: true, passwordSecret: {name: vendplan-simulation-database}}
