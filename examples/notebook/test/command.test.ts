import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { built, cell, folderWith, SAMPLE } from "./support.js";

const MAIN = fileURLToPath(new URL("../dist/main.js", import.meta.url));

function notebook(args, files = {}, input = "") {
  const cwd = folderWith(files);
  const { status, stdout, stderr } = spawnSync(process.execPath, [MAIN, ...args.split(" ")], {
    cwd,
    input,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  return { status, stdout, stderr, cwd };
}

const sample = readFileSync(SAMPLE, "utf8");
const page = built(sample, { to: "page" }).output;

test.each([
  ["UTF-16 with CRLF", Buffer.from(`\ufeff${sample.replaceAll("\n", "\r\n")}`, "utf16le")],
  [
    "UTF-8 with blanks at the ends of its prose",
    sample.replace(/(^[> ]*```mini\n[^`]*)|\n/gm, (_, code) => code ?? " \t\n"),
  ],
  ["UTF-8 with a mark, CR, and no last line break", `\ufeff${sample.trimEnd().replaceAll("\n", "\r")}`],
])("the sample as %s gives the same page", (_, content) => {
  expect(notebook("build book.dj", { "book.dj": content })).toMatchObject({ status: 0, stdout: page, stderr: "" });
});

test("warnings leave the page alone on standard output, in any format", () => {
  const { status, stdout, stderr } = notebook("build --toc --format json", {}, "## A\n\n`<b>`{=html}");
  expect([status, stdout]).toEqual([0, expect.stringMatching(/^<!doctype html>.*<nav/s)]);
  expect(JSON.parse(stderr).diagnostics).toMatchObject([{ code: "unsafe/raw", location: { start: { line: 3 } } }]);
});

test("an unexpected error exits 65, and leaves the last page as it was", () => {
  const { status, stderr, cwd } = notebook("build a.dj -o a.html --format short", {
    "a.dj": cell("print 1 / 0;"),
    "a.html": "old",
  });
  expect([status, stderr]).toEqual([65, "a.dj:2:7: error[E0401]: division by zero\n"]);
  expect([readdirSync(cwd).sort(), readFileSync(join(cwd, "a.html"), "utf8")]).toEqual([["a.dj", "a.html"], "old"]);
});

test("check only reports, on each file", () => {
  const { status, stdout } = notebook("check --format sarif a.dj b.dj", {
    "a.dj": cell("print 1;"),
    "b.dj": cell("print x;"),
  });
  expect([status, JSON.parse(stdout).runs[0].results]).toMatchObject([65, [{ ruleId: "E0302" }]]);
});

test("--symbols names the hook, and -o the file", () => {
  const files = { "a.dj": ":up: :smile:", "hook.mjs": 'export default (name) => (name === "up" ? "*" : undefined);' };
  const { stdout, cwd } = notebook("build a.dj --symbols hook.mjs --to djot -o b.dj", files);
  expect([stdout, readFileSync(join(cwd, "b.dj"), "utf8")]).toEqual(["", "\\* 😄\n"]);
});

test("no cell can end the script of an editable page", () => {
  const { stdout } = notebook("build --editable", {}, cell('print "</script><!--<script>";'));
  expect(stdout.match(/<\/?script/g)).toEqual(["<script", "</script", "<script", "</script"]);
});

test.each([
  ["build a.dj -o ./a.dj", 64, "would replace the document"],
  ["build a.dj --editable --to djot", 64, "takes no other"],
  ["build latin.dj", 65, "encoding/legacy"],
  ["build absent.dj", 66, "no such file"],
  ["build a.dj --symbols absent.mjs", 66, "cannot load"],
  ["build a.dj -o absent/a.html", 70, "cannot write"],
])("%s exits %i", (args, status, words) => {
  const files = { "a.dj": "a", "latin.dj": Buffer.from("café au lait", "latin1") };
  expect(notebook(args, files)).toMatchObject({ status, stdout: "", stderr: expect.stringContaining(words) });
});
