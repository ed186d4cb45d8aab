// Loaded by hash-file.js on Node and by main.rs on QuickJS, so it imports nothing from Node.
// It writes to stderr, as stdout is the manifest.

export class ManifestHooks {
  #files = 0
  #bytes = 0

  after$finishDigest(file) {
    this.#files++
    this.#bytes += file.size
  }

  cleanup(items) {
    console.error(`Hashed ${this.#files} of ${items.length} files, ${this.#bytes} bytes.`)
  }
}
