cwlVersion: v1.2
class: CommandLineTool
doc: Cuts with restriction enzymes.
requirements:
  ResourceRequirement: {coresMin: 1, coresMax: 4, ramMin: 256}
baseCommand: [nucscan, digest]
arguments: [--threads, $(runtime.cores), --output, digest.$(inputs.format)]
inputs:
  genomes:
    type: File[]
    inputBinding: {position: 1}
  enzymes:
    type: string[]
    inputBinding: {prefix: --enzyme, itemSeparator: ","}
  report:
    type: string?
    inputBinding: {prefix: --report}
  methylation:
    type: string?
    inputBinding: {prefix: --methylation}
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
    outputBinding: {glob: digest.*}
