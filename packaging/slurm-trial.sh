#!/bin/bash
# Runs examples/slurm on a one-node cluster, and holds the merged result against that of a single run.
# usage: slurm-trial.sh [PATH...]    (default: the messages of the golden cases)
# The cluster lives in namespaces of its own: loopback is its only interface, and all its processes end with this script.
set -euo pipefail
PATH=$(cd "$(dirname "$0")/.." && pwd):$PATH:/usr/sbin
examples=$(dirname "$0")/../examples/slurm

if [ -z "${TDCF_SLURM_INSIDE:-}" ]; then
	for program in validate slurmctld slurmd munged unshare ip; do
		command -v $program >/dev/null || { echo "$program is lacking: run make build, and install slurm-wlm, munge and iproute2" >&2 && exit 2; }
	done
	[ "$(id -u)" = 0 ] || { echo "slurmd must run as root" >&2 && exit 2; }
	TDCF_SLURM_INSIDE=1 exec unshare --net --uts --pid --fork --kill-child --mount-proc "$0" "$@"
fi

hostname localhost
ip link set lo up
ip address add 127.0.0.2/8 dev lo # getaddrinfo counts IPv4 as configured only with an address other than 127.0.0.1
work=$(mktemp -d)
finish() {
	[ $? = 0 ] || tail -n 15 "$work"/*.log "$work"/run/logs/* >&2 || true
	jobs -p | xargs -r kill
	wait
	rm -rf "$work"
}
trap finish EXIT

export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=trial
SlurmctldHost=localhost(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
AuthInfo=socket=$work/munge.socket
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/pgid
TaskPlugin=task/none
MailProg=/bin/true
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=4 RealMemory=8192
PartitionName=all Nodes=localhost Default=YES State=UP
END

# await SECONDS COMMAND... waits until the command succeeds.
await() {
	local deadline=$((SECONDS + $1))
	until "${@:2}"; do
		[ $SECONDS -lt $deadline ] || { echo "still waiting after $1 s for: ${*:2}" >&2 && return 1; }
		sleep 1
	done
}
node_is_idle() { [ "$(sinfo --noheader --format=%t 2>/dev/null)" = idle ]; }
queue_is_empty() { queue=$(squeue --noheader) && [ -z "$queue" ]; }

mungekey --create --keyfile="$work/munge.key"
munged --foreground --force --key-file="$work/munge.key" --socket="$work/munge.socket" \
	--pid-file="$work/munged.pid" --seed-file="$work/munged.seed" &>"$work/munged.log" &
await 60 test -S "$work/munge.socket"
slurmctld -D &>"$work/slurmctld.log" &
slurmd -D &>"$work/slurmd.log" &
await 60 node_is_idle

if [ $# = 0 ]; then
	validate suite --quiet --export "$work/cases" >/dev/null
	set -- "$work/cases"
fi
"$examples/submit.sh" 4 "$work/run" "$@"
await 3600 queue_is_empty
cat "$work/run/logs/merge.log"

validate check --format jsonl -o "$work/single.jsonl" "$@" || [ $? != 2 ]
cmp "$work/single.jsonl" "$work/run/results.jsonl"
test -s "$work/run/report.html"
echo "The 4 shards merge into the same $(wc -l <"$work/single.jsonl") lines as a single run."
