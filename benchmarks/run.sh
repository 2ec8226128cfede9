#!/usr/bin/env bash
# Every benchmark against a peer, on a freshly installed tool.
# It needs Debian's python3-openturns, python3-numpy, python3-scipy, python3-yaml and time.
set -euo pipefail
cd "$(dirname "${BASH_SOURCE[0]}")"
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
../scripts/install.sh "$work"
for benchmark in sampling subset structures; do
  echo "== $benchmark"
  /usr/bin/python3 "$benchmark.py" "$work/fiable"
done
