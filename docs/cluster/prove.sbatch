#!/usr/bin/env bash
# One shard of `lcdcert prove` for each task of a Slurm array numbered from 1:
#
#   sbatch --array=1-64 prove.sbatch lcd 26 15
#
# The shards go to shards/. A task that is requeued resumes from checkpoints/.
#SBATCH --job-name=lcdcert-prove
#SBATCH --output=prove-%A-%a.log
#SBATCH --requeue
set -euo pipefail

# To run only some tasks again, set SHARDS to the size of the original array.
shards=${SHARDS:-$SLURM_ARRAY_TASK_MAX}
exec lcdcert prove "$@" --threads "${SLURM_CPUS_PER_TASK:-1}" --checkpoint checkpoints \
  --shard "$SLURM_ARRAY_TASK_ID/$shards" -o "shards/$SLURM_ARRAY_TASK_ID.json"
