import { fileURLToPath } from "node:url";
import { defineConfig, type Plugin } from "vite";
import base from "../../tsconfig.base.json" with { type: "json" };
import { manual } from "./scripts/manual.js";

// The packages' sources, so that the page needs no build of them.
const alias = Object.entries(base.compilerOptions.paths).map(([name, [path]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(`../../${path}`, import.meta.url)),
}));

// Darn's compiler and a person's own grammar need eval; CodeMirror writes its styles into the page.
const POLICY = [
  "default-src 'none'",
  "script-src 'self' file: 'unsafe-eval'",
  "worker-src blob: data:",
  "style-src 'self' file: 'unsafe-inline'",
  "img-src 'self' file: data:",
].join("; ");

/** Browsers load no modules and nothing `crossorigin` from the file system, so the page gets a classic script. */
const standalone: Plugin = {
  name: "standalone",
  apply: "build",
  transformIndexHtml: {
    order: "post",
    handler: (html) => ({
      html: html.replaceAll('type="module"', "defer").replaceAll(" crossorigin", ""),
      tags: [{ tag: "meta", attrs: { "http-equiv": "Content-Security-Policy", content: POLICY } }],
    }),
  },
};

export default defineConfig({
  base: "./",
  resolve: { alias },
  plugins: [standalone, manual],
  build: {
    modulePreload: false,
    cssCodeSplit: false,
    // One script holds the editor, the library, Peggy and the worker.
    chunkSizeWarningLimit: 2000,
    rolldownOptions: { output: { format: "iife" } },
  },
});
