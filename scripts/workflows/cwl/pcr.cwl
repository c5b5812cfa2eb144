cwlVersion: v1.2
class: CommandLineTool
doc: Finds what primer pairs would amplify.
requirements:
  ResourceRequirement: {coresMin: 1, coresMax: 4, ramMin: 256}
baseCommand: [nucscan, pcr]
arguments: [--threads, $(runtime.cores), --output, pcr.$(inputs.format)]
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
  min_length:
    type: long?
    inputBinding: {prefix: --min-length}
  max_length:
    type: long?
    inputBinding: {prefix: --max-length}
  circular:
    type: boolean?
    inputBinding: {prefix: --circular}
  format:
    type: {type: enum, symbols: [tsv, bed, fasta]}
    default: tsv
outputs:
  result:
    type: File
    outputBinding: {glob: pcr.*}
