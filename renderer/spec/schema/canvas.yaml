$defs:
  canvas:
    description: Where the figure will be seen. It is laid out for that size, never shrunk to it.
    type: object
    x-main: name
    x-main-resets: [width, height]
    x-switch: true
    additionalProperties: false
    properties:
      name:
        description: A usual size, which the other keys may adjust.
        type: string
        enum: [column, double_column, a4, a4_landscape, a3, a3_landscape, a2, a2_landscape, a1, a1_landscape,
               a0, a0_landscape, letter, letter_landscape, slide, square, story, article, phone]
      width:
        description: A length in `mm`, `cm`, `in`, `pt` or `px`, such as `120 mm`. A bare number is pixels.
        type: [string, number]
      height:
        description: A length. By default as much as is needed, up to 1.6 times the width.
        type: [string, number]
      smallest_text:
        description: No text is set smaller. By default 6 pt in print, and 11 px on a screen.
        type: [string, number]

  panels:
    description: Sets these periods, or this many evenly spaced ones, side by side in one still.
    type: [array, integer]
    minimum: 1
    maximum: 64
    minItems: 1
    maxItems: 64
    items: {type: string}
