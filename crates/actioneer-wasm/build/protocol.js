// Writes the enums of src/protocol.rs as TypeScript constants, which the bundler puts in place.

import {readFileSync, writeFileSync} from "node:fs"
import {join} from "node:path"
import {generated} from "./paths.js"

const declarations = readFileSync(join(generated, "engine.d.ts"), "utf8")
const enums = declarations.match(/^export enum [^]*?^}/gm)
writeFileSync(join(generated, "protocol.ts"), `${enums.map(text => text.replace("enum", "const enum")).join("\n\n")}\n`)
