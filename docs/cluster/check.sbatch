#!/usr/bin/env bash
# One shard of `lcdcheck` for each task of a Slurm array numbered from 1:
#
#   sbatch --wait --array=1-64 check.sbatch proof.json.gz
#
# The certificate is accepted only if every task succeeds, which is when `sbatch --wait` does.
#SBATCH --job-name=lcdcert-check
#SBATCH --output=check-%A-%a.log
set -euo pipefail

if [ "$SLURM_ARRAY_TASK_MIN" != 1 ] || [ "$SLURM_ARRAY_TASK_COUNT" != "$SLURM_ARRAY_TASK_MAX" ]; then
  echo "the array must be 1-M, or some shard would go unchecked" >&2
  exit 2
fi
exec lcdcheck --threads "${SLURM_CPUS_PER_TASK:-1}" \
  --shard "$SLURM_ARRAY_TASK_ID/$SLURM_ARRAY_TASK_MAX" "$@"
