config:
  $schema: vscode://schemas/color-theme
  name: Lantern Light
  type: light
  import: [shared/roles.yaml, shared/workbench.yaml, shared/syntax.yaml]
  custom:
    semanticHighlighting: true

palette:
  paper: oklch(0.985 0.009 85)
  ink: oklch(0.3 0.02 85)
  # What the side bar, the panel and shadows lean towards.
  depth: oklch(0.86 0.025 85)

  # Every hue has this lightness and chroma, so that none shouts over another.
  tone: 0.48 0.125
