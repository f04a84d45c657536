#!/usr/bin/env bash
# Trains both of the review's networks side by side. See README.md in this folder.
set -euo pipefail
cd "$(dirname "$0")"

examples="$(mktemp)"
trap 'rm "$examples"' EXIT
npx tsx examples.ts "$examples" ../corpus/{training,tuning,wordings,validation}
runs=()
for seed in 1 2; do
  "${PYTHON:-python3}" train.py "$examples" "../../../src/requests/review/weights-$seed.json" \
    --hold-out validation --seed "$seed" &
  runs+=("$!")
done
for run in "${runs[@]}"; do wait "$run"; done
