version: 1
kind: solar_map
title: What Debian's programs are for
subtitle: Programs that other packages rely on, grouped by what they do and what they work with
caption: "Data: package lists and debtags of Debian 12, by Debian's contributors"
data:
  nodes: ../examples/debian/programs.csv
  facets:
    uses: {field: use, split: "|"}
    materials: {field: works-with, split: "|"}
    languages: {field: implemented-in, split: "|"}
    interfaces: {field: interface, split: "|"}
  edges: {type: similarity, of: [uses, materials], nearest: 6}
metrics:
  long_term: mentions
layout: {ring: uses, top: 150}
encodings:
  font_size: {formula: "11 + 2.4 * log(value / min)"}
focus: [gimp, ffmpeg]
