#!/bin/bash
# A private two-node Slurm cluster on loopback, with all its files in FOLDER. Clients need SLURM_CONF=FOLDER/slurm.conf.
#   cluster.sh start FOLDER [PORT PORT PORT]
#   cluster.sh lose FOLDER NODE      kills a node's daemon, as if it were cut off; its tasks run on
#   cluster.sh stop FOLDER
set -eu
[ $# -ge 2 ] || { sed -n '2,5s/^# //p' "$0" >&2; exit 2; }
here=$(cd "$(dirname "$0")" && pwd)
mkdir -p "$2"
run=$(cd "$2" && pwd)
export SLURM_CONF=$run/slurm.conf PATH=$PATH:/usr/sbin

# Ends the daemon that one of this cluster's own pid files names.
end() {
  [ -s "$run/$1.pid" ] || return 0
  local pid
  pid=$(cat "$run/$1.pid")
  if [ "$(cat "/proc/$pid/comm" 2>/dev/null)" = "${1%%-*}" ]; then
    kill "-${2:-TERM}" "$pid"
    for _ in $(seq 100); do grep -qs '^State:.[^Z]' "/proc/$pid/status" || break; sleep .1; done
  fi
  rm -f "$run/$1.pid"
}

case $1 in
start)
  # The daemons listen on the address of the host's name, so that must be loopback.
  [ "$(getent ahostsv4 "$(hostname)" | awk 'NR == 1 { print $1 }')" = 127.0.0.1 ] ||
    { echo "The host's name does not resolve to 127.0.0.1." >&2; exit 3; }
  [ ! -e "$run/munged.pid" ] || { echo "The cluster is already started." >&2; exit 1; }
  mkdir -p "$run"/{state,spool-n1,spool-n2}
  chmod 755 "$run"
  sed "s|@RUN@|$run|g; s|@HOST@|$(hostname -s)|g; s|@USER@|$(id -un)|g; s|@PORT0@|${3:-16817}|; s|@PORT1@|${4:-16821}|; s|@PORT2@|${5:-16822}|" \
    "$here/slurm.conf" > "$SLURM_CONF"
  echo CgroupPlugin=cgroup/v1 > "$run/cgroup.conf" # None is used; naming one skips the search.
  (umask 077; head -c 128 /dev/urandom > "$run/munge.key")
  munged --socket="$run/munge.sock" --key-file="$run/munge.key" --pid-file="$run/munged.pid" \
    --log-file="$run/munged.log" --seed-file="$run/munged.seed"
  slurmctld -c
  slurmd -N n1
  slurmd -N n2
  for _ in $(seq 200); do
    [ "$(sinfo -h -N -o %t | grep -cx idle)" != 2 ] || { echo "export SLURM_CONF=$SLURM_CONF"; exit 0; }
    sleep .2
  done
  echo "The nodes did not come up." >&2
  exit 1 ;;
lose)
  end "slurmd-$3" KILL
  # The controller would notice by itself, after SlurmdTimeout.
  scontrol update "NodeName=$3" State=DOWN Reason=lost ;;
stop)
  if [ -s "$run/slurmctld.pid" ]; then
    timeout 10 scancel --partition=main || true
    for _ in $(seq 25); do [ -n "$(timeout 2 squeue -h)" ] || break; sleep .2; done
  fi
  end slurmd-n1
  end slurmd-n2
  end slurmctld
  end munged ;;
*) echo "There is no command '$1'." >&2; exit 2 ;;
esac
