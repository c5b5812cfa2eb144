cwlVersion: v1.2
class: CommandLineTool
doc: Finds where primers or motifs bind.
requirements:
  ResourceRequirement: {coresMin: 1, coresMax: 4, ramMin: 256}
baseCommand: [nucscan, locate]
arguments: [--threads, $(runtime.cores), --output, locate.$(inputs.format)]
inputs:
  genomes:
    type: File[]
    inputBinding: {position: 1}
  primers:
    type: File
    inputBinding: {prefix: --pattern-file}
  mismatches:
    type: int?
    inputBinding: {prefix: --mismatches}
  clamp:
    type: int?
    inputBinding: {prefix: --clamp}
  edits:
    type: int?
    inputBinding: {prefix: --edits}
  circular:
    type: boolean?
    inputBinding: {prefix: --circular}
  format:
    type: {type: enum, symbols: [tsv, bed]}
    default: tsv
outputs:
  result:
    type: File
    outputBinding: {glob: locate.*}
