import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { documents } from "./documents.js";
import { built, SAMPLE } from "./support.js";

const SEED = Number(process.env.FUZZ_SEED ?? 1);
const COUNT = 1000 * Number(process.env.FUZZ_SCALE ?? 1);

/** Has one process of pandoc read each of a JSON array of texts, and print what it found in it. */
const READER = `
local found = {}
for _, text in ipairs(pandoc.json.decode(io.read("a"))) do
  local live, words = {}, {}
  local function note(list, value) list[#list + 1] = value end
  local function visit(node)
    if node.t == "RawInline" or node.t == "RawBlock" then note(live, "raw " .. node.text) end
    if node.t == "Link" then note(live, "url " .. node.target) end
    if node.t == "Image" then note(live, "url " .. node.src) end
    for key in pairs(node.attributes or {}) do note(live, "attribute " .. key) end
    if node.t == "Quoted" then note(words, node.quotetype == "DoubleQuote" and "“”" or "‘’") end
    if node.text then note(words, node.text) end
  end
  pandoc.read(text, "djot"):walk({ Inline = visit, Block = visit })
  note(found, { live = pandoc.List(live), text = table.concat(words) })
end
print(pandoc.json.encode(found))`;

const HEAP_LIMIT = ["+RTS", "-M512m", "-RTS"];

function readByPandoc(texts: string[]): { live: string[]; text: string }[] {
  const input = JSON.stringify(texts);
  return JSON.parse(
    execFileSync("pandoc", [...HEAP_LIMIT, "lua", "-e", READER], { input, encoding: "utf8", maxBuffer: 1 << 28 }),
  );
}

const HARMLESS = /^url (https?:|mailto:|data:image\/svg|[^:/?#]*([/?#]|$))|^attribute (?!on|style|href|src)/i;

/** What is seen, in any order: pandoc has a footnote where its mark is. @djot/djot turns a lone quote either way. */
const characters = (text: string) =>
  [
    ...text
      .replace(/[\s\p{Cc}]/gu, "")
      .replaceAll("“", "”")
      .replaceAll("‘", "’"),
  ]
    .sort()
    .join("");

const ENTITIES = { lt: "<", gt: ">", amp: "&", quot: '"', nbsp: " " };

function textOfPage(html: string): string {
  return html
    .replace(/<a [^>]*role="doc-(noteref|backlink)".*?<\/a>/gs, "")
    .replace(/(class="math[^>]*>)\\[([](.*?)\\[)\]](?=<\/span>)/gs, "$1$2")
    .replace(/<input[^>]*>/g, (box) => (box.includes("checked") ? "[X]" : "[ ]"))
    .replace(/<[^>]*>/g, "")
    .replace(/&(\w+);/g, (_, name) => ENTITIES[name]);
}

function expectPandocToReadAsThePage(texts: string[]) {
  const written = texts.map((text) => built(text, { to: "djot" }).output);
  const pages = texts.map((text) => built(text).output);
  expect(texts.filter((_, index) => (written[index] === undefined) !== (pages[index] === undefined))).toEqual([]);
  const faults = readByPandoc(written.map((text = "") => text)).flatMap(({ live, text }, index) => {
    const unsafe = live.filter((item) => !HARMLESS.test(item));
    const shown = textOfPage(pages[index] ?? "");
    // pandoc has a footnote again at each of its marks.
    const isSame = /\[\^/.test(written[index] ?? "")
      ? [...characters(shown)].every((character) => characters(text).includes(character))
      : characters(text) === characters(shown);
    return unsafe.length === 0 && isSame
      ? []
      : JSON.stringify({ given: texts[index], written: written[index], unsafe, text, shown: shown.trim() });
  });
  expect(faults.sort((a, b) => a.length - b.length).slice(0, 20)).toEqual([]);
}

test("pandoc finds live markup in these texts, and none in what is written for them", () => {
  const texts = ["| a \\| `<b>x</b>`{=html} \\|", "$`<b>x</b>`{=html}", "a {% [x](javascript:void0)"];
  expect(readByPandoc(texts).map(({ live }) => live.every((item) => HARMLESS.test(item)))).toEqual([
    false,
    false,
    false,
  ]);
  expectPandocToReadAsThePage(texts);
});

test("footnotes that refer to one another, on which pandoc would never end, are read once each", () => {
  const { output } = built("a[^x]\n\n[^x]: b[^y][^x]\n\n[^y]: c[^x]", { to: "djot" });
  expect([...readByPandoc([output])[0].text].sort().join("")).toBe("[[]]^^abcxx");
});

test("in any untrusted document, pandoc finds no live markup, and the text of the page", () => {
  expectPandocToReadAsThePage(fc.sample(documents, { seed: SEED, numRuns: COUNT }));
});

test("pandoc reads the sample with its outputs and its drawings", () => {
  const [{ live, text }] = readByPandoc([built(readFileSync(SAMPLE, "utf8"), { to: "djot" }).output]);
  expect(text).toContain("21/24 = 7/8");
  expect(live.filter((item) => item.startsWith("url data:image/svg+xml"))).toHaveLength(2);
});
