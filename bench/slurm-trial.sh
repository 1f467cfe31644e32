#!/usr/bin/env bash
# Starts a Slurm of one node in a temporary folder, runs a batch on it, and compares its summary with a plain run's.
# Run it as root in a container, after `apt install slurm-wlm munge`.
set -euo pipefail

home=$(cd "$(dirname "$0")/.." && pwd)
work=$(mktemp -d)
chmod 755 "$work"
cd "$work"
daemons=()
trap 'kill "${daemons[@]}"; wait; rm -rf "$work"' EXIT

node=$(hostname -s)
export SLURM_CONF=$work/slurm.conf
cat >"$SLURM_CONF" <<END
ClusterName=trial
SlurmctldHost=$node(127.0.0.1)
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmctldPort=16817
SlurmdPort=16818
AuthInfo=socket=$work/munge.socket
SlurmUser=root
StateSaveLocation=$work/state
SlurmdSpoolDir=$work/spool
SlurmctldPidFile=$work/slurmctld.pid
SlurmdPidFile=$work/slurmd.pid
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
SelectType=select/cons_tres
SlurmdParameters=config_overrides
NodeName=$node NodeAddr=127.0.0.1 CPUs=2 RealMemory=8192
PartitionName=trial Nodes=ALL Default=YES State=UP
END
mkdir state spool
mungekey --create --keyfile=munge.key
munged --foreground --socket="$work/munge.socket" --key-file="$work/munge.key" --pid-file="$work/munge.pid" \
  --seed-file="$work/munge.seed" 2>munge.log &
daemons+=($!)
sleep 1
slurmctld -D 2>slurmctld.log &
daemons+=($!)
slurmd -D 2>slurmd.log &
daemons+=($!)
if ! timeout 60 sh -c 'until sinfo --noheader | grep -q idle; do sleep 1; done'; then
  tail ./*.log
  exit 1
fi

mkdir "a project"
cd "a project"
PYTHONPATH=$home/bench python3 -B -c 'import buildings, pathlib; buildings.low_rise(pathlib.Path("models"), 24)'
echo 'kokoh: 1' >models/broken.yaml
"$home/kokoh" batch models --codes 2012,2019 --out plain >/dev/null || [ $? = 1 ]
"$home/kokoh" batch models --codes 2012,2019 --out "on slurm" --slurm 4 --jobs 1 --sbatch=--time=10
timeout 600 sh -c 'while squeue --noheader | grep -q .; do sleep 2; done'
scontrol --oneliner show jobs | grep -oE 'JobName=\S+|JobState=\S+' | paste - -
cmp plain/summary.csv "on slurm/summary.csv"
echo "The summaries are the same."
