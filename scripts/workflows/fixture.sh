# shellcheck shell=bash
# The small study that the checks of the workflows run, with awkward file names.
# Sourcing it builds nucscan, and moves to a new folder that holds the study and the results of direct runs.
# shellcheck source=scripts/common.sh
source "$(dirname "${BASH_SOURCE[0]}")/../common.sh"

build build nucscan_app
PATH=$root/build:$PATH
workflows=$root/scripts/workflows
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work" || exit

genomes=("phage lambda.fa" "it's \"a\" vector.embl" "\$plasmid; {1}.fa.gz" "turned.fa" "last.fa")
primers="my 'primers'.tsv"
cp "$root/data/examples/lambda.fa" "${genomes[0]}"
cp "$root/data/examples/AB031077.embl" "${genomes[1]}"
gzip < "$root/data/examples/pKPHS6.fa" > "${genomes[2]}"
nucscan circle rotate --start 7400 "${genomes[0]}" > "${genomes[3]}"
nucscan circle rotate --canonical "${genomes[0]}" > "${genomes[4]}"
cp "$root/data/examples/primers.tsv" "$primers"
printf '%s\n' path "${genomes[@]}" > samples.tsv
cat > config.yaml << END
samples: samples.tsv
primers: "$primers"
enzymes: EcoRI,X=G^ANTC
locate_flags: -m 2
batch_size: 2
threads: 1
output: the results
END

mkdir direct
nucscan locate -H -f "$primers" -m 2 "${genomes[@]}" > direct/locate.tsv
nucscan pcr -H -f "$primers" "${genomes[@]}" > direct/pcr.tsv
nucscan digest -H -e 'EcoRI,X=G^ANTC' "${genomes[@]}" > direct/digest.tsv

# run_snakemake [OPTION...]
run_snakemake() {
    snakemake --snakefile "$workflows/Snakefile" --configfile config.yaml "$@" > snakemake.log 2>&1 ||
        { cat snakemake.log >&2; return 1; }
}

results_equal_direct_runs() {
    local command
    for command in locate pcr digest; do
        (($(wc -l < "direct/$command.tsv") > 3))
        cmp "the results/$command.tsv" "direct/$command.tsv"
    done
}
