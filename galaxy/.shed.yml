name: jointpeaks
owner: jointpeaks
description: Call ChIP-seq peaks jointly in many samples
long_description: |
  jointpeaks gives each peak one position in all samples, and says which samples have it.
  It finds the scale of the peaks from the data, or learns from a few regions labelled by eye.
type: unrestricted
categories:
  - ChIP-seq
  - Epigenetics
exclude:
  - jointpeaks.gxwf.yml
  - jointpeaks-no-labels.gxwf.yml
auto_tool_repositories:
  name_template: "{{ tool_id }}"
  description_template: "{{ tool_name }}, from the jointpeaks suite"
suite:
  name: suite_jointpeaks
  description: Call ChIP-seq peaks jointly in many samples
