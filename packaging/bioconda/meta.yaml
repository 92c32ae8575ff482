# Not yet submitted to Bioconda. Until a release is published, it builds from the archive that `mvn package` made.
# To submit it, replace the source with that release's url and its sha256, and add about.home.
{% set version = "0.1.0" %}

package:
  name: jointpeaks
  version: {{ version }}

source:
  url: ../../target/jointpeaks-{{ version }}.tar.gz

build:
  number: 0
  noarch: generic
  run_exports:
    - {{ pin_subpackage("jointpeaks", max_pin="x.x") }}

requirements:
  run:
    - openjdk >=17
    - bash
    - coreutils

test:
  commands:
    - jointpeaks --version
    - segment-region --help
    - jointpeaks simulate --genome-size 200k --outdir cohort
    - jointpeaks run --samples cohort/samples.tsv --preset sharp --outdir results

about:
  license: MIT
  license_family: MIT
  license_file: share/doc/jointpeaks/LICENSE
  summary: Joint peak calling for ChIP-seq studies with many samples
