# Every picture that the README and the manual show. `make gallery` draws them into gallery/.
#
#   spec     one of ../specs
#   set      keys to change in it, as `--set` names them
#   output   options of the output
#   tiles    small figures to set side by side. Each is titled with the keys that it changes.
#   columns  tiles in a row, by default all
#   every    in an animation, keep one in so many frames of each transition

# WebP is the smaller for maps, and PNG keeps the pixels of a matrix sharp.

# What a tile leaves out of its spec, and its size.
tile:
  subtitle: null
  caption: null
  notes: null
  legend: false
  seed: 0
  canvas: {width: 280 px, height: 230 px, smallest_text: 8 px}

pictures:
  airports.png: {spec: airports, output: {width: 1384}}
  new-routes.png: {spec: new-routes, output: {width: 1384}}
  names.gif: {spec: names, every: 4}
  names.png: {spec: names, output: {width: 1360}}
  languages.png: {spec: languages, output: {canvas: double_column, width: 1384}}
  debian.png: {spec: debian, output: {width: 1600}}
  debian-tags.png: {spec: debian-tags, output: {width: 1384}}
  flights.png: {spec: flights}

  map-type.webp:
    spec: airports
    set: &plain {encodings.country_names: null, layout.resolution: 1}
    tiles: [{layout.type: auto}, {layout.type: stress}, {layout.type: force}]
  map-countries.webp:
    spec: airports
    set: *plain
    tiles: [{layout.resolution: 0.5}, {layout.resolution: 2}, {layout.countries: state}]
  map-top.webp:
    spec: airports
    set: *plain
    tiles: [{layout.top: 20}, {seed: 1}, {layout.between_countries: 1}]
  map-given.webp:
    spec: airports
    set:
      encodings: null
      data.nodes.where: {state: [CA, NV, OR, WA, AZ, UT, ID]}
      data.edges: null
      metrics: null
      layout: {type: given, countries: state, x: longitude, y: latitude}
    tiles: [{layout.type: given}, {layout.y_down: true}]
  map-sizes.webp:
    spec: airports
    set: {encodings: {country_names: null}, layout: {top: 24, resolution: 1}}
    columns: 3
    tiles:
      - {encodings.font_size.method: linear}
      - {encodings.font_size.method: log}
      - {encodings.font_size.method: rank}
      - {encodings.font_size.variation: 0}
      - {encodings.font_size.field: latitude}
      - {encodings.font_size.formula: base - 4 * f}
  map-names.webp:
    spec: debian-tags
    set: {layout.top: 40}
    tiles: [{encodings.country_names: true}, {encodings.country_names: false}]
  map-edges.webp:
    spec: airports
    set: *plain
    tiles: [{encodings.edges: false}, {encodings.edges.opacity: 0.6}, {encodings.edges: roads}]
  map-edits.webp:
    spec: debian-tags
    set: {layout.top: 20}
    tiles:
      - {encodings.country_names.rename.audio: Music}
      - {encodings.country_colors: {audio: gold}}
      - {layout.move: {HTML: audio}}
  map-heat.webp:
    spec: new-routes
    set: {encodings.recommendations: null, encodings.heat: {smooth: false, bins: 5, method: rank}}
    columns: 3
    tiles:
      - {encodings.heat.method: rank}
      - {encodings.heat.method: linear}
      - {encodings.heat.method: log}
      - {encodings.heat.smooth: true}
      - {encodings.heat.bins: 2}
      - {encodings.heat.palette: warm}
  map-recommendations.webp:
    spec: new-routes
    set: {encodings.heat: null, layout.top: 60, canvas: {width: 420 px, height: 300 px, smallest_text: 8 px}}
    tiles: [{encodings.recommendations.count: 1}, {encodings.recommendations.reasons: 0}]
  map-focus.webp:
    spec: airports
    set: {canvas: {width: 420 px, height: 300 px, smallest_text: 8 px}}
    tiles: [{focus: JNU}, {focus: [HNL, OGG]}]

  trend-options.webp:
    spec: names
    set: &decades {time.start: 1990, time.end: 2009, layout.top: 20, canvas: {width: 420 px, height: 320 px, smallest_text: 8 px}}
    columns: 2
    tiles:
      - {encodings.ranking: 5}
      - {encodings.ranking: false}
      - {encodings.heat.smooth: true}
      - {focus: Mary}
  trend-fields.webp:
    spec: names
    set: *decades
    tiles: [{encodings.ranking.field: long_term}, {encodings.heat: false}]
  trend-transitions.webp:
    spec: names
    set: {time.start: 1990, time.end: 2009, layout.top: 20, encodings.ranking: false}
    output: {path: "{frame}.png"}
    columns: 3
    tiles: [{encodings.transitions: true}]
  panels.webp:
    spec: names
    set: {layout.top: 20, encodings.ranking: false, canvas: {width: 850 px, height: 300 px, smallest_text: 8 px}}
    output: {panels: 3}
    tiles: [{title: "panels: 3"}]

  edge-layout.webp:
    spec: languages
    set: {canvas: {width: 420 px, height: 300 px, smallest_text: 8 px}}
    columns: 2
    tiles: [{focus: null}, {focus: Ruby}, {layout.type: timeline}, {layout.of: null}]
  edge-encodings.webp:
    spec: languages
    set: {focus: null}
    columns: 3
    tiles:
      - {encodings.size: false}
      - {encodings.region_names.count: 1}
      - {layout.top: 20}
      - {encodings.color.field: year}
      - {encodings.color: false}
      - {encodings.color.palette: [gold, teal]}
  edge-curves.webp:
    spec: languages
    set: {focus: Ruby}
    tiles:
      - {encodings.curvature: 0}
      - {encodings.curvature: 0.6}
      - {encodings.link_names.incoming: heir to}
  edge-widths.webp:
    spec: airports
    set:
      kind: edge_map
      encodings.country_names: null
      layout: {of: [longitude, latitude], top: 12, resolution: null}
      focus: LAX
      canvas: {width: 420 px, height: 260 px, smallest_text: 8 px}
    tiles: [{encodings.link_width: true}, {encodings.link_width: false}]

  matrix-layout.png:
    spec: flights
    output: &whole {scale: 2} # keeps the pixels equal
    set: &weeks {time.step: 1 week, encodings.glyph: {pattern: null, columns: null}, layout.top: 6, data.nodes.label: iata, labels: null}
    columns: 3
    tiles:
      - {layout.order: degree}
      - {layout.order: similarity}
      - {layout.order: name}
      - {layout.rows: 3}
      - {layout.columns: 3}
      - {focus: LAX}
  matrix-timelines.png:
    spec: flights
    output: *whole
    set: {time.step: 1 week, encodings.glyph: null, layout.top: 8, layout.type: timelines, data.nodes.label: iata, labels: null, canvas: {width: 420 px, height: 150 px, smallest_text: 8 px}}
    tiles: [{layout.panels: 1}, {layout.panels: 2}]
  matrix-patterns.png:
    spec: flights
    output: *whole
    set: {time.end: 2001-03-05, encodings.glyph.columns: 8, layout.top: 3, data.nodes.label: iata, legend: true, canvas: {width: 210 px, height: 290 px, smallest_text: 8 px}}
    columns: 4
    tiles:
      - {encodings.glyph.pattern: rows}
      - {encodings.glyph.pattern: rows_snake}
      - {encodings.glyph.pattern: columns}
      - {encodings.glyph.pattern: columns_snake}
      - {encodings.glyph.pattern: diagonal}
      - {encodings.glyph.pattern: diagonal_snake}
      - {encodings.glyph.pattern: hilbert}
      - {encodings.glyph.pattern: z}
  matrix-colors.png:
    spec: flights
    output: *whole
    set: *weeks
    columns: 3
    tiles:
      - {encodings.color.palette: activity}
      - {encodings.color.palette: grey}
      - {encodings.color.palette: heat}
      - {encodings.color.gamma: 0.3}
      - {encodings.color.gamma: 2}
      - {encodings.glyph.rows: 1}

  solar-layout.webp:
    spec: debian
    set: &disc {focus: null, encodings.country_names: null, encodings.font_size: null, canvas: {width: 280 px, height: 300 px, smallest_text: 7 px}}
    tiles: [{layout.ring: uses}, {layout.topic: uses}, {layout.top: 12}]
  solar-clusters.webp:
    spec: debian
    set: *disc
    tiles: [{layout.resolution: 0.3}, {focus: mpv}, {encodings.country_colors: {curl: black}}]
  solar-contours.webp:
    spec: debian
    set: *disc
    tiles: [{encodings.contours: false}, {encodings.contours.levels: 1}, {encodings.contours.bandwidth: 3}]
  solar-keywords.webp:
    spec: debian
    set: *disc
    tiles: [{encodings.keywords.top: 1}, {encodings.keywords.size: 8}, {encodings.country_names.rename.curl: Files}]

  topic-choice.webp:
    spec: debian-tags
    set: {encodings: null, layout.connected: null}
    tiles: [{layout.top: 12}, {layout.min_documents: 5}, {layout.connected: true}]

  canvas.webp:
    spec: airports
    set: {canvas: null, legend: true}
    tiles: [{canvas: column}, {canvas: phone}]
  canvas-text.webp:
    spec: airports
    set: *plain
    tiles: [{canvas.smallest_text: 6 px}, {canvas.smallest_text: 11 px}, {legend: true}]
  notes.webp:
    spec: airports
    set: {canvas: {width: 560 px, height: 300 px, smallest_text: 9 px}}
    tiles: [{notes: [{at: ATL, text: Atlanta is the busiest}]}]
  words.webp:
    spec: airports
    set: {encodings: null, layout: {top: 14, resolution: 1}, legend: true, canvas: {width: 420 px, height: 400 px, smallest_text: 7 px}}
    columns: 2
    tiles:
      - {labels: {ATL: Hartsfield–Jackson}}
      - {words: {country: region, links: services}}
      - {metrics.long_term.label: traffic}
      - {metrics.long_term.format: "#,##0"}
  language.png:
    spec: flights
    output: *whole
    set: {time.step: 1 month, data.edges.weight: flights, encodings: null, words: null, layout.top: 4, legend: true, canvas.height: 290 px}
    tiles: [{language: en}, {language: de}, {language: fr}]

  themes-map.webp: {spec: airports, set: *plain, tiles: &themes [{theme: paper}, {theme: dark}, {theme: print}, {theme: atlas}]}
  themes-trend.webp: {spec: names, set: {time.start: 2000, layout.top: 20, encodings.ranking: false}, tiles: *themes}
  themes-edge.webp: {spec: languages, set: {focus: Ruby}, tiles: *themes}
  themes-solar.webp: {spec: debian, set: *disc, tiles: *themes}
  themes-matrix.png: {spec: flights, set: *weeks, output: *whole, tiles: *themes}
  map-terrain.webp:
    spec: names
    set:
      kind: map
      time: null
      metrics: null
      encodings: {transitions: null, font_size: null}
      layout: {top: 70, resolution: 3}
      canvas: {width: 420 px, height: 300 px, smallest_text: 8 px}
    tiles: [{theme.style.terrain: mountains}, {theme.style.terrain: lakes}]
  theme-style.webp:
    spec: airports
    set: {<<: *plain, layout.top: 24}
    columns: 3
    tiles:
      - {theme.style.border_width: 4}
      - {theme.style.edge_opacity: 0.7}
      - {theme.style.margin: 160}
      - {theme.colors.sea: white}
      - {theme.palettes.countries: [wheat, tan, khaki]}
      - {theme.fonts.label: Source Serif Pro}
  theme-sizes.webp:
    spec: languages
    set: {focus: null, caption: A caption, canvas: {width: 280 px, height: 250 px, smallest_text: 7 px}}
    tiles: [{theme.style.saturation: 0.3}, {theme.style.title_size: 50}, {theme.style.text_size: 26}]
