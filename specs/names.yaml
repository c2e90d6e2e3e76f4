version: 1
kind: trend_map
title: What Americans named their babies
caption: "Source: Social Security Administration"
data:
  nodes: ../examples/names/names.csv
  series:
    path: ../examples/names/births.csv
    wide: true
    cumulative: false
  edges: {type: similarity, of: series}
time: {start: 2006, end: 2017, step: 1 year}
metrics:
  long_term: {type: total, label: births so far}
  short_term: {type: change, label: births}
layout: {top: 150, resolution: 0.8}
encodings: {country_names: peak}
