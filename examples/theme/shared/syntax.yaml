theme:
  tokenColors:
    - name: Comments
      scope: [comment, punctuation.definition.comment]
      settings: {foreground: $code.comment, fontStyle: italic}
    - name: Punctuation and operators
      scope: [punctuation, meta.brace, keyword.operator]
      settings: {foreground: $code.punctuation}
    - name: Keywords
      scope: [keyword, storage]
      settings: {foreground: $code.keyword}
    - name: Operators that are words
      scope: [keyword.operator.new, keyword.operator.expression, keyword.operator.logical.python]
      settings: {foreground: $code.keyword}
    - name: Strings
      scope: [string, punctuation.definition.string, markup.inline.raw]
      settings: {foreground: $code.string}
    - name: What is special in a string
      scope: [constant.character.escape, string.regexp, punctuation.definition.template-expression]
      settings: {foreground: $code.special}
    - name: Variables
      scope: [variable, meta.template.expression, meta.embedded]
      settings: {foreground: $text.main}
    - name: Parameters
      scope: variable.parameter
      settings: {fontStyle: italic}
    - name: The language's own variables
      scope: variable.language
      settings: {foreground: $code.special, fontStyle: italic}
    - name: Constants
      scope: [constant, support.constant, variable.other.enummember, keyword.other.unit]
      settings: {foreground: $code.constant}
    - name: Functions
      scope: [entity.name.function, support.function]
      settings: {foreground: $code.function}
    - name: Types
      scope: [entity.name.type, entity.name.namespace, entity.other.inherited-class, support.type, support.class]
      settings: {foreground: $code.type}
    - name: Properties
      scope: [variable.other.property, meta.object-literal.key, support.type.property-name, entity.name.tag.yaml]
      settings: {foreground: $code.property}
    - name: Tags and decorators
      scope: [entity.name.tag, entity.name.function.decorator, meta.decorator]
      settings: {foreground: $code.special}
    - name: Attributes
      scope: entity.other.attribute-name
      settings: {foreground: $code.type}
    - name: Invalid
      scope: invalid
      settings: {foreground: $status.error, fontStyle: underline}

    - name: Headings
      scope: [markup.heading, entity.name.section]
      settings: {foreground: $accent.main, fontStyle: bold}
    - {name: Bold, scope: markup.bold, settings: {fontStyle: bold}}
    - {name: Italic, scope: markup.italic, settings: {fontStyle: italic}}
    - {name: Struck out, scope: markup.strikethrough, settings: {fontStyle: strikethrough}}
    - {name: Quotes, scope: markup.quote, settings: {foreground: $text.soft, fontStyle: italic}}
    - {name: Links, scope: [markup.underline.link, string.other.link], settings: {foreground: $link}}
    - {name: Inserted, scope: markup.inserted, settings: {foreground: $change.added}}
    - {name: Changed, scope: markup.changed, settings: {foreground: $change.modified}}
    - {name: Deleted, scope: markup.deleted, settings: {foreground: $change.deleted}}

  semanticTokenColors:
    namespace: $code.type
    typeParameter: {foreground: $code.type, italic: true}
    parameter: {italic: true}
    property: $code.property
    enumMember: $code.constant
    macro: $code.special
    decorator: $code.special
    "*.deprecated": {strikethrough: true}
