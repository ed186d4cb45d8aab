config:
  $schema: vscode://schemas/color-theme
  name: Lantern Dark
  type: dark
  import: [shared/roles.yaml, shared/workbench.yaml, shared/syntax.yaml]
  custom:
    semanticHighlighting: true

palette:
  paper: oklch(0.245 0.022 265)
  ink: oklch(0.9 0.018 265)
  # What the side bar, the panel and shadows lean towards.
  depth: oklch(0.12 0.02 265)

  # Every hue has this lightness and chroma, so that none shouts over another.
  tone: 0.79 0.11
