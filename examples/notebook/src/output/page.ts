import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { htmlStylesheet } from "@darn/render";
import { COLORS } from "../cells/turtle.js";
import type { PageData } from "../editor/protocol.js";
import type { Notebook } from "../notebook.js";
import { articleHtml } from "./article.js";
import { escapeHtml } from "./cell-html.js";

/** A file that package.json names under `imports`, which finds it from the sources and from the bundle alike. */
function asset(name: string): string {
  return readFileSync(createRequire(import.meta.url).resolve(name), "utf8");
}

/** The CSS of a page, which a fragment needs too. */
export function stylesheet(): string {
  const pens = Array.from(COLORS.keys(), (name) => `.nb .nb-pen-${name} { stroke: var(--nb-${name}); }\n`);
  return `${htmlStylesheet()}\n${asset("#page.css")}${pens.join("")}`;
}

/** One file that needs no other. It has a script only if it is `editable`. */
export function pageHtml(notebook: Notebook, editable: boolean): string {
  const { outline, settings, trust } = notebook;
  const script = editable && notebook.cells.length > 0 ? asset("#editor.js") : undefined;
  const lang = settings.lang === undefined ? "" : ` lang="${escapeHtml(settings.lang)}"`;
  const theme = settings.theme === "auto" ? "" : ` darn-${settings.theme}`;
  return [
    "<!doctype html>",
    `<html class="nb-page${theme}"${lang}>`,
    "<head>",
    '<meta charset="utf-8">',
    ...(trust ? [] : [`<meta http-equiv="Content-Security-Policy" content="${policyFor(script)}">`]),
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${escapeHtml(outline.title?.text || outline.headings[0]?.text || "Notebook")}</title>`,
    `<style>\n${stylesheet()}${script ? asset("#editor.css") : ""}</style>`,
    "</head>",
    "<body>",
    `<main>\n${articleHtml(notebook, editable)}</main>`,
    ...(script
      ? [`<script type="application/json" class="nb-data">${dataOf(notebook)}</script>`, `<script>${script}</script>`]
      : []),
    "</body>",
    "</html>\n",
  ].join("\n");
}

/** A second wall: should anything get past the sanitiser, the browser neither runs it nor loads from the web for it. */
function policyFor(script: string | undefined): string {
  const policy = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";
  if (script === undefined) return policy;
  // Darn compiles a grammar with `new Function`.
  return `${policy}; worker-src blob:; script-src 'sha256-${createHash("sha256").update(script).digest("base64")}' 'unsafe-eval'`;
}

function dataOf({ cells, settings }: Notebook): string {
  const data: PageData = {
    cells: cells.map(({ name, code, shows, fails }) => ({ name, code, shows, fails })),
    maxSteps: settings.maxSteps,
  };
  // Without a `<`, no cell can end the element.
  return JSON.stringify(data).replaceAll("<", "\\u003c");
}
