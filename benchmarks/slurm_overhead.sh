#!/bin/bash
# Measures what a solver call and a Slurm task cost beyond their work. Run it as root: benchmarks/slurm_overhead.sh PATH/TO/fiable
set -euo pipefail
fiable=$(realpath "$1")
cluster=$(realpath "$(dirname "$0")/../scripts/slurm/cluster.sh")
work=$(mktemp -d)
trap '"$cluster" stop "$work/cluster"; rm -rf "$work"' EXIT
chmod 755 "$work" # munged insists on it.
cd "$work"
cat > idle.yaml <<'MODEL'
fiable: 1
variables: {x: {distribution: normal, mean: 0, sd: 1}}
solver: {command: [echo, '{{x}}'], outputs: {y: {pattern: '(.+)'}}}
limit_states: {g: y}
MODEL

# Prints the wall seconds and the processor seconds of a run, without those of its Slurm tasks.
measure() {
  local TIMEFORMAT='%R %U %S'
  { time "$fiable" run --method monte-carlo "$@" > /dev/null 2> errors; } 2> spent || { cat errors >&2; kill $$; }
  awk '{ print $1, $2 + $3 }' spent
}
# Prints a label and the slope, in wall or processor time, between two measurements that are so many units apart.
slope() { awk -v label="$1" -v column="$2" -v units="$3" '{ printf "%-60s %.4f s\n", label, ($(column + 2) - $column) / units }' <<< "$4 $5"; }
idle() { measure idle.yaml --allow-solver --threads 1 --samples "$@"; }

slope "a local solver call with a checkpoint, in processor time" 2 500 "$(idle 1 --checkpoint a)" "$(idle 501 --checkpoint b)"

export SLURM_CONF=$work/cluster/slurm.conf
"$cluster" start cluster > /dev/null
# Each task takes a whole node and makes one call, so two run at once.
whole=(--slurm --slurm-task-time 1e-4 --sbatch=--cpus-per-task=2)
slope "a round of one task, from submission to result" 1 8 "$(idle 1 "${whole[@]}" --slurm-tasks 1)" "$(idle 9 "${whole[@]}" --slurm-tasks 1)"
slope "a task among many, in time of its node" 1 20 "$(idle 6 "${whole[@]}")" "$(idle 46 "${whole[@]}")"
