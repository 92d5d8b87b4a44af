/** Darn is on no website, so the playground carries the manual with it, as HTML in `manual/`. */
import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { Marked, type Token } from "marked";
import type { Plugin } from "vite";

const ROOT = new URL("../../../", import.meta.url);
const FOLDER = "manual";
const FIRST_PAGE = "README.md";

const TYPES: Readonly<Record<string, string>> = { ".html": "text/html", ".svg": "image/svg+xml", ".css": "text/css" };

const read = (path: string): string => readFileSync(new URL(path, ROOT), "utf8");
const htmlName = (path: string): string => path.replace(/\.md(?=#|$)/, ".html");

/** The Vite plugin. */
export const manual: Plugin = {
  name: "manual",
  generateBundle() {
    for (const [path, source] of manualFiles()) this.emitFile({ type: "asset", fileName: `${FOLDER}/${path}`, source });
  },
  configureServer({ middlewares }) {
    middlewares.use(`/${FOLDER}`, ({ url = "" }, response, next) => {
      const content = manualFiles().get(url.slice(1));
      if (content === undefined) return next();
      response.setHeader("Content-Type", TYPES[posix.extname(url)] ?? "text/plain").end(content);
    });
  },
};

/** By their paths: the README, every page and picture that it leads to, and their stylesheet. */
export function manualFiles(): Map<string, string> {
  const files = new Map([["manual.css", read("examples/playground/src/styles/manual.css")]]);
  const reached = new Set([FIRST_PAGE]);
  for (const path of reached) files.set(htmlName(path), path.endsWith(".md") ? pageOf(path, reached) : read(path));
  return files;
}

/** Adds what the page refers to to `reached`. A link to source code becomes its text. */
function pageOf(path: string, reached: Set<string>): string {
  const walkTokens = (token: Token): void => {
    if ((token.type !== "link" && token.type !== "image") || /^(\w+:|#)/.test(token.href)) return;
    const target = posix.join(posix.dirname(path), token.href.replace(/#.*/, ""));
    if (/\.(md|svg)$/.test(target)) {
      reached.add(target);
      token.href = htmlName(token.href);
    } else token.href = "";
  };
  const renderer = {
    link: (href: string, _title: unknown, text: string) => (href === "" ? text : false),
    heading: (text: string, level: number, raw: string) => `<h${level} id="${anchorOf(raw)}">${text}</h${level}>\n`,
  };
  const body = String(new Marked({ walkTokens, renderer }).parse(read(path)));
  const up = "../".repeat(path.split("/").length - 1);
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${/<h1[^>]*>(.*)<\/h1>/.exec(body)?.[1]?.replace(/<[^>]*>/g, "") ?? "Darn"}</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="${up}manual.css">
<nav><a href="${up}../index.html">Playground</a> <a href="${up}${htmlName(FIRST_PAGE)}#manual">Contents</a></nav>
<main>${body}</main>
</html>
`;
}

/** As GitHub makes it, since the pages link to one another by those. */
const anchorOf = (heading: string): string =>
  heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N} _-]/gu, "")
    .replaceAll(" ", "-");
