# From an entry file's paper, ink, depth and tone to the roles that the other files use.

palette:
  red: oklch($$tone 22)
  orange: oklch($$tone 52)
  amber: oklch($$tone 80)
  green: oklch($$tone 142)
  teal: oklch($$tone 190)
  blue: oklch($$tone 250)
  violet: oklch($$tone 300)
  rose: oklch($$tone 350)

vars:
  clear: alpha($$paper, 0)
  shadow: alpha(shade($$depth, 40), 0.35)
  line: mix($$paper, $$ink, 12)

  surface:
    editor: $$paper
    chrome: mix($$paper, $$depth, 25)
    raised: mix($$paper, $$ink, 5)
    hover: alpha($$ink, 0.06)
    chosen: alpha($$ink, 0.12)

  text:
    main: $$ink
    soft: mix($$ink, $$paper, 22)
    muted: mix($$ink, $$paper, 33)
    faint: mix($$ink, $$paper, 58)

  accent:
    main: $$amber
    hover: mix($$amber, $$ink, 25)
    text: $$paper
    wash: alpha($$amber, 0.2)

  selection: alpha($$blue, 0.24)
  link: $$blue

  status: {error: $$red, warning: $$orange, info: $$blue}
  change: {added: $$green, modified: $$blue, deleted: $$red}

  code:
    comment: $text.muted
    punctuation: $text.soft
    keyword: $$violet
    function: $$blue
    type: $$amber
    string: $$green
    constant: $$orange
    property: $$teal
    special: $$rose
