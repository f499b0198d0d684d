#!/bin/sh
# Merges the shards in FOLDER: sbatch merge.sbatch FOLDER
# It exits as a single run would, or with 2 where a shard is missing.
#SBATCH --job-name=tdcf-merge
#SBATCH --mem=1G
folder=$1

validate report --format jsonl -o "$folder/results.jsonl" "$folder/shards"
validate report --format html -o "$folder/report.html" "$folder/results.jsonl"
validate report --quiet "$folder/results.jsonl"
