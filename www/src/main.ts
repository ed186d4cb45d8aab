// The page's entry: connects the editor and the toolbar to a run, and the run to the output.
import {EXAMPLES, type Example} from "./examples.ts"
import type {Failure} from "./protocol.ts"
import {Run, isLive, type RunState} from "./run.ts"
import {byId, setText} from "./ui/dom.ts"
import {Editor} from "./ui/editor.ts"
import {Journals} from "./ui/journals.ts"
import {Output} from "./ui/output.ts"
import {setUpPicker} from "./ui/picker.ts"
import {load, save} from "./ui/storage.ts"
import {setUpTheme} from "./ui/theme.ts"
import {Toolbar} from "./ui/toolbar.ts"

const RUN_TO_DRAW = "Run the code to draw its pipeline."

let example = EXAMPLES[0]
let run: Run | undefined
let preview: Run | undefined

const editor = new Editor(keepDraft)
const output = new Output(line => editor.goToLine(line))
const journals = new Journals()
const toolbar = new Toolbar({
  run: start,
  togglePause: () => run?.togglePause(),
  stop: () => run?.stop(),
  setConcurrency: value => run?.setConcurrency(value),
})

function keepDraft(code: string): void {
  const edited = code !== example.code
  save(`draft:${example.id}`, edited ? code : undefined)
  byId("reset").hidden = !edited
}

function showState(state: RunState | "ready", failure?: Failure): void {
  toolbar.showState(state)
  output.showState(state, failure)
  if(isLive(state)) return
  run = undefined
  void journals.show()
  if(failure) byId("error").scrollIntoView({block: "nearest"})
}

function clear(): void {
  run?.dispose()
  preview?.dispose()
  output.clear()
  journals.hide()
}

function start(): void {
  clear()
  run = new Run({code: editor.code, concurrency: toolbar.concurrency, isPreview: false}, {
    update(update) {
      output.update(update)
      for(const report of update.reports) if(report.type === "journal") journals.noteUse(report.name)
      const chosen = update.reports.findLast(report => report.type === "concurrency")
      if(chosen) toolbar.showConcurrency(chosen.value)
    },
    state: showState,
  })
  showState("running")
  // On a narrow screen the output has just moved above the editor.
  document.querySelector(".workspace")?.scrollIntoView()
}

// Only running code can tell what its pipeline is. A paused run gets that far and starts no item.
function previewDiagram(): void {
  output.diagram.clear("Drawing…")
  preview = new Run({code: example.code, concurrency: 1, isPreview: true}, {
    update({reports}) {
      const diagram = reports.find(report => report.type === "diagram")
      if(!diagram) return
      preview?.dispose()
      void output.diagram.show(diagram.source)
    },
    state: () => output.diagram.clear(RUN_TO_DRAW),
  })
}

function open(chosen: Example): void {
  clear()
  example = chosen
  journals.choose(example.id)
  const draft = load(`draft:${example.id}`)
  editor.open(draft ?? example.code)
  keepDraft(editor.code)
  setText(byId("summary"), example.summary)
  toolbar.showConcurrency(example.concurrency)
  showState("ready")
  // The user's own code never runs unasked.
  if(draft === undefined) previewDiagram()
  else output.diagram.clear(RUN_TO_DRAW)
}

byId("reset").addEventListener("click", () => editor.replace(example.code))
setUpTheme()
setUpPicker(open)
