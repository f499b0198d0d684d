# Checks an archive in 8 shards. The claim tdcf-archive holds the messages; tdcf-work holds the static
# Linux program as bin/validate, and takes the results. Both must be mountable by many nodes at once.
apiVersion: batch/v1
kind: Job
metadata:
  name: tdcf-check
spec:
  completionMode: Indexed
  completions: 8 # as SHARDS below
  parallelism: 8
  backoffLimit: 4
  template:
    spec:
      restartPolicy: Never
      automountServiceAccountToken: false
      securityContext: {runAsNonRoot: true, runAsUser: 65534, runAsGroup: 65534}
      containers:
        - name: shard
          image: debian:stable-slim
          env:
            - {name: SHARDS, value: "8"}
            - {name: ARCHIVE, value: /archive}
            - {name: WORK, value: /work}
          command:
            - sh
            - -c
            - |
              shard=$((JOB_COMPLETION_INDEX + 1)) # Kubernetes counts from 0
              mkdir -p "$WORK/shards"
              "$WORK/bin/validate" check --shard "$shard/$SHARDS" --format jsonl -o "$WORK/shards/$shard.jsonl" "$ARCHIVE"
              status=$?
              # 1 and 3 are verdicts on the messages, and no reason to run the pod again.
              case $status in 1 | 3) exit 0 ;; *) exit $status ;; esac
          resources:
            requests: {cpu: "2", memory: 512Mi}
            limits: {cpu: "2", memory: 2Gi}
          securityContext: {allowPrivilegeEscalation: false, readOnlyRootFilesystem: true}
          volumeMounts:
            - {name: archive, mountPath: /archive, readOnly: true}
            - {name: work, mountPath: /work}
      volumes:
        - name: archive
          persistentVolumeClaim: {claimName: tdcf-archive, readOnly: true}
        - name: work
          persistentVolumeClaim: {claimName: tdcf-work}
