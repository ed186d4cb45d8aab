// The browser entry with its WebAssembly, minified and gzipped. Run alone, it fails if that is over the limit.

import {fileURLToPath} from "node:url"
import {gzipSync} from "node:zlib"
import {build} from "esbuild"

export const SIZE_LIMIT = 53_500

export async function browserSize() {
  const entry = fileURLToPath(new URL("../pkg/browser.js", import.meta.url))
  const {outputFiles} = await build({entryPoints: [entry], bundle: true, minify: true, format: "esm", write: false})
  return gzipSync(outputFiles[0].contents).length
}

if(process.argv[1] === fileURLToPath(import.meta.url)) {
  const size = await browserSize()
  console.log(`The browser entry is ${size} bytes, minified and gzipped. The limit is ${SIZE_LIMIT}.`)
  process.exitCode = size <= SIZE_LIMIT ? 0 : 1
}
