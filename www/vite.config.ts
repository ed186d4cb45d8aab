import {defineConfig} from "vite"

export default defineConfig({
  // Relative URLs let the build be served from any directory of any host.
  base: "./",
  worker: {format: "es"},
  server: {host: "127.0.0.1", fs: {allow: [".", "../pkg", "../docs", "../README.md"]}},
  // Found late, these would reload the page in the middle of the first run.
  optimizeDeps: {include: ["acorn", "acorn-walk", "marked", "mermaid"]},
  build: {
    rolldownOptions: {input: ["index.html", "manual.html"]},
    // The first versions with light-dark(), which the theme switch needs left as written.
    cssTarget: ["chrome123", "firefox120", "safari17.5"],
    // Mermaid's chunks are large, but load only when a diagram needs them.
    chunkSizeWarningLimit: 1500,
    reportCompressedSize: false,
  },
})
