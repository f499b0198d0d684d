#!/bin/sh
# Checks one shard: sbatch --array=1-SHARDS shard.sbatch SHARDS FOLDER [FLAG...] PATH...
# To run shard 7 again, submit the same words with --array=7.
#SBATCH --job-name=tdcf-shard
#SBATCH --cpus-per-task=2
#SBATCH --mem=2G
shards=$1 folder=$2
shift 2

validate check --shard "$SLURM_ARRAY_TASK_ID/$shards" --jobs "${SLURM_CPUS_PER_TASK:-1}" \
	--format jsonl -o "$folder/shards/$SLURM_ARRAY_TASK_ID.jsonl" "$@"
status=$?

# 1 and 3 are verdicts on the messages, and the task has done its work.
case $status in 1 | 3) exit 0 ;; *) exit $status ;; esac
