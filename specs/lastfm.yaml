# Needs snapshots from two days or more. Each day, from the repository's root: render-lastfm out/lastfm
version: 1
kind: trend_map
title: What the world is listening to
subtitle: The artists whose play counts grew most, with similar artists side by side
caption: "Data: Last.fm"
data:
  graph: ../out/lastfm/lastfm-*.json
  facets:
    tags: tags
metrics:
  long_term: listeners
  short_term: {type: change, field: playcount}
layout:
  top: 250
encodings:
  font_size: {field: long_term, variation: 0.5}
  heat: {field: short_term, method: rank}
  country_names: tags
