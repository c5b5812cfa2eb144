# A profile for Snakemake 7. Add your site's --partition or --account to the sbatch line.
cluster: >-
  mkdir -p logs && sbatch --parsable --job-name=nucscan-{wildcards.command}-{wildcards.batch}
  --cpus-per-task={threads} --mem={resources.mem_mb} --time={resources.runtime} --output=logs/%x-%j.log
cluster-status: status
cluster-cancel: scancel
jobs: 100
retries: 2
latency-wait: 30
max-status-checks-per-second: 2
rerun-incomplete: true
