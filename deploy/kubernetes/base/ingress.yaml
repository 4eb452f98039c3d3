# The controller must pass bodies of up to 1 GB, and wait minutes for the answer to a large upload.
# For a provider whose ID tokens list many groups, it must also pass answers with 16 kB of headers.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: vendplan
spec:
  tls:
    - {hosts: [vendplan.example.org], secretName: vendplan-tls}
  rules:
    - host: vendplan.example.org
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service: {name: vendplan-allocation, port: {name: http}}
          - path: /routing
            pathType: Prefix
            backend:
              service: {name: vendplan-routing, port: {name: http}}
          - path: /simulation
            pathType: Prefix
            backend:
              service: {name: vendplan-simulation, port: {name: http}}
