import {getLineInfo, parse, type Expression, type Literal, type Program} from "acorn"
import {simple} from "acorn-walk"

/** The modules that the user's code may import, by specifier. */
export type Modules = Record<string, object>

const MODULES_KEY = "actioneer.playground.modules"

let programUrl: string | undefined

/** A fault found in the user's code before any of it ran. */
export class SourceError extends Error {
  readonly line: number

  constructor(name: string, message: string, line: number) {
    super(message)
    this.name = name
    this.line = line
  }
}

/**
 * Runs `code` as an ES module. Workers have no import maps, so its specifiers are rewritten in
 * place, which keeps its line numbers.
 */
export async function runProgram(code: string, modules: Modules): Promise<void> {
  Reflect.set(globalThis, Symbol.for(MODULES_KEY), modules)
  const urls = new Map(Object.entries(modules).map(([name, exports]) => [name, bridge(name, exports)]))

  let linked = ""
  let position = 0
  for(const {value, start, end} of findSpecifiers(parseModule(code))) {
    const url = urls.get(String(value))
    if(!url) {
      const message = `Cannot import "${String(value)}". The playground has: ${[...urls.keys()].join(", ")}.`
      throw new SourceError("ImportError", message, getLineInfo(code, start).line)
    }
    linked += code.slice(position, start) + JSON.stringify(url)
    position = end
  }

  programUrl = moduleUrl(linked + code.slice(position))
  try {
    // Given a bare variable, Vite's dev server loads its client here, whose heartbeat would keep every run alive.
    await import(/* @vite-ignore */ `${programUrl}`)
  } catch(error) {
    // A missing export is reported against the rewritten specifier, which the user never wrote.
    if(error instanceof SyntaxError) {
      for(const [name, url] of urls) error.message = error.message.replaceAll(url, name)
    }
    throw error
  }
}

/** The innermost line of the user's code in a stack trace, if there is one. */
export function lineInStack(stack: string): number | undefined {
  const frame = stack.split(`${programUrl}:`)[1]
  return frame === undefined ? undefined : Number.parseInt(frame)
}

// Browsers give no position for a syntax error in an imported module, and the parser does.
function parseModule(code: string): Program {
  try {
    return parse(code, {ecmaVersion: "latest", sourceType: "module"})
  } catch(error) {
    const {message, loc} = error as SyntaxError & {loc?: {line: number}}
    throw new SourceError("SyntaxError", message.replace(/ \(\d+:\d+\)$/, ""), loc?.line ?? 1)
  }
}

function findSpecifiers(program: Program): Literal[] {
  const found: Literal[] = []
  const visit = ({source}: {source?: Expression | null}) => {
    if(source?.type === "Literal") found.push(source)
  }
  simple(program, {
    ImportDeclaration: visit,
    ImportExpression: visit,
    ExportAllDeclaration: visit,
    ExportNamedDeclaration: visit,
  })
  return found.sort((a, b) => a.start - b.start)
}

// A module that re-exports one already bundled into this worker.
function bridge(name: string, exports: object): string {
  const names = Object.keys(exports).join(", ")
  return moduleUrl(`export const {${names}} = globalThis[Symbol.for("${MODULES_KEY}")]["${name}"]`)
}

function moduleUrl(source: string): string {
  return URL.createObjectURL(new Blob([source], {type: "text/javascript"}))
}
