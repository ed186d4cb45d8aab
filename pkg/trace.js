// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.

// js/model/values.ts
var soon = Promise.resolve();
var nameText = (name) => typeof name === "symbol" ? name.description ?? "" : name;

// js/trace/chrome.ts
var microseconds = (ms) => Math.round(ms * 1e3);
function toChromeTrace(records) {
  const spans = records.flatMap(({ path, executions }) => {
    const names = path.map(nameText);
    return executions.map(({ item, attempts, status, duration, end }) => {
      return { names, item, start: microseconds(end - duration), end: microseconds(end), args: { path: names, item, attempts, status } };
    });
  });
  spans.sort((a, b) => a.start - b.start || a.names.length - b.names.length || b.end - a.end);
  const traceEvents = [];
  const tracksByItem = /* @__PURE__ */ new Map();
  let trackCount = 0;
  for (const span of spans) {
    const tracks = tracksByItem.get(span.item) ?? [];
    tracksByItem.set(span.item, tracks);
    let track = tracks.find((candidate) => fits(candidate, span));
    if (!track) {
      tracks.push(track = { id: ++trackCount, open: [] });
      traceEvents.push({ name: "thread_name", ph: "M", pid: 1, tid: track.id, args: { name: `item ${span.item}` } });
    }
    track.open.push(span);
    traceEvents.push({ name: span.names.at(-1), ph: "X", pid: 1, tid: track.id, ts: span.start, dur: span.end - span.start, args: span.args });
  }
  return { traceEvents, displayTimeUnit: "ms" };
}
function fits({ open }, span) {
  while (open.length > 0 && open.at(-1).end <= span.start)
    open.pop();
  const outer = open.at(-1);
  return !outer || outer.end >= span.end && outer.names.length < span.names.length;
}

// js/trace/summary.ts
var sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
function summarise({ path, executions }) {
  const durations = executions.map(({ duration }) => duration).sort((a, b) => a - b);
  const count = durations.length;
  return {
    path: [...path],
    count,
    failures: executions.filter(({ status }) => status === "rejected").length,
    retries: sum(executions.map(({ attempts }) => attempts - 1)),
    total: sum(durations),
    median: (durations[count - 1 >> 1] + durations[count >> 1]) / 2,
    p95: durations[Math.ceil(count * 0.95) - 1]
  };
}

// js/trace.ts
function record(runner) {
  const origin = performance.now();
  const records = [];
  const root = { children: /* @__PURE__ */ new Map() };
  const stop = runner.on("activity:end", ({ path, item, attempt, status, duration }) => {
    let node = root;
    for (const name of path) {
      if (!node.children.has(name))
        node.children.set(name, { children: /* @__PURE__ */ new Map() });
      node = node.children.get(name);
    }
    if (!node.record)
      records.push(node.record = { path: [...path], executions: [] });
    node.record.executions.push({ item, attempts: attempt, status, duration, end: performance.now() - origin });
  });
  return { stop, summary: () => records.map(summarise), toChromeTrace: () => toChromeTrace(records) };
}
export {
  record
};
