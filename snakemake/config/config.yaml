# Paths start from the folder in which Snakemake runs. These name the cohort that
# `jointpeaks simulate --outdir cohort` makes. workflow/schemas/config.schema.yaml describes every key.
samples: cohort/samples.tsv

# The scale of the peaks comes from the data, unless you give labels, a preset, both (the labels
# then refine the preset), or a model.
# labels:
#   - cohort/labels.txt
# preset: sharp
# model: earlier/model.json

# fdr: 0.01
# controls: flag
# regions: targets.bed
# exclude: blacklist.bed
# reads:
#   min-mapq: 10
#   atac: true
