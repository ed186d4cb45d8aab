import {directoryOf, misuse, pathOf, text} from "../engine/arguments.js"
import {isTerminal} from "../engine/host.js"
import {type Composed, Loaded, freshness, outputPath, printableLines, themeName, writeOutput} from "../engine/index.js"
import {lazy, turn, used} from "../engine/memory.js"
import {FileObject, type Place} from "./files.js"
import {type Dependency, type Pool, dependenciesOf, dependency, poolOf} from "./parts.js"
import type {Data, Output, ProofData} from "./results.js"
import {Sass} from "./sass.js"
import type {Target} from "./yaml-source.js"

/** What {@link Theme.write} did. */
export const WriteStatus = Object.freeze({DRY_RUN: "dry-run", SKIPPED: "skipped", WRITTEN: "written"} as const)

/** The result of {@link Theme.write}. */
export interface WriteResult {
  /** What it did. */
  status: (typeof WriteStatus)[keyof typeof WriteStatus]
  /** The theme file. */
  file: FileObject
  /** The size of that file, if it was written. */
  bytes?: number
}

/** How a theme is written. Other keys are kept for the program's own use. */
export interface ThemeOptions extends Data {
  /** Print the theme, and write no file. Default: false. */
  dryRun?: boolean
  /** From the theme's working directory or, with none, from its source's. Default: `"."`. */
  outputDir?: string
}

const proofOf = (composed: Composed) => ({data: lazy((): ProofData => composed.proof()), yaml: lazy(() => composed.proofYaml())})

/** One theme, from its entry file to its theme file. Getters give null until there is something to give. */
export class Theme {
  #cwd: Place | null = null
  #file: Place | null = null
  #cache: unknown = null
  #fileWithCache: Place | null = null
  #options: ThemeOptions | null = null
  #entry: {loaded: Loaded, source: () => Data} | null = null
  #build: {composed: Composed, output: () => Output, pool: () => Pool, dependencies: Dependency[]} | null = null
  #proof: ReturnType<typeof proofOf> | null = null
  #dependencies = new Set<Dependency>()

  /** Sets the directory that output paths start from, and by which files are labelled. */
  setCwd(directory: Place): this {
    directoryOf(directory)
    this.#cwd = directory ?? null
    return this
  }

  /** Sets the entry file. What came from another file is dropped. */
  setThemeFile(file: Place): this {
    if(pathOf(file, "A theme's file") !== (this.#file && this.#path()))
      this.#unload()
    this.#file = file
    return this.#shareCache()
  }

  /** Sets the cache to hand to the entry file, unless one is set. It changes no result. */
  setCache(cache: unknown): this {
    this.#cache ??= cache
    return this.#shareCache()
  }

  /** Sets options. `dryRun` and `outputDir` go back to their defaults if they are left out. */
  withOptions(options?: ThemeOptions): this {
    if(options != null && typeof options !== "object")
      throw misuse("A theme's options", "an object", options)
    this.#options = {...this.#options, dryRun: false, outputDir: ".", ...options}
    return this
  }

  /** The same as {@link Theme.withOptions}. */
  setOptions(options?: ThemeOptions): this {
    return this.withOptions(options)
  }

  /** Reads and parses the entry file, and drops the proof. */
  async load(): Promise<this> {
    await turn()
    const loaded = Loaded.entry(this.#path(), directoryOf(this.#cwd))
    this.#entry = {loaded, source: lazy(() => loaded.data())}
    this.#proof = null
    return this
  }

  /** Reads the imports and compiles, in place of any earlier build. It loads first if need be. */
  async build(): Promise<this> {
    await (this.#entry ? turn() : this.load())
    this.#dropBuild()
    const composed = this.#compose()
    composed.compile()
    const dependencies = dependenciesOf(composed, this.#file!, directoryOf(this.#cwd))
    this.#build = {composed, dependencies, output: lazy(() => composed.output()), pool: lazy(() => poolOf(composed))}
    this.#proof = proofOf(composed)
    dependencies.forEach(one => this.#dependencies.add(one))
    return this
  }

  /** Writes the theme file, unless it holds these bytes already and `force` is false. */
  async write(force = false): Promise<WriteResult> {
    const json = this.#json()
    const file = this.getOutputFile()!
    if(this.#options?.dryRun) {
      console.log(isTerminal(1) ? printableLines(json) : json)
      return {status: WriteStatus.DRY_RUN, file}
    }
    return writeOutput(pathOf(file, "A file"), json, Boolean(force))
      ? {status: WriteStatus.WRITTEN, file, bytes: Buffer.byteLength(json)}
      : {status: WriteStatus.SKIPPED, file}
  }

  /** Whether the theme file is missing, or differs from the build. */
  async wouldWrite(): Promise<boolean> {
    const json = this.#json()
    return freshness(pathOf(this.getOutputFile(), "A file"), json) !== "current"
  }

  /** Drops the output, the pool, the proof and the dependencies. */
  reset(): void {
    this.#dropBuild()
    this.#dependencies = new Set()
  }

  /** The data of the theme file. */
  getOutput(): Output | null { return this.#build?.output() ?? null }
  /** The entry file, as written. */
  getSource(): Data | null { return this.#entry?.source() ?? null }
  /** The entry file's name, less its extension and a final `.sassy`. */
  getName(): string | null { return this.#file && themeName(this.#path()) }
  /** The very object that was set. */
  getSourceFile(): Place | null { return this.#file }
  /** The very object that was set. */
  getCwd(): Place | null { return this.#cwd }
  /** The options. */
  getOptions(): ThemeOptions | null { return this.#options }
  /** One of the options. */
  getOption(key: string): unknown { return this.#options && this.#options[key] }
  /** The name of the theme file. */
  getOutputFileName(): string | null { return this.getOutputFile()?.name ?? null }
  /** The named values. */
  getPool(): Pool | null { return this.#build?.pool() ?? null }
  /** The imports that are not empty, in order, and then the entry file. */
  getDependencies(): Set<Dependency> { return this.#dependencies }

  /** The theme file. */
  getOutputFile(): FileObject | null {
    const directory = text(this.#options?.outputDir ?? ".", "The option 'outputDir'")
    return this.#file && new FileObject(outputPath(this.#path(), directory, directoryOf(this.#cwd)))
  }

  /** What the entry file has at a dotted path, or `undefined`. */
  getSourceSection(path: string): unknown {
    const member = (data: any, key: string) => data && typeof data === "object" && Object.hasOwn(data, key) ? data[key] : undefined
    return text(path, "A path").split(".").reduce(member, this.getSource())
  }

  /** The proof that a build or `Proof.run` left, as YAML or as data. */
  getProof(asObject: true): ProofData | null
  getProof(asObject?: false): string | null
  getProof(asObject = false): ProofData | string | null {
    return this.#proof && (asObject ? this.#proof.data() : this.#proof.yaml())
  }

  /** Adds a dependency, which stays until {@link Theme.reset}. */
  addDependency(file: Place, source: Map<string, unknown>): this {
    this.#dependencies.add(dependency(file, () => source, () => null))
    return this
  }

  /**
   * Where a path of the source (`vars.std.bg`) or of the output (`editor.background`) is last written.
   * If the imports cannot be read, only the entry file is searched.
   */
  findSourceLocation(path: string, target: Target = "key"): string | null {
    const locate = (files: Composed | Loaded) => files.locate(String(path), target === "value") ?? null
    try {
      return this.#entry && this.inspect(locate)
    } catch(error) {
      if(error instanceof Sass)
        return locate(this.#entry!.loaded)
      throw error
    }
  }

  /** Whether a file is set. */
  isValid(): boolean { return this.#file !== null }
  /** Whether it is loaded. */
  isReady(): boolean { return this.#entry !== null }
  /** Whether it is loaded. */
  hasSource(): boolean { return this.isReady() }
  /** Whether it is loaded. */
  canBuild(): boolean { return this.isReady() }
  /** Whether it is built. */
  hasOutput(): boolean { return this.#build !== null }
  /** Whether it is built. */
  canWrite(): boolean { return this.hasOutput() }
  /** Whether it is built. */
  isCompiled(): boolean { return this.hasOutput() }
  /** Whether it has a proof. */
  hasProof(): boolean { return this.#proof !== null }
  /** Whether it has dependencies. */
  hasDependencies(): boolean { return this.#dependencies.size > 0 }

  /** @internal Asks the build or, if there is none, a composition that nothing keeps. */
  inspect<T>(ask: (composed: Composed) => T): T {
    return this.#build ? ask(this.#build.composed) : used(this.#compose(), ask)
  }

  /** @internal */
  prove(): ProofData {
    return (this.#proof ??= proofOf(this.#compose())).data()
  }

  #path(): string {
    if(!this.#file)
      throw new Sass("The theme has no file: call setThemeFile() first.")
    return pathOf(this.#file, "A theme's file")
  }

  #compose(): Composed {
    if(!this.#entry)
      throw new Sass("The theme is not loaded: call load() first.")
    return this.#entry.loaded.compose(directoryOf(this.#cwd))
  }

  #json(): string {
    if(!this.#build)
      throw new Sass("The theme has no output: call build() first.")
    return this.#build.composed.json()
  }

  #dropBuild(): void {
    // A new set, so that a program which holds the old one keeps it whole.
    const built = new Set(this.#build?.dependencies)
    this.#dependencies = new Set([...this.#dependencies].filter(one => !built.has(one)))
    this.#build = this.#proof = null
  }

  #unload(): void {
    this.#dropBuild()
    this.#entry = null
  }

  #shareCache(): this {
    const file: (Place & {cached?: boolean, withCache?: unknown}) | null = this.#file
    if(this.#cache && typeof file?.withCache === "function" && !file.cached && file !== this.#fileWithCache) {
      this.#fileWithCache = file
      file.withCache(this.#cache)
    }
    return this
  }
}
