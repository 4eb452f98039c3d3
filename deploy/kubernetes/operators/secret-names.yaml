# A secret's name ends in a hash of its content, so that a change restarts the pods. This tells
# Kustomize where else the names stand.
nameReference:
  - kind: Secret
    fieldSpecs:
      - {kind: Cluster, path: spec/managed/roles/passwordSecret/name}
