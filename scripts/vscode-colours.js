// Refreshes the colour ids that `sassy audit` knows, from VS Code's schema of workbench colours.
//
//   node scripts/vscode-colours.js SCHEMA VERSION [OUTPUT]
//
// SCHEMA is the path or URL of workbench-colors.json, which github.com/ota-meshi/extract-vscode-schemas
// publishes for each release, and VERSION is that release. Then run scripts/build-sassy.sh.

import {readFileSync, writeFileSync} from "node:fs"

const [source, version, output = new URL("../crates/sassy/data/vscode-colours.tsv", import.meta.url)] = process.argv.slice(2)

function fail(message) {
  console.error(message)
  process.exit(1)
}

async function download(url) {
  const response = await fetch(url)
  return response.ok ? response.text() : fail(`${url} answered ${response.status}.`)
}

if(!version)
  fail("Usage: node scripts/vscode-colours.js SCHEMA VERSION [OUTPUT]")
const {properties = {}} = JSON.parse(/^https?:/.test(source) ? await download(source) : readFileSync(source, "utf8"))
if(!properties["editor.background"])
  fail(`${source} is not the schema of workbench colours: it has no editor.background.`)

function row(id) {
  const forms = [properties[id], ...properties[id].oneOf ?? []]
  // The only pattern that VS Code gives a colour is the one that refuses an opaque alpha.
  const flags = forms.some(form => form.pattern) ? ["transparent"] : []
  const deprecation = forms.find(form => form.deprecationMessage)?.deprecationMessage
  if(deprecation) {
    const replacement = deprecation.match(/\w+(\.\w+)+/g)?.find(word => word !== id && Object.hasOwn(properties, word))
    flags.push(replacement ? `deprecated=${replacement}` : "deprecated")
  }
  return [id, ...flags].join("\t")
}

const credit = `# Colour ids of VS Code ${version} (MIT, (c) Microsoft Corporation), from its workbench-colors schema as published in ` +
  "github.com/ota-meshi/extract-vscode-schemas (MIT, (c) 2023 Yosuke Ota). " +
  "Columns: id, then any flags: transparent (must not be opaque), deprecated=<replacement id>."
writeFileSync(output, [credit, ...Object.keys(properties).sort().map(row), ""].join("\n"))
