theme:
  colors:
    foreground: $text.main
    descriptionForeground: $text.muted
    disabledForeground: $text.faint
    errorForeground: $status.error
    focusBorder: alpha($accent.main, 0.6)
    icon.foreground: $text.soft
    selection.background: $selection
    sash.hoverBorder: $accent.main
    widget: {border: $line, shadow: $shadow}
    progressBar.background: $accent.main

    textLink: {foreground: $link, activeForeground: "mix($link, $$ink, 30)"}
    textBlockQuote: {background: $surface.raised, border: $accent.main}
    textCodeBlock.background: $surface.raised
    textPreformat: {foreground: $code.constant, background: $surface.hover}

    # Controls
    button:
      background: $accent.main
      foreground: $accent.text
      hoverBackground: $accent.hover
      secondaryBackground: $line
      secondaryForeground: $text.main
      secondaryHoverBackground: mix($line, $$ink, 10)
    badge: &badge {background: $accent.main, foreground: $accent.text}
    checkbox: &field {background: $surface.raised, foreground: $text.main, border: $line}
    dropdown: *field
    input: {<<: *field, placeholderForeground: $text.muted}
    inputOption: {activeBackground: $accent.wash, activeBorder: $accent.main, activeForeground: $text.main}
    inputValidation:
      errorBackground: $surface.raised
      errorBorder: $status.error
      warningBackground: $surface.raised
      warningBorder: $status.warning
      infoBackground: $surface.raised
      infoBorder: $status.info
    keybindingLabel: *field
    scrollbar.shadow: $shadow
    scrollbarSlider:
      background: alpha($$ink, 0.12)
      hoverBackground: alpha($$ink, 0.2)
      activeBackground: alpha($$ink, 0.3)
    list:
      activeSelectionBackground: $surface.chosen
      activeSelectionForeground: $text.main
      inactiveSelectionBackground: $surface.hover
      hoverBackground: $surface.hover
      dropBackground: $accent.wash
      highlightForeground: $accent.main
      focusHighlightForeground: $accent.main
      errorForeground: $status.error
      warningForeground: $status.warning
    tree.indentGuidesStroke: $line

    # The frame
    titleBar:
      activeBackground: $surface.chrome
      activeForeground: $text.soft
      inactiveBackground: $surface.chrome
      inactiveForeground: $text.muted
      border: $line
    commandCenter: {<<: *field, activeBackground: $surface.chosen}
    activityBar:
      background: $surface.chrome
      foreground: $text.main
      inactiveForeground: $text.faint
      activeBorder: $accent.main
      border: $line
    activityBarBadge: *badge
    sideBar: &chrome {background: $surface.chrome, foreground: $text.soft, border: $line}
    sideBarTitle.foreground: $text.muted
    sideBarSectionHeader: *chrome
    panel: {background: $surface.chrome, border: $line}
    panelTitle: {activeBorder: $accent.main, activeForeground: $text.main, inactiveForeground: $text.muted}
    statusBar:
      <<: *chrome
      noFolderBackground: $surface.chrome
      debuggingBackground: $status.warning
      debuggingForeground: $accent.text
    statusBarItem:
      hoverBackground: $surface.chosen
      remoteBackground: $accent.main
      remoteForeground: $accent.text
      errorBackground: $status.error
      errorForeground: $accent.text
    editorGroup: {border: $line, dropBackground: $accent.wash}
    editorGroupHeader: {tabsBackground: $surface.chrome, tabsBorder: $line}
    tab:
      activeBackground: $surface.editor
      activeForeground: $text.main
      activeBorder: $surface.editor
      activeBorderTop: $accent.main
      inactiveBackground: $surface.chrome
      inactiveForeground: $text.muted
      hoverBackground: $surface.editor
      border: $line
    breadcrumb: {foreground: $text.muted, focusForeground: $text.main, activeSelectionForeground: $accent.main}

    # What floats
    menu: {<<: *field, selectionBackground: $line, selectionForeground: $text.main, separatorBackground: $line}
    quickInput: {background: $surface.raised, foreground: $text.main}
    quickInputList.focusBackground: $surface.chosen
    pickerGroup: {border: $line, foreground: $accent.main}
    notifications: *field
    notificationCenterHeader.background: $surface.chrome
    editorWidget: *field
    editorHoverWidget: *field
    editorSuggestWidget: {<<: *field, selectedBackground: $surface.chosen, highlightForeground: $accent.main}
    debugToolBar.background: $surface.raised
    peekView.border: $accent.main
    peekViewTitle.background: $surface.chrome
    peekViewEditor: {background: $surface.raised, matchHighlightBackground: $accent.wash}
    peekViewResult: {background: $surface.chrome, matchHighlightBackground: $accent.wash, selectionBackground: $surface.chosen}

    # The editor
    editor:
      background: $surface.editor
      foreground: $text.main
      lineHighlightBackground: alpha($$ink, 0.04)
      lineHighlightBorder: $clear
      selectionBackground: $selection
      inactiveSelectionBackground: fade($selection, 0.4)
      selectionHighlightBackground: fade($selection, 0.5)
      wordHighlightBackground: $surface.chosen
      wordHighlightStrongBackground: alpha($$teal, 0.18)
      findMatchBackground: solidify($accent.wash, 0.6)
      findMatchBorder: $accent.main
      findMatchHighlightBackground: $accent.wash
      rangeHighlightBackground: $surface.hover
      foldBackground: $surface.hover
      stackFrameHighlightBackground: $accent.wash
    editorCursor.foreground: $accent.main
    editorLineNumber: {foreground: $text.faint, activeForeground: $accent.main}
    editorIndentGuide: {background1: $line, activeBackground1: $text.faint}
    editorWhitespace.foreground: $line
    editorRuler.foreground: $line
    editorLink.activeForeground: $link
    editorCodeLens.foreground: $text.muted
    editorGhostText.foreground: $text.faint
    editorInlayHint: {background: $clear, foreground: $text.muted}
    editorBracketMatch: {background: $surface.chosen, border: $text.faint}
    editorBracketHighlight:
      foreground1: $$amber
      foreground2: $$violet
      foreground3: $$teal
      foreground4: $$rose
      foreground5: $$blue
      foreground6: $$green
      unexpectedBracket.foreground: $status.error
    editorError.foreground: $status.error
    editorWarning.foreground: $status.warning
    editorInfo.foreground: $status.info
    editorOverviewRuler: {border: $clear, findMatchForeground: "alpha($accent.main, 0.6)"}
    minimap: {findMatchHighlight: "alpha($accent.main, 0.6)", selectionHighlight: $selection}

    # Changes
    editorGutter: &gutter
      addedBackground: $change.added
      modifiedBackground: $change.modified
      deletedBackground: $change.deleted
    minimapGutter: *gutter
    diffEditor:
      insertedLineBackground: alpha($change.added, 0.1)
      insertedTextBackground: alpha($change.added, 0.16)
      removedLineBackground: alpha($change.deleted, 0.1)
      removedTextBackground: alpha($change.deleted, 0.16)
      diagonalFill: $line
    merge:
      currentHeaderBackground: alpha($change.added, 0.35)
      incomingHeaderBackground: alpha($change.modified, 0.35)
    gitDecoration:
      addedResourceForeground: $change.added
      untrackedResourceForeground: $change.added
      modifiedResourceForeground: $change.modified
      deletedResourceForeground: $change.deleted
      conflictingResourceForeground: $status.warning
      ignoredResourceForeground: $text.faint
    testing: {iconPassed: $change.added, iconFailed: $status.error, iconQueued: $status.warning}
    charts: {red: $$red, orange: $$orange, yellow: $$amber, green: $$green, blue: $$blue, purple: $$violet}

    terminalCursor.foreground: $accent.main
    terminal:
      foreground: $text.main
      selectionBackground: $selection
      ansiBlack: oklch(0.34 0.02 265)
      ansiRed: $$red
      ansiGreen: $$green
      ansiYellow: $$amber
      ansiBlue: $$blue
      ansiMagenta: $$violet
      ansiCyan: $$teal
      ansiWhite: mix($text.soft, white, 30)
      ansiBrightBlack: $text.faint
      ansiBrightRed: lighten($$red, 8)
      ansiBrightGreen: lighten($$green, 8)
      ansiBrightYellow: lighten($$amber, 8)
      ansiBrightBlue: lighten($$blue, 8)
      ansiBrightMagenta: lighten($$violet, 8)
      ansiBrightCyan: lighten($$teal, 8)
      ansiBrightWhite: mix($text.soft, white, 50)
