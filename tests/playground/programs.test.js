import assert from "node:assert/strict"
import {describe, test} from "node:test"
import {IMPORTS, usePlayground} from "./playground.js"

describe("programs in the playground", () => {
  const open = usePlayground()

  async function runExample(t, title) {
    const play = await open(t)
    await play.choose(title)
    await play.run()
    await play.status("Finished")
    return play
  }

  test("the first example's diagram is drawn before anything runs", async t => {
    const play = await open(t)
    const nodes = await play.diagram()
    assert.deepEqual(nodes.filter(name => ["grind", "brew", "serve"].includes(name)), ["grind", "brew", "serve"])
    await play.status("Ready")
    await play.count(".row, .outcome", 0)
  })

  test("Quick start serves every order", async t => {
    const play = await runExample(t, "Quick start")
    await play.count(".row[data-status=fulfilled]", 8)
    assert.deepEqual(await play.texts(".row:first-child .bar"), ["grind", "brew", "serve"])
    assert.equal((await play.texts(".value"))[1], "\"flat white, from 18 g of beans\"")
    assert.equal(await play.text("#tally"), "8 of 8 items")
    assert.equal(await play.page.getByRole("progressbar").getAttribute("aria-valuenow"), "8")
    assert.deepEqual(await play.texts("#console li"), ["Served 8 orders"])
  })

  test("Loops skips adverts and stops at what it has seen", async t => {
    const play = await runExample(t, "Loops")
    assert.deepEqual((await play.texts(".value")).map(text => JSON.parse(text)), [
      ["comet", "eclipse", "nova"], ["rye"], ["socks"], ["wren", "owl"], ["gambit", "endgame"],
    ])
    assert.deepEqual(await play.texts(".row:nth-child(2) .bar:not(.parent)"), ["open", "read", "save", "read"])
    assert.match((await play.diagram()).join(), /advert/)
  })

  test("Split draws its branches side by side, and the one that fails", async t => {
    const play = await runExample(t, "Split")
    assert.deepEqual((await play.texts(".value")).slice(0, 2), ["[320, 800, 1600]", "[320, 800]"])
    const branches = await play.page.locator(".row:nth-child(2) .bar", {hasText: "resize"})
      .evaluateAll(bars => bars.map(bar => ({top: bar.offsetTop, status: bar.dataset.status})))
    assert.equal(new Set(branches.map(({top}) => top)).size, 3)
    assert.deepEqual(branches.map(({status}) => status).sort(), ["fulfilled", "fulfilled", "rejected"])
  })

  test("Hooks logs around the batch and vetoes one order", async t => {
    const play = await runExample(t, "Hooks")
    const lines = await play.texts("#console li")
    assert.deepEqual([lines[0], lines.at(-1)], ["Opening the till for 5 orders", "Closing the till with $150"])
    assert.deepEqual(await play.texts(".failure-message"), ["Over the limit"])
    assert.deepEqual(await play.texts(".failure-code"), ["HOOK_FAILED"])
  })

  test("Flaky API shows each retry, and the item that never recovers", async t => {
    const play = await runExample(t, "Flaky API")
    await play.count(".retry", 6)
    assert.deepEqual(await play.texts(".row[data-status=rejected] .label"), ["Atlantis"])
    assert.deepEqual(await play.texts(".failure-message"), ["503 Service Unavailable"])
    assert.equal(await play.text("#tally"), "7 of 8 items · 1 failed")
    assert.equal(await play.text("#timeline-note"), "23 steps · 6 retries")
  })

  test("a failed run shows its message and activity path, and leads to its line", async t => {
    const play = await open(t)
    await play.run(`${IMPORTS}const inner = new ActionBuilder().do(Symbol("parse"), () => {
      throw new Error("Bad header")
    })
    await new ActionRunner(new ActionBuilder().do("load", inner)).run({})`)
    await play.status("Failed")
    assert.equal(await play.text("#error .failure-message"), "Bad header")
    assert.equal(await play.text("#error .failure-path"), "load › parse")
    await play.page.getByRole("alert").getByRole("button", {name: "Line 3"}).click()
    assert.match(await play.text(".cm-focused .cm-activeLine"), /Bad header/)
  })

  test("a syntax error names its line, and the next run clears it", async t => {
    const play = await open(t)
    await play.run("console.log(1)\nconst = 2")
    await play.status("Failed")
    assert.deepEqual(await play.texts("#error .failure-details > *"), ["SyntaxError", "Line 2"])
    await play.run("console.log(1)")
    await play.status("Finished")
    assert.equal(await play.text("#error"), "")
    assert.match(await play.text("#diagram-empty"), /No pipeline/)
  })

  test("other mistakes are explained", async t => {
    const play = await open(t)
    const mistakes = [
      ["import pad from \"left-pad\"", /Cannot import "left-pad"/],
      ["import {Nope} from \"actioneer-wasm\"", /actioneer-wasm.*Nope/],
      ["throw \"just text\"", /^just text$/],
      ["setTimeout(() => { throw new Error(\"Late\") }, 50)", /^Late$/],
      ["Promise.reject(new Error(\"Unhandled\"))", /^Unhandled$/],
      [`${IMPORTS}await new ActionRunner(new ActionBuilder()).pipe([1], -1)`, /concurrency/i],
    ]
    for(const [code, message] of mistakes) {
      await play.run(code)
      await play.status("Failed")
      assert.match(await play.text("#error .failure-message"), message)
    }
  })

  test("a stream, the trace module and code that is not awaited all run", async t => {
    const play = await open(t)
    await play.run(`${IMPORTS}import {record} from "actioneer-wasm/trace"
      const runner = new ActionRunner(new ActionBuilder().do("double", n => n * 2))
      setTimeout(async () => {
        for await(const {value} of runner.stream(new Set([1, 2, 3]))) console.log(value, typeof record)
      }, 100)`)
    await play.status("Finished")
    assert.deepEqual(await play.texts(".value"), ["2", "4", "6"])
    assert.deepEqual(await play.texts("#console li"), ["2 function", "4 function", "6 function"])
    assert.equal(await play.text("#tally"), "3 of 3 items")
  })

  test("results that cannot be cloned or serialised are shown", async t => {
    const play = await open(t)
    await play.run(`${IMPORTS}const cycle = {}
      cycle.self = cycle
      await new ActionRunner(new ActionBuilder()).pipe([cycle, new Map([[1n, Symbol("s")]]), {go() {}}, null])`)
    await play.status("Finished")
    assert.deepEqual(await play.texts(".value"), ["{self: [Circular]}", "Map {1n => Symbol(s)}", "{go: [Function go]}", "null"])
  })

  test("names, results, errors and logs are text, whatever they hold", async t => {
    const markup = "<img src=x onerror=\"document.title='owned'\">"
    const names = [markup, "say \"hi\" & 'bye'", "`**bold**`", "end", "two\nlines", "🎉 résumé", "a --> b; %% #35; &lt;", "$$x$$ fa:fa-car"]
    const play = await open(t)
    await play.run(`${IMPORTS}const markup = ${JSON.stringify(markup)}
      const inner = new ActionBuilder()
      for(const name of ${JSON.stringify(names)}) inner.do(name, item => { if(item === 1) throw new Error(markup) })
      const outer = new ActionBuilder().do(markup, inner).do("<b>{if}</b>", ACTIVITY.IF, () => false, () => {})
      console.log(markup)
      await new ActionRunner(outer).pipe([markup, 1])`)
    await play.status("Finished")
    await play.page.locator("#diagram .cluster").waitFor()

    const nodes = await play.diagram()
    for(const name of [...names, "<b>{if}</b>"]) {
      assert.ok(nodes.includes(name), `${JSON.stringify(name)} is among ${JSON.stringify(nodes)}`)
    }
    assert.deepEqual(await play.diagram(".cluster-label"), [markup])
    assert.deepEqual(await play.texts(".row:first-child .bar"), [markup, ...names])
    assert.deepEqual(await play.texts(".row .label"), [markup, "1"])
    assert.deepEqual(await play.texts(".value"), [JSON.stringify(markup)])
    assert.deepEqual(await play.texts(".failure-message, #console li"), [markup, markup])
    assert.equal(await play.text(".failure-path"), `${markup} › ${markup}`)
    await play.count("main :is(img, b, math, [onerror]), #diagram :is(strong, i)", 0)
    assert.equal(await play.page.title(), "Actioneer playground")
  })
})
