version: 1
kind: map
title: America, as the airlines see it
subtitle: Airports that share many flights share a country
caption: "Source: US Bureau of Transportation Statistics, 2008"
data:
  nodes: {path: ../examples/airports/airports.csv, id: iata, label: city}
  edges: {path: ../examples/airports/routes.csv, weight: flights}
metrics:
  long_term: {type: degree, weighted: true, label: flights in and out}
layout: {resolution: 1.5}
