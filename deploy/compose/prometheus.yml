global:
  scrape_interval: 5s
rule_files: [alerts.yml]
scrape_configs:
  - job_name: vendplan
    metrics_path: /q/metrics
    authorization: {credentials_file: /run/secrets/read-token}
    static_configs:
      - {targets: ["allocation:8080"], labels: {job: vendplan-allocation}}
      - {targets: ["routing:8080"], labels: {job: vendplan-routing}}
      - {targets: ["simulation:8080"], labels: {job: vendplan-simulation}}
