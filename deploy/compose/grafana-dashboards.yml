apiVersion: 1
providers:
  - name: vendplan
    folder: vendplan
    options: {path: /dashboards}
