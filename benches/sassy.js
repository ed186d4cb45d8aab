// Sassy's whole processes against an empty Node process, and large sources against small ones.
// `node benches/sassy.js FILE` measures that source in place of the made-up theme.

import {execFileSync} from "node:child_process"
import {mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync} from "node:fs"
import {tmpdir} from "node:os"
import {join, resolve} from "node:path"
import {fileURLToPath} from "node:url"

const root = new URL("..", import.meta.url)
const path = relative => fileURLToPath(new URL(relative, root))
const PROGRAMS = {
  native: [resolve(process.env.CARGO_TARGET_DIR ?? path("target"), "release/sassy")],
  npm: [process.execPath, path("crates/sassy-wasm/pkg/sassy.cjs")]
}
const ROUNDS = 7

const directory = mkdtempSync(join(tmpdir(), "sassy-bench-"))
const median = numbers => numbers.toSorted((a, b) => a - b)[numbers.length >> 1]
const times = (count, make) => Array.from({length: count}, (_, index) => make(index))

/** One run's CPU time in ms, user and system, and its peak memory in MB. */
function run(command) {
  const [out, memory] = [join(directory, "out"), join(directory, "memory")]
  rmSync(out, {recursive: true, force: true})
  const script = 'TIMEFORMAT="%3U %3S"; { time /usr/bin/time -f %M -o "$0" "$@" >/dev/null 2>&3; } 3>&2 2>&1'
  const [user, system] = execFileSync("bash", ["-c", script, memory, ...command], {cwd: directory, encoding: "utf8"}).split(" ")
  if(command.includes("build") && readdirSync(out).length !== 1)
    throw new Error(`${command.join(" ")} wrote no theme.`)
  return {ms: (Number(user) + Number(system)) * 1000, mb: Number(readFileSync(memory, "utf8")) / 1024}
}

/** The medians of each command, run in turn. */
function compare(commands, rounds = ROUNDS) {
  const runs = times(rounds, () => commands.map(run))
  return commands.map((_, at) => ({ms: median(runs.map(round => round[at].ms)), mb: median(runs.map(round => round[at].mb))}))
}

function source(name, lines) {
  writeFileSync(join(directory, name), `config: {}\n${lines.flat().join("\n")}\n`)
  return name
}

const build = (program, file) => [...program, "build", file, "-o", "out"]

const fullTheme = () => source("full.yaml", [
  "palette:", times(20, n => `  hue${n}: oklch(0.7 0.12 ${n * 18})`),
  "vars:", times(200, n => `  role${n}: mix(darken($$hue${n % 20}, ${n % 50}), $$hue${n * 7 % 20}, 30)`),
  "theme:\n  colors:", times(758, n => `    part${n >> 3}.colour${n}: ${n % 3 ? `$role${n % 200}` : `alpha($role${n % 200}, 0.5)`}`),
  "  tokenColors:", times(61, n => `    - name: Rule ${n}\n      scope: [a${n}.b, c${n}.d]\n      settings: {foreground: $role${n}}`)
])

/** For each shape, the text of variable `n` of `count`. */
const SHAPES = {
  "unrelated": n => `lighten(oklch(0.6 0.1 ${n % 360}), 5)`,
  "a chain backward": n => n === 0 ? "css(teal)" : `shiftHue($v${n - 1}, 7)`,
  "a chain forward": (n, count) => n === count - 1 ? "css(teal)" : `shiftHue($v${n + 1}, 7)`,
  "a shuffled chain": (n, count) => n === 0 ? "css(teal)" : `shiftHue($v${(n + 7919) % count}, 7)`
}

const largeTheme = (shape, count) => source(`large-${count}.yaml`, [
  "vars:", times(count, n => `  v${n}: ${shape(n, count)}`),
  "theme:\n  colors:", times(count, n => `    c${n}: $v${n}`)
])

try {
  const file = process.argv[2] ? resolve(process.argv[2]) : fullTheme()
  const [empty, ...builds] = compare([[process.execPath, "-e", ""], ...Object.values(PROGRAMS).map(program => build(program, file))], 3 * ROUNDS)
  console.log(`A full theme, against an empty Node process (${empty.ms.toFixed(0)} ms of CPU time):`)
  Object.keys(PROGRAMS).forEach((name, at) => console.log(`  ${name}: ${builds[at].ms.toFixed(0)} ms, ${(builds[at].ms / empty.ms).toFixed(2)} times`))

  console.log("100,000 variables and as many colours, against 10,000:")
  for(const [name, shape] of Object.entries(SHAPES)) {
    const files = [10_000, 100_000].map(count => largeTheme(shape, count))
    for(const [kind, program] of Object.entries(PROGRAMS)) {
      const [small, large] = compare(files.map(file => build(program, file)))
      const ratio = key => (large[key] / small[key]).toFixed(1)
      console.log(`  ${name}, ${kind}: ${large.ms.toFixed(0)} ms, ${ratio("ms")} times; ${large.mb.toFixed(0)} MB, ${ratio("mb")} times`)
    }
  }
} finally {
  rmSync(directory, {recursive: true})
}
