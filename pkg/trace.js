// Generated from crates/actioneer-wasm by `npm run pkg`. Do not edit.

// js/values/values.ts
var soon = Promise.resolve();
var nameText = (name) => typeof name === "symbol" ? name.description ?? "" : name;

// js/trace/slots.ts
var Slots = class {
  /** The first holds the numbers, and each other the larger of each pair in the one before it. */
  #tiers = [[]];
  /** `index` is that of a slot, or the next after them. */
  set(index, value) {
    for (let height = 0; ; height++, index >>= 1) {
      const tier = this.#tiers[height] ??= [];
      tier[index] = value;
      if (tier.length === 1)
        return;
      value = Math.max(value, tier[index ^ 1] ?? -Infinity);
    }
  }
  /** The index of the first number that is `least` or more; undefined if there is none. */
  find(least) {
    let index = 0;
    for (let height = this.#tiers.length - 1; height >= 0; height--) {
      const tier = this.#tiers[height];
      index *= 2;
      if (!(tier[index] >= least) && !(tier[++index] >= least))
        return;
    }
    return index;
  }
};

// js/trace/chrome.ts
var TAKEN = -Infinity;
var TOP = 0;
var microseconds = (ms) => Math.round(ms * 1e3);
function toChromeTrace(records) {
  const spans = spansOf(records).sort((a, b) => a.start - b.start || a.names.length - b.names.length || b.end - a.end);
  const byEnd = spans.filter(({ start, end }) => end > start).sort((a, b) => a.end - b.end);
  const outerIds = new Set(spans.map(({ outerId }) => outerId));
  const traceEvents = [];
  const placesByKey = /* @__PURE__ */ new Map();
  let ended = 0;
  let trackCount = 0;
  function placesIn(item, pathId) {
    const key = `${item} ${pathId}`;
    if (!placesByKey.has(key))
      placesByKey.set(key, { all: [], free: new Slots() });
    return placesByKey.get(key);
  }
  for (const span of spans) {
    const { item, start, end } = span;
    for (; ended < byEnd.length && byEnd[ended].end <= start; ended++) {
      const { places: places2, index: index2 } = byEnd[ended].taken;
      places2.free.set(index2, places2.all[index2].end);
    }
    let places = placesIn(item, span.outerId);
    let index = places.free.find(end) ?? (places = placesIn(item, TOP)).free.find(end);
    if (index === void 0) {
      index = addPlace(places, ++trackCount, Infinity);
      traceEvents.push({ name: "thread_name", ph: "M", pid: 1, tid: trackCount, args: { name: `item ${item}` } });
    }
    if (end > start)
      places.free.set(index, TAKEN);
    span.taken = { places, index };
    const { track } = places.all[index];
    if (outerIds.has(span.pathId))
      addPlace(placesIn(item, span.pathId), track, end);
    traceEvents.push({ name: span.names.at(-1), ph: "X", pid: 1, tid: track, ts: start, dur: end - start, args: span.args });
  }
  return { traceEvents, displayTimeUnit: "ms" };
}
function addPlace({ all, free }, track, end) {
  free.set(all.length, end);
  return all.push({ track, end }) - 1;
}
function spansOf(records) {
  const ids = /* @__PURE__ */ new Map([["[]", TOP]]);
  function idOf(names) {
    const key = JSON.stringify(names);
    if (!ids.has(key))
      ids.set(key, ids.size);
    return ids.get(key);
  }
  return records.flatMap(({ path, executions }) => {
    const names = path.map(nameText);
    const [pathId, outerId] = [idOf(names), idOf(names.slice(0, -1))];
    return executions.map(({ item, attempts, status, duration, end }) => ({
      pathId,
      outerId,
      names,
      item,
      start: microseconds(end - duration),
      end: microseconds(end),
      args: { path: names, item, attempts, status }
    }));
  });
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
