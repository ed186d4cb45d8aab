/** An error or a warning, as data. */
export interface Diagnostic {
  /** The cause, in one line. */
  message: string
  /** `file:line:column`, if it has a place in a file. */
  location: string | null
  /** More facts, such as the chain of references that led there. */
  notes: string[]
  /** What to try. */
  help: string | null
}

/** What everything in this package throws. Its message is the command's report, without colour. */
export class Sass extends Error {
  override name = "Sass"

  /** Each error that was found in a theme's files. A wrong argument has none. */
  declare readonly diagnostics: Diagnostic[]

  /** Makes an error. */
  constructor(message?: string, options?: {cause?: unknown, diagnostics?: Diagnostic[]}) {
    super(message, options)
    // Not enumerable, or an uncaught error would print its report twice.
    Object.defineProperty(this, "diagnostics", {value: options?.diagnostics ?? []})
  }
}
