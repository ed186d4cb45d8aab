import {readFile, stat} from "node:fs/promises"
import {basename, dirname, extname, parse, relative, resolve} from "node:path"
import {pathOf, text} from "../engine/arguments.js"
import {Loaded, writeOutput} from "../engine/index.js"
import {used} from "../engine/memory.js"
import {Sass} from "./sass.js"

/** A file or a directory: one of ours, one of `@gesslar/toolkit`, or anything else with a path. */
export interface Place {
  /** Its absolute path. */
  readonly path: string
}

/** Accepted wherever the original takes a cache. It holds nothing, as every load reads its file. */
export class Cache {}

/** A directory, which need not exist. */
export class DirectoryObject {
  /** Its absolute path. */
  readonly path: string

  /** `path` starts from the process's working directory. */
  constructor(path = ".") {
    this.path = resolve(text(path, "A directory's path"))
  }

  /** The process's working directory. */
  static fromCwd(): DirectoryObject {
    return new DirectoryObject()
  }

  /** Whether there is such a directory. */
  get exists(): Promise<boolean> {
    return stat(this.path).then(found => found.isDirectory(), () => false)
  }

  /** The file at `path` from here. */
  getFile(path: string): FileObject {
    return new FileObject(path, this)
  }

  /** The directory at `path` from here. */
  getDirectory(path: string): DirectoryObject {
    return new DirectoryObject(resolve(this.path, text(path, "A directory's path")))
  }
}

/** A file, which need not exist. */
export class FileObject {
  /** Its absolute path. */
  readonly path: string
  #isCached = false

  /** `path` starts from `directory`, or else from the process's working directory. */
  constructor(path: string, directory?: Place | string | null) {
    this.path = resolve(pathOf(directory ?? ".", "A directory"), text(path, "A file's path"))
  }

  /** Its name, with its extension. */
  get name(): string {
    return basename(this.path)
  }

  /** Its name, less its extension. */
  get module(): string {
    return parse(this.path).name
  }

  /** Its extension, with the dot. */
  get extension(): string {
    return extname(this.path)
  }

  /** Its directory. */
  get parent(): DirectoryObject {
    return new DirectoryObject(this.parentPath)
  }

  /** The path of its directory. */
  get parentPath(): string {
    return dirname(this.path)
  }

  /** Whether there is such a file. */
  get exists(): Promise<boolean> {
    return stat(this.path).then(found => !found.isDirectory(), () => false)
  }

  /** Whether it was given a cache. */
  get cached(): boolean {
    return this.#isCached
  }

  /** Marks it as cached. It is still read afresh each time. */
  withCache(_cache?: unknown): this {
    this.#isCached = true
    return this
  }

  /** Its path from `directory`. */
  relativeTo(directory: Place | string): string {
    return relative(pathOf(directory, "A directory"), this.path)
  }

  /** Its text. */
  async read(): Promise<string> {
    return readFile(this.path, "utf8").catch((cause: Error) => {
      throw new Sass(`Cannot read ${this.path}: ${cause.message}`, {cause})
    })
  }

  /** Replaces it with `content`, all at once, creating its directories. */
  async write(content: string): Promise<void> {
    writeOutput(pathOf(this, "A file"), text(content, "A file's content"), true)
  }

  /** What it holds, read as JSON, JSON5 or YAML. */
  async loadData(): Promise<unknown> {
    return used(Loaded.file(pathOf(this, "A file")), loaded => loaded.data())
  }
}
