# What the three services' pods have in common.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: each
spec:
  # One more pod at a time, since each needs connections to the database.
  strategy:
    rollingUpdate: {maxSurge: 1, maxUnavailable: 0}
  template:
    spec:
      automountServiceAccountToken: false
      # A Service named kafka would otherwise put KAFKA_ variables into the client's settings.
      enableServiceLinks: false
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/part-of: vendplan}
          matchLabelKeys: [app.kubernetes.io/name]
      containers:
        - name: service
          ports:
            - {name: http, containerPort: 8080}
          envFrom:
            - configMapRef: {name: vendplan}
            - secretRef: {name: vendplan-access}
          env:
            - name: VENDPLAN_INSTANCE
              valueFrom:
                fieldRef: {fieldPath: metadata.name}
            - name: KAFKA_SASL_JAAS_CONFIG
              valueFrom:
                secretKeyRef: {name: vendplan-kafka-user, key: sasl.jaas.config}
          resources:
            requests: {cpu: "1", memory: 1536Mi}
            limits: {memory: 1536Mi}
          startupProbe:
            httpGet: {path: /q/health/started, port: http}
            periodSeconds: 3
            timeoutSeconds: 5
            failureThreshold: 100
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            timeoutSeconds: 5
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: {drop: [ALL]}
          volumeMounts:
            - {name: tmp, mountPath: /tmp}
            - {name: trust, mountPath: /trust, readOnly: true}
      volumes:
        # Uploads wait here, and may have 1 GB each.
        - name: tmp
          emptyDir: {sizeLimit: 8Gi}
        - name: trust
          projected:
            sources:
              - secret:
                  name: vendplan-kafka-cluster-ca-cert
                  items: [{key: ca.crt, path: kafka.crt}]
              - secret:
                  name: vendplan-postgres-ca
                  items: [{key: ca.crt, path: postgres.crt}]
