# An old school atlas: cream paper, a green-blue sea, serif type and mountains.
version: 1
extends: paper

colors:
  background: "#f6efdf"
  ink: "#2b2118"
  muted: "#65564a"
  faint: "#d9cdb4"
  panel: "#eee4cd"
  neutral: "#aa9f8b"
  accent: "#9c2a1a"
  sea: "#d3e3dc"
  shore: "#8db8b0"
  coast: "#4d736f"
  border: "#7a4f3d"
  edge: "#4a3524"
  blank: "#fbf6ea"

palettes:
  countries: ["#efd58f", "#c3d39b", "#eab6a0", "#cfbfd4", "#f6ead0", "#a9c7a8",
              "#e7ba7c", "#e8c3c0", "#dad78f", "#d2bb9a", "#b9c3d6", "#e2e5bf"]
  blues: ["#fbf6ea", "#b4cfcc", "#5f9aa6", "#275d7d", "#122a43"]
  activity: ["#e8dfc9", "#a9cdae", "#55a3a6", "#2c6c99", "#26376f", "#15122f"]

fonts:
  title: {family: Source Serif Pro, weight: 700}
  text: {family: Source Serif Pro}
  label: {family: Source Serif Pro}
  strong: {family: Source Serif Pro, weight: 600}
  region: {family: Source Serif Pro, weight: 600, tracking: 0.2}

style:
  terrain: true
