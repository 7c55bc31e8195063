#!/usr/bin/env bash
# One shard of `lcdcheck` for each task of a Slurm array numbered from 1:
#
#   sbatch --wait --array=1-64 check.sbatch proof.json.gz
#   lcdcheck --collect proof.json.gz
#
# The status of sbatch shows nothing, since it can be 0 when a task was cancelled. Only the second
# command prints the statement, and only if each task has left its receipt.
#SBATCH --job-name=lcdcert-check
#SBATCH --output=check-%A-%a.log
#SBATCH --open-mode=append
set -euo pipefail

# To run only some tasks again, set SHARDS to the size of the original array.
shards=${SHARDS:-$SLURM_ARRAY_TASK_MAX}
exec lcdcheck --threads "${SLURM_CPUS_PER_TASK:-1}" --shard "$SLURM_ARRAY_TASK_ID/$shards" "$@"
