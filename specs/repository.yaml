version: 1
kind: pixel_matrix
title: Who changed whose files
data:
  events: {git: ..}
  edges: {type: interlocking}
