// For the themes that people already have: import, audit and check.

import {directoryOf, pathOf} from "../engine/arguments.js"
import * as engine from "../engine/index.js"
import {ready} from "./engines.js"
import type {Place} from "./files.js"
import type {Issue} from "./results.js"
import type {Diagnostic} from "./sass.js"
import {Theme} from "./theme.js"

/** A source that was made from a compiled theme. */
export interface Imported {
  /** The source, in YAML. */
  source: string
  /** What it leaves out, because it has no effect or can have none. */
  warnings: Diagnostic[]
}

/** What an audit looks for. */
export interface AuditOptions {
  /** The least WCAG 2 ratio that text must have, from 1 to 21. Without it, contrast is not checked. */
  contrast?: number
  /** Ids and scopes that start with any of these get no issue. */
  allow?: string[]
}

/** Turns a compiled theme into a source with a named palette, which builds the same theme. It writes nothing. */
export async function importTheme(file: Place | string): Promise<Imported> {
  return engine.importTheme(pathOf(file, "A file"), directoryOf("."))
}

/** Finds what VS Code would ignore, or a reader could not see, in a `Theme`, a source or a compiled theme. */
export async function auditTheme(theme: Theme | Place | string, options?: AuditOptions): Promise<Issue[]> {
  return theme instanceof Theme
    ? (await ready(theme)).inspect(composed => composed.audit(options ?? {}))
    : engine.auditFile(pathOf(theme, "A file"), directoryOf("."), options ?? {})
}

/** How a theme's file stands to what its source builds. It writes nothing, and leaves the theme unbuilt. */
export async function checkTheme(theme: Theme): Promise<"current" | "stale" | "missing"> {
  const json = (await ready(theme)).inspect(composed => composed.json())
  return engine.freshness(pathOf(theme.getOutputFile(), "A file"), json)
}
