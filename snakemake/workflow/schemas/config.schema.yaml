$schema: https://json-schema.org/draft/2020-12/schema
description: One experiment for jointpeaks
type: object
additionalProperties: false
properties:
  samples:
    description: A tab-separated sheet with the columns sample and path, and perhaps group and role.
    type: string
  labels:
    description: Files of regions labelled by eye.
    type: array
    items:
      type: string
    minItems: 1
  preset:
    description: A built-in model. Labels, if there are any, refine it.
    enum: [sharp, broad]
  model:
    description: The model.json of an earlier run, in place of labels and a preset.
    type: string
  regions:
    description: A BED file. Call only there.
    type: string
  exclude:
    description: A BED file of regions to leave out.
    type: string
  reads:
    description: How reads are counted, as the options of prepare-coverage.
    type: object
    additionalProperties: false
    properties:
      min-mapq:
        type: integer
        minimum: 0
      drop-duplicates:
        enum: [marked, all, none]
      fragment-length:
        type: integer
        minimum: 1
      atac:
        type: boolean
  chunks:
    description: The most jobs for each step. Results do not depend on it.
    type: integer
    minimum: 1
  container:
    description: The image for --software-deployment-method apptainer, if not jointpeaks.sif.
    type: string
required: [samples]
oneOf:
  - description: Learn from labels, use a preset, or both.
    anyOf:
      - required: [labels]
      - required: [preset]
  - description: Use a model.
    required: [model]
