$defs:
  pixel_matrix:
    type: object
    properties:
      time:
        $ref: "#/$defs/time"
        description: The window and its periods. Each period is one pixel of every glyph.
        default: {}
        properties:
          at_most: {default: 100}
      focus:
        $ref: "#/$defs/focus"
        description: The nodes whose rows and columns are highlighted. They are always drawn.
      layout:
        x-include: topic_layout
        description: Which nodes are drawn, and in what order.
        type: object
        x-main: type
        default: {}
        additionalProperties: false
        properties:
          type:
            description: >-
              `matrix` has a glyph for each pair, from the row's node to the column's. `timelines` has a row
              for each node, of its outgoing activity (in undirected data, all of it).
            type: string
            enum: [matrix, timelines]
            default: matrix
          top:
            description: >-
              How many nodes to draw: those with the most links in and out inside the window (in timelines,
              with the most in their rows), or the highest by `metrics.long_term` if the spec defines it. By default 20,
              unless `minimum` is set.
            type: integer
            minimum: 1
          rows:
            description: >-
              How many of the largest senders are the rows, chosen apart from the columns. As many as `top`,
              if only `columns` is set.
            type: integer
            minimum: 1
          columns:
            description: >-
              How many of the largest receivers are a matrix's columns, chosen apart from the rows. As many as
              `top`, if only `rows` is set.
            type: integer
            minimum: 1
          minimum:
            description: Leaves out the nodes with fewer interactions (weighted degree) than this.
            type: number
            minimum: 0
          order:
            description: >-
              The order of rows and columns: `degree`, `first_seen`, `name`, `community`, `similarity`, or a
              field (numbers run from high to low, text and dates upward).
            type: string
            default: degree
          panels:
            description: >-
              For `timelines`: how many panels side by side the rows are dealt into. As many as give the figure
              a good shape, if left out.
            type: integer
            minimum: 1
        if: {not: {required: [minimum]}}
        then:
          properties:
            top: {default: 20}
      encodings:
        description: How time is folded into a glyph, and how values become colours.
        type: object
        default: {}
        additionalProperties: false
        properties:
          glyph:
            description: The block of pixels, one for each period, that stands for a pair or a node.
            type: object
            x-main: pattern
            default: {}
            additionalProperties: false
            properties:
              pattern:
                description: The path of time through a glyph. `rows` in a matrix and `columns` in timelines, if left out.
                type: string
                enum: [rows, rows_snake, columns, columns_snake, diagonal, diagonal_snake, hilbert, z]
              rows:
                description: A glyph's height in pixels. Days in `columns` of 7 make a calendar with Monday on top.
                type: integer
                minimum: 1
              columns:
                description: A glyph's width in pixels. With neither this nor `rows`, glyphs are near square, except timelines in columns.
                type: integer
                minimum: 1
          color:
            description: The colour scale.
            type: object
            x-main: palette
            default: {}
            additionalProperties: false
            properties:
              palette:
                $ref: "#/$defs/palette"
                description: From none to the most; `grey`, `heat`, another of the theme's palettes, or a list of colours.
                default: activity
              gamma:
                description: >-
                  A value's share of the largest is raised to this power, so that below 1 small values stand out.
                  Fitted to the data if left out.
                type: number
                exclusiveMinimum: 0
                maximum: 10
              unit:
                description: What the values count, for the legend, such as `messages`.
                type: string
    # A timeline has room for a year of days.
    if:
      required: [layout]
      properties:
        layout: {required: [type], properties: {type: {const: timelines}}}
    then:
      properties:
        time:
          properties:
            at_most: {default: 400}
