# The access secret's name ends in a hash of its content, so that a changed token restarts the pods.
nameReference:
  - kind: Secret
    fieldSpecs:
      - {kind: ServiceMonitor, path: spec/endpoints/authorization/credentials/name}
