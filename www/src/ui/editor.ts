import {closeBrackets, closeBracketsKeymap} from "@codemirror/autocomplete"
import {defaultKeymap, history, historyKeymap, indentWithTab, isolateHistory} from "@codemirror/commands"
import {javascript} from "@codemirror/lang-javascript"
import {HighlightStyle, bracketMatching, indentOnInput, syntaxHighlighting} from "@codemirror/language"
import {EditorState, type Extension} from "@codemirror/state"
import {EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers} from "@codemirror/view"
import {tags} from "@lezer/highlight"
import {byId} from "./dom.ts"

const highlighting = HighlightStyle.define([
  {tag: tags.comment, color: "var(--code-comment)"},
  {tag: tags.keyword, color: "var(--code-keyword)"},
  {tag: [tags.string, tags.regexp], color: "var(--code-string)"},
  {tag: [tags.number, tags.bool, tags.null], color: "var(--code-number)"},
  {tag: [tags.className, tags.function(tags.variableName), tags.function(tags.propertyName)], color: "var(--code-call)"},
  {tag: [tags.punctuation, tags.operator], color: "var(--muted)"},
])

const theme = EditorView.theme({
  "&": {height: "100%"},
  "&.cm-focused": {outline: "none"},
  ".cm-scroller": {font: "var(--code-size)/1.6 var(--mono)", fontVariantLigatures: "none"},
  ".cm-content": {padding: "12px 0", caretColor: "var(--accent)"},
  ".cm-line": {padding: "0 16px 0 6px"},
  ".cm-gutters": {background: "var(--surface)", color: "var(--code-comment)", border: "none"},
  ".cm-lineNumbers .cm-gutterElement": {padding: "0 10px 0 14px"},
  ".cm-activeLine, .cm-activeLineGutter": {background: "none"},
  "&.cm-focused .cm-activeLine, &.cm-focused .cm-activeLineGutter": {background: "var(--wash)"},
  "&.cm-focused .cm-matchingBracket": {background: "var(--accent-wash)", outline: "1px solid var(--line-strong)"},
})

// Tab indents, unless it follows Escape. CodeMirror's own rule lapses after two seconds, and ignores
// an Escape that clears a selection.
const escapeFreesTab = EditorView.domEventObservers({
  keydown({key}, view) {
    if(key !== "Tab" && key !== "Shift") view.setTabFocusMode(key === "Escape")
  },
  blur: (_, view) => view.setTabFocusMode(false),
})

/** The code editor. */
export class Editor {
  readonly #view = new EditorView({parent: byId("editor")})
  readonly #extensions: Extension

  constructor(onEdit: (code: string) => void) {
    this.#extensions = [
      lineNumbers(),
      highlightActiveLine(),
      highlightActiveLineGutter(),
      history(),
      indentOnInput(),
      bracketMatching(),
      closeBrackets(),
      javascript(),
      syntaxHighlighting(highlighting),
      theme,
      matchMedia("(width < 720px)").matches ? EditorView.lineWrapping : [],
      escapeFreesTab,
      keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, indentWithTab]),
      EditorView.contentAttributes.of({"aria-label": "Code", "aria-describedby": "editor-help"}),
      EditorView.updateListener.of(update => {
        if(update.docChanged) onEdit(this.code)
      }),
    ]
  }

  /** The current text. */
  get code(): string {
    return this.#view.state.doc.toString()
  }

  /** Starts on another document, with nothing to undo. */
  open(code: string): void {
    this.#view.setState(EditorState.create({doc: code, extensions: this.#extensions}))
    this.#view.scrollDOM.scrollTo(0, 0)
  }

  /** Replaces the text, as an edit that can be undone. */
  replace(code: string): void {
    const changes = {from: 0, to: this.#view.state.doc.length, insert: code}
    this.#view.dispatch({changes, annotations: isolateHistory.of("full")})
    this.#view.focus()
  }

  /** Moves the cursor to a line, counted from 1. */
  goToLine(line: number): void {
    const {doc} = this.#view.state
    this.#view.dispatch({selection: {anchor: doc.line(Math.min(line, doc.lines)).to}, scrollIntoView: true})
    this.#view.focus()
  }
}
