// The process that `first-run.js` is compared with.
export {}
