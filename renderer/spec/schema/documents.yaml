$defs:
  extract:
    description: >-
      Finds keywords in free text. `keyphrases` picks the phrases that set each text apart. Anything else is
      the path of a vocabulary: a line for each term, followed by its synonyms after commas, tabs or `|`.
    type: string
    minLength: 1
  topics:
    description: >-
      Splits free text into this many facets, one for each topic that latent Dirichlet allocation finds.
      Needs the `topics` extra.
    type: integer
    minimum: 2
    maximum: 12
