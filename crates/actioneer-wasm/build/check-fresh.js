// Fails if pkg/ was built from other sources than those here now.

import {readFileSync} from "node:fs"
import {join} from "node:path"
import {pkg} from "./paths.js"
import {sourceHash} from "./source-hash.js"

if(readFileSync(join(pkg, "source-hash.txt"), "utf8").trim() !== sourceHash()) {
  console.error("pkg/ is older than its sources. Run `npm run pkg`, and commit the result.")
  process.exitCode = 1
}
