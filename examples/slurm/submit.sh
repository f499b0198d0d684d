#!/bin/sh
# Checks an archive as a Slurm job array, and merges the shards into FOLDER/results.jsonl and FOLDER/report.html.
# validate must be on PATH, and the nodes must see the same files under the same names.
set -eu
if [ $# -lt 3 ]; then
	echo "usage: $0 SHARDS FOLDER [FLAG...] PATH..." >&2
	exit 2
fi
here=$(dirname "$0") shards=$1 folder=$2

mkdir -p "$folder/logs"
mkdir "$folder/shards" # refuses to mix in the shards of an earlier run
array=$(sbatch --parsable --array="1-$shards" --output="$folder/logs/%a.log" "$here/shard.sbatch" "$@")
# afterany: the merge runs though a task has died, and then names the shard that is missing.
sbatch --dependency="afterany:${array%%;*}" --output="$folder/logs/merge.log" "$here/merge.sbatch" "$folder"
