import {accessSync, constants} from "node:fs"
import {readFile} from "node:fs/promises"
import {createServer} from "node:http"
import path from "node:path"
import {chromium} from "playwright-core"

const CHROMIUM_NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"]

// Without these, Chromium calls home at every start.
const QUIET_FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
]

const MIME_TYPES = {
  ".css": "text/css; charset=utf-8",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript; charset=utf-8",
  ".json": "application/json",
  ".map": "application/json",
  ".mjs": "text/javascript; charset=utf-8",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".txt": "text/plain; charset=utf-8",
  ".wasm": "application/wasm",
  ".woff2": "font/woff2",
}

function isExecutable(file) {
  try {
    accessSync(file, constants.X_OK)
    return true
  } catch {
    return false
  }
}

/** The path of the program that the environment's `variable` names, or else of the first of `usualNames` on `PATH`. */
export function findProgram(variable, usualNames) {
  const names = process.env[variable] ? [process.env[variable]] : usualNames
  const directories = (process.env.PATH ?? "").split(path.delimiter)
  const found = names
    .flatMap(name => directories.map(directory => path.resolve(directory, name)))
    .find(isExecutable)
  if(!found) throw new Error(`Could not find ${names.join(" or ")}. Install it, or set ${variable} to its path.`)
  return found
}

/**
 * Starts headless Chromium: the one `CHROMIUM` names, or else the first on `PATH`.
 *
 * @returns {Promise<import("playwright-core").Browser>}
 */
export function launchChromium() {
  return chromium.launch({executablePath: findProgram("CHROMIUM", CHROMIUM_NAMES), args: QUIET_FLAGS})
}

/**
 * Serves a directory's files on a free loopback port. A path ending in `/` gives its `index.html`.
 *
 * @param {string} dir
 * @param {{headers?: Record<string, string>}} [options] `headers` are added to every response.
 * @returns {Promise<{url: string, close: () => Promise<void>}>} `url` is the origin, with no trailing slash.
 */
export async function serveDirectory(dir, {headers = {}} = {}) {
  const root = path.resolve(dir)
  const server = createServer(async (request, response) => {
    try {
      const pathname = decodeURIComponent(new URL(request.url, "http://localhost").pathname)
      const file = path.join(root, pathname.endsWith("/") ? `${pathname}index.html` : pathname)
      if(!file.startsWith(root + path.sep)) throw new Error("Outside the served directory")
      const body = await readFile(file)
      const type = MIME_TYPES[path.extname(file)] ?? "application/octet-stream"
      response.writeHead(200, {"content-type": type, ...headers}).end(body)
    } catch {
      response.writeHead(404, {"content-type": MIME_TYPES[".txt"], ...headers}).end("Not found")
    }
  })
  await new Promise((resolve, reject) => server.once("error", reject).listen(0, "127.0.0.1", resolve))
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => new Promise(resolve => {
      server.close(() => resolve())
      server.closeAllConnections()
    }),
  }
}
