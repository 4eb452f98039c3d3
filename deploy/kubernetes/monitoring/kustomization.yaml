# Needs the Prometheus operator and KEDA. Without them, leave it out and set the replicas yourself.
apiVersion: kustomize.config.k8s.io/v1alpha1
kind: Component
resources: [service-monitor.yaml, scaling.yaml]
configurations: [secret-names.yaml]
