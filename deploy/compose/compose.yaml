# One machine, with Prometheus and Grafana. docs/deploy.md has the variables to set.
name: vendplan

x-service: &service
  restart: unless-stopped
  read_only: true
  volumes: [/tmp]
  mem_limit: 1536m
  depends_on:
    postgres: {condition: service_healthy}
    kafka: {condition: service_started}

x-environment: &environment
  QUARKUS_HTTP_HOST: 0.0.0.0
  VENDPLAN_INSTANCE: compose
  VENDPLAN_KAFKA: kafka:9092
  VENDPLAN_CREATE_TOPICS_PARTITIONS: "4"
  VENDPLAN_DATABASE_USER: postgres
  VENDPLAN_DATABASE_PASSWORD: ${VENDPLAN_PASSWORD:?set it for the database and Grafana}
  VENDPLAN_TOKENS_PLAN: ${VENDPLAN_TOKEN:?set it to 16 or more random characters}
  VENDPLAN_TOKENS_REPORT: ${VENDPLAN_REPORT_TOKEN:-}
  VENDPLAN_TOKENS_READ: ${VENDPLAN_READ_TOKEN:?set it to 16 or more random characters}
  VENDPLAN_KEEP_DAYS: "30"

services:
  allocation:
    <<: *service
    build: {context: ../.., dockerfile: deploy/image/Dockerfile, args: {SERVICE: allocation}}
    environment: {<<: *environment, VENDPLAN_DATABASE_URL: "postgresql://postgres:5432/allocation"}
  routing:
    <<: *service
    build: {context: ../.., dockerfile: deploy/image/Dockerfile, args: {SERVICE: routing}}
    environment: {<<: *environment, VENDPLAN_DATABASE_URL: "postgresql://postgres:5432/routing"}
  simulation:
    <<: *service
    build: {context: ../.., dockerfile: deploy/image/Dockerfile, args: {SERVICE: simulation}}
    environment: {<<: *environment, VENDPLAN_DATABASE_URL: "postgresql://postgres:5432/simulation"}

  gateway:
    image: nginxinc/nginx-unprivileged:1.28-alpine
    restart: unless-stopped
    ports: ["127.0.0.1:8080:8080"]
    volumes: [./gateway.conf:/etc/nginx/conf.d/default.conf:ro]

  kafka:
    image: apache/kafka:4.1.1
    restart: unless-stopped
    volumes: [kafka:/var/lib/kafka/data]
    environment:
      KAFKA_NODE_ID: "1"
      KAFKA_PROCESS_ROLES: broker,controller
      KAFKA_LISTENERS: PLAINTEXT://:9092,CONTROLLER://localhost:9093
      KAFKA_ADVERTISED_LISTENERS: PLAINTEXT://kafka:9092
      KAFKA_CONTROLLER_LISTENER_NAMES: CONTROLLER
      KAFKA_CONTROLLER_QUORUM_VOTERS: 1@localhost:9093
      KAFKA_OFFSETS_TOPIC_REPLICATION_FACTOR: "1"
      KAFKA_AUTO_CREATE_TOPICS_ENABLE: "false"
      KAFKA_LOG_DIRS: /var/lib/kafka/data

  postgres:
    image: postgres:17
    restart: unless-stopped
    environment:
      POSTGRES_PASSWORD: ${VENDPLAN_PASSWORD}
    volumes:
      - postgres:/var/lib/postgresql/data
      - ./databases.sql:/docker-entrypoint-initdb.d/databases.sql:ro
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1]
      interval: 3s
      retries: 40

  prometheus:
    image: prom/prometheus:v3.5.0
    restart: unless-stopped
    # Prometheus runs as nobody.
    secrets: [{source: read-token, uid: "65534", gid: "65534", mode: 0444}]
    volumes:
      - prometheus:/prometheus
      - ./prometheus.yml:/etc/prometheus/prometheus.yml:ro
      - ../prometheus/alerts.yml:/etc/prometheus/alerts.yml:ro

  grafana:
    image: grafana/grafana:12.1.0
    restart: unless-stopped
    ports: ["127.0.0.1:3000:3000"]
    environment:
      GF_SECURITY_ADMIN_PASSWORD: ${VENDPLAN_PASSWORD}
    volumes:
      - ./grafana-datasource.yml:/etc/grafana/provisioning/datasources/vendplan.yml:ro
      - ./grafana-dashboards.yml:/etc/grafana/provisioning/dashboards/vendplan.yml:ro
      - ../grafana:/dashboards:ro

secrets:
  read-token: {environment: VENDPLAN_READ_TOKEN}

volumes: {kafka: {}, postgres: {}, prometheus: {}}
