#!/usr/bin/env bash
# Trains the review's networks side by side. See README.md in this folder.
set -euo pipefail
cd "$(dirname "$0")"

examples="$(mktemp)"
trap 'rm "$examples"' EXIT
npx tsx examples.ts "$examples" ../corpus/{training,tuning,wordings.txt,validation}

runs=()
train() {
  local number="$1"
  shift
  "${PYTHON:-python3}" train.py "$examples" "../../../src/requests/review/weights-$number.json" \
    --hold-out validation --seed "$number" "$@" &
  runs+=("$!")
}
# Each sees less of the rules' work than the one before, so that they do not all share the rules' mistakes.
train 1
train 2 --hide 'rule '
train 3 --hide 'rule ' --hide 'cue ' --hide 'opens '
for run in "${runs[@]}"; do wait "$run"; done
