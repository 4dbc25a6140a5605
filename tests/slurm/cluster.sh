#!/usr/bin/env bash
# Starts or stops a one-node Slurm that listens on the loopback address alone and keeps all its files in DIR.
# Needs root, and Debian's slurm-wlm and munge. To use it: export SLURM_CONF=DIR/slurm.conf
set -euo pipefail
[[ $# == 2 && $1 =~ ^(start|stop)$ ]] || { echo "usage: $0 start|stop DIR" >&2; exit 2; }
dir=$(realpath -m "$2")
export SLURM_CONF=$dir/slurm.conf PATH=$PATH:/usr/sbin

start() {
  local port=$((20000 + RANDOM % 10000))
  mkdir -p "$dir/state" "$dir/spool"
  chmod 755 "$dir"
  cat > "$SLURM_CONF" <<EOF
ClusterName=test
SlurmctldHost=localhost(127.0.0.1)
SlurmctldPort=$port
SlurmdPort=$((port + 1))
CommunicationParameters=NoCtldInAddrAny,NoInAddrAny
SlurmUser=root
AuthType=auth/munge
AuthInfo=socket=$dir/munge.socket,cred_expire=5
StateSaveLocation=$dir/state
SlurmdSpoolDir=$dir/spool
SlurmctldPidFile=$dir/slurmctld.pid
SlurmdPidFile=$dir/slurmd.pid
SlurmctldLogFile=$dir/slurmctld.log
SlurmdLogFile=$dir/slurmd.log
ProctrackType=proctrack/linuxproc
TaskPlugin=task/none
MpiDefault=none
MailProg=/bin/true
SelectType=select/cons_tres
SelectTypeParameters=CR_CPU
SchedulerParameters=batch_sched_delay=0,sched_interval=1
SlurmdParameters=config_overrides
NodeName=localhost NodeAddr=127.0.0.1 CPUs=2
PartitionName=test Nodes=localhost Default=YES State=UP
EOF
  mungekey --create --force --keyfile "$dir/munge.key"
  munged --force --key-file "$dir/munge.key" --socket "$dir/munge.socket" --pid-file "$dir/munged.pid" --log-file "$dir/munged.log" --seed-file "$dir/munged.seed"

  # Slurm listens on the address of the host's name, so the daemons get a name of their own.
  unshare --uts sh -c 'hostname localhost && slurmctld -c && slurmd -c'
  for _ in {1..120}; do
    [[ $(sinfo --noheader --format %t) == idle ]] && return
    sleep 0.5
  done
  tail "$dir"/*.log >&2
  stop
  exit 1
}

stop() {
  if [[ -f $dir/slurmctld.pid ]]; then
    scancel --partition test || true
    for _ in {1..60}; do
      [[ -z $(squeue --noheader) ]] && break
      sleep 0.5
    done
  fi
  for daemon in slurmd slurmctld munged; do
    [[ -f $dir/$daemon.pid ]] || continue
    pid=$(< "$dir/$daemon.pid")
    kill "$pid" || true
    for _ in {1..100}; do
      [[ $(ps -o stat= -p "$pid") == [^Z]* ]] || break
      sleep 0.1
    done
    rm -f "$dir/$daemon.pid"
  done
}

"$1" < /dev/null
