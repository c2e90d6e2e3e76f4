$defs:
  data:
    type: object
    description: Where the nodes, edges, events, series and facets come from.
    additionalProperties: false
    properties:
      graph: {$ref: "#/$defs/graph_file"}
      nodes: {$ref: "#/$defs/nodes_table"}
      edges: {$ref: "#/$defs/edges_source"}
      events: {$ref: "#/$defs/events_table"}
      series: {$ref: "#/$defs/series_table"}
      facets:
        type: object
        description: The nodes' keywords, by the name of each facet.
        additionalProperties: {$ref: "#/$defs/facet"}

  graph_file:
    type: object
    description: A graph file with nodes, edges and their attributes. A glob of dated files is also a series.
    x-main: path
    x-include: table_options
    additionalProperties: false
    required: [path]
    properties:
      label: {type: string, description: The node attribute to show as the label.}
      weight: {type: [string, boolean], description: "The edge attribute that holds a link's strength, or false for none."}
      directed: {type: boolean, description: Whether links have a direction. By default the file says.}
      cumulative: {$ref: "#/$defs/cumulative_snapshots"}

  nodes_table:
    type: object
    description: A table with a row for each item, person or document.
    x-main: path
    x-include: table_options
    additionalProperties: false
    required: [path]
    properties:
      id: {type: string, description: The column that other tables use to name a node.}
      label: {type: string, description: "The column to show on the figure. By default one with a usual name such as `name`, else the id."}
      name: {type: string, description: "The column with the long form of the label, for tooltips and panels."}
      time: {type: [string, boolean], description: "The column with each node's date, or false for none."}
      description: {type: [string, boolean], description: "The column with a few sentences on each node, or false for none."}
      url: {type: [string, boolean], description: "The column with a link for each node, or false for none."}
      image: {type: [string, boolean], description: "The column with a picture's path or address, or false for none."}
      cumulative: {$ref: "#/$defs/cumulative_snapshots"}

  cumulative_snapshots:
    type: boolean
    default: true
    description: In a glob of dated files, whether a number is the total so far (true) or the amount at that date alone.

  edges_source:
    type: object
    description: A table of links, or a rule that derives links from the other tables.
    x-main: path
    properties:
      type: {enum: [similarity, interlocking], description: How links are derived. Leave it out for a table of links.}
    allOf:
      - if: {not: {required: [type]}}
        then: {$ref: "#/$defs/edges_table"}
      - if: {required: [type], properties: {type: {const: similarity}}}
        then: {$ref: "#/$defs/similarity_edges"}
      - if: {required: [type], properties: {type: {const: interlocking}}}
        then: {$ref: "#/$defs/interlocking_edges"}

  edges_table:
    type: object
    description: A table with a row for each link. Parallel links add up.
    x-include: table_options
    additionalProperties: false
    required: [path]
    properties:
      source: {type: string, description: The column with the id of the node where a link starts.}
      target: {type: string, description: The column with the id of the node where a link ends.}
      weight: {type: [string, boolean], description: "The column with a link's strength, or false to count each row as 1."}
      time: {type: [string, boolean], description: "The column with a link's date, or false for none."}
      directed: {type: boolean, default: false, description: Whether a link from A to B differs from one from B to A.}

  similarity_edges:
    type: object
    description: Links from each node to those most like it.
    additionalProperties: false
    properties:
      type: {const: similarity, description: Links each node to those most like it.}
      of:
        type: array
        items: {type: string}
        minItems: 1
        description: >-
          What is compared: `events` (shared actors), `series` (the shapes of the curves), or facets and numeric
          fields. By default the events, else the series, else every facet.
      nearest: {type: integer, minimum: 1, maximum: 1000, default: 10, description: How many neighbours each node picks.}
      measure:
        enum: [cosine, jaccard, factors]
        default: cosine
        description: "`cosine` uses weights, `jaccard` only what is present, and `factors` the latent factors of a recommender."

  interlocking_edges:
    type: object
    description: Directed, timed links between the actors of the events, who become the nodes.
    additionalProperties: false
    properties:
      type: {const: interlocking, description: Links each actor to those whose edits they answered.}

  events_table:
    type: object
    description: A table with a row for each time that an actor did something to a node, or a git repository's log.
    x-main: path
    x-include: table_options
    additionalProperties: false
    properties:
      git: {type: string, description: "A git repository, in place of `path`. Its files are the nodes and its authors the actors."}
      node: {type: string, description: The column with the id of the node that something was done to.}
      actor: {type: [string, boolean], description: "The column that says who did it, or false for none."}
      time: {type: [string, boolean], description: "The column that says when, or false for none."}
      weight:
        type: [string, boolean]
        description: The column that says how much an event counts in similarity and recommendations, or false for none.

  series_table:
    type: object
    description: A table of each node's measures over time, or a glob of dated snapshots.
    x-main: path
    x-include: table_options
    additionalProperties: false
    required: [path]
    properties:
      node: {type: string, description: The column with the node's id.}
      time: {type: string, description: The column with the date. By default a usual name or the date in each file's name.}
      cumulative:
        type: boolean
        default: true
        description: Whether a value is the total so far (true) or the amount at that date alone (false).
      wide: {type: boolean, default: false, description: Whether there is a column for each date. The one measure is then `value`.}

  facet:
    type: object
    description: Keywords from a column of the nodes, or from a table of their own.
    x-main: field
    x-include: table_options
    additionalProperties: false
    properties:
      field: {type: string, description: The column with the keywords. By default the one named like the facet.}
      node: {type: string, description: "With `path`, the column with the node's id."}
      split: {type: string, minLength: 1, description: What separates the keywords in one cell.}
      weight: {type: [string, boolean], description: "The column with a keyword's weight, or false for none."}
      extract: {$ref: "#/$defs/extract"}
      topics: {$ref: "#/$defs/topics"}

  time:
    type: object
    description: The window of time and its periods, in UTC.
    x-main: step
    additionalProperties: false
    properties:
      start: {type: string, description: "Where the first period starts. By default the start of the first row's day, week, month or year."}
      end: {type: string, description: "The last date, with the whole of its unit: 2018 takes in 31 December. By default the last row's."}
      step: {type: string, description: "A period's length, such as `1 day`, `4 weeks` or `2 years`."}
      periods: {type: integer, minimum: 1, description: "The number of equal periods, in place of `step`."}
      at_most:
        type: integer
        minimum: 1
        default: 24
        description: With neither `step` nor `periods`, the step is the finest usual one that gives at most this many periods.

  metrics:
    type: object
    description: Numbers for each node, by name. `long_term` and `short_term` have defaults.
    default: {}
    additionalProperties: {$ref: "#/$defs/metric"}

  metric:
    type: object
    description: A field, or a number worked out from the events, the series or the graph.
    x-main: field
    properties:
      type:
        enum: [total, change, degree, in_degree, out_degree, pagerank, recommendation]
        description: What is worked out. Leave it out to take a field as it is.
    allOf:
      - if: {not: {required: [type]}}
        then: {$ref: "#/$defs/field_metric"}
      - if: {required: [type], properties: {type: {const: total}}}
        then: {$ref: "#/$defs/total_metric"}
      - if: {required: [type], properties: {type: {const: change}}}
        then: {$ref: "#/$defs/change_metric"}
      - if: {required: [type], properties: {type: {enum: [degree, in_degree, out_degree, pagerank]}}}
        then: {$ref: "#/$defs/graph_metric"}
      - if: {required: [type], properties: {type: {const: recommendation}}}
        then: {$ref: "#/$defs/recommendation_metric"}

  labelled:
    type: object
    properties:
      label: {type: string, minLength: 1, description: "What legends call the metric, such as `births so far`."}

  field_metric:
    type: object
    x-include: labelled
    description: A field taken as it is.
    additionalProperties: false
    required: [field]
    properties:
      field: {type: string, description: "A column of the nodes, another metric, or a measure of the series at its latest value."}

  total_metric:
    type: object
    x-include: labelled
    description: Everything up to the end of a period.
    additionalProperties: false
    properties:
      type: {const: total, description: "Counts the events, or adds up a column, from the very first to the period's end."}
      field: {type: string, description: "The column of the events to add up, or the measure of the series."}
      actor: {type: string, description: Counts only this actor's events.}
      distinct: {type: boolean, default: false, description: Counts different actors in place of events.}

  change_metric:
    type: object
    description: How much the total grew.
    x-include: total_metric
    additionalProperties: false
    properties:
      type: {const: change, description: The total at the period's end less the total one `over` earlier.}
      over: {type: string, description: "How far back to compare, such as `7 days`. By default one period."}
      order: {type: integer, minimum: 1, maximum: 2, default: 1, description: 2 gives the change of the change.}

  graph_metric:
    type: object
    x-include: labelled
    description: A node's standing in the graph. Timed links count up to the period's end.
    additionalProperties: false
    properties:
      type: {enum: [degree, in_degree, out_degree, pagerank], description: "Links in all, links in, links out, or PageRank."}
      weighted: {type: boolean, default: false, description: Whether a link counts by its weight.}

  recommendation_metric:
    type: object
    x-include: labelled
    description: An actor's predicted interest in each node.
    additionalProperties: false
    required: [actor]
    properties:
      type: {const: recommendation, description: Factorises the events by implicit-feedback alternating least squares.}
      actor: {type: string, description: The actor whose interest is predicted.}
