#!/usr/bin/env bash
# One shard of `lcdcheck` for each task of a Slurm array numbered from 1:
#
#   sbatch --wait --array=1-64 check.sbatch proof.json.gz
#
# The certificate is accepted only if every task succeeds, which is when `sbatch --wait` does.
#SBATCH --job-name=lcdcert-check
#SBATCH --output=check-%A-%a.log
set -euo pipefail

exec lcdcheck --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_MAX" "$@"
