#!/usr/bin/env bash
# One shard of `lcdcert prove` for each task of a Slurm array numbered from 1:
#
#   sbatch --array=1-64 prove.sbatch lcd 26 15
#
# The shards are named after the arguments, as in shards/lcd-26-15-1-of-64.json.
# A task that is requeued resumes from checkpoints/.
#SBATCH --job-name=lcdcert-prove
#SBATCH --output=prove-%A-%a.log
#SBATCH --open-mode=append
#SBATCH --requeue
set -euo pipefail

# To run only some tasks again, set SHARDS to the size of the original array.
shards=${SHARDS:-$SLURM_ARRAY_TASK_MAX}
name=$(printf %s "$*" | tr -cs A-Za-z0-9 -)
exec lcdcert prove "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --checkpoint checkpoints \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" -o "shards/${name:0:200}-$SLURM_ARRAY_TASK_ID-of-$shards.json"
