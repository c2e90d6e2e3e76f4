$defs:
  formula:
    description: >-
      Arithmetic over `value`, `min`, `max`, `mean`, `f`, `base` and `variation`, with `sqrt`, `log`, `abs`
      and `clamp`.
    type: string
    x-meaning: formula

  font_size:
    description: The size of labels, `base + variation * base * f`, where `f` runs from -1 to 1.
    type: object
    x-main: field
    default: {}
    additionalProperties: false
    properties:
      field:
        description: The metric or column that sets the size.
        $ref: "#/$defs/field"
        default: long_term
      method:
        description: >-
          How values become `f`. `linear` is the paper's rule, about the mean. `log` gives equal ratios equal
          steps and `rank` spreads the sizes evenly; both set the leaders in bold. Left out, it is `log` on a
          map of a topic or of papers, and for skewed values on a `canvas`; otherwise `linear`.
        type: string
        enum: [linear, log, rank]
      base:
        description: The size, in pixels, of a label whose `f` is 0. The theme gives the default.
        type: number
        minimum: 1
        maximum: 500
      variation:
        description: How far sizes stray from `base`, as a share of it. The theme gives the default.
        type: number
        minimum: 0
        maximum: 10
      formula:
        $ref: "#/$defs/formula"
        description: >-
          Replaces the rule with arithmetic over `value`, `min`, `max`, `mean`, `f`, `base` and `variation`,
          with `sqrt`, `log`, `abs` and `clamp`.
