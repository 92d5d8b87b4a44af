import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { parse, renderHTML } from "@djot/djot";
import { describe, expect, test } from "vitest";
import { all, built, cell, folderWith, printed, quoted, SAMPLE } from "./support.js";

const sample = readFileSync(SAMPLE, "utf8");

test("the sample builds to a page that needs no other file", () => {
  const { output, short } = built(sample, { to: "page" });
  expect(short).toEqual([]);
  expect(output).toMatch(/^<!doctype html>.*lang="en".*<title>A little mini<\/title>.*🐢.*<svg.*error\[E0203\]/s);
  expect(output).toContain('<span class="darn-keyword">fn</span> gcd(');
  expect(printed(output)).toContain("18/24 = 3/4\n19/24 = 19/24\n20/24 = 5/6\n21/24 = 7/8");
  expect(output).not.toMatch(/<script|<link|url\(|@import| src=/);
  expect(all(output, / id="([^"]*)"/g)).toEqual(expect.arrayContaining(all(output, / href="#([^"]*)"/g)));
});

describe("the table of contents", () => {
  const TEXT = "# T\n\n## A *b* [c](d)\n\n#### D\n\n### E\n\n{.unlisted}\n## F\n\n## G :tada:\n";
  const shape = (text, options = {}) =>
    built(text, { to: "toc", ...options })
      .output?.replaceAll("<ol>", "(")
      .replaceAll("</ol>", ")")
      .replace(/<[^>]*>|\n/g, "");

  test.each([
    [TEXT, {}, "(A b c(DE)G 🎉)"],
    [TEXT, { tocTitle: true }, "(T(A b c(DE)G 🎉))"],
    [TEXT, { tocDepth: 2 }, "(A b cG 🎉)"],
    [`{toc-title=true toc-depth=2}\n${TEXT}`, {}, "(T(A b cG 🎉))"],
    [`{toc-title=true}\n${TEXT}`, { tocTitle: false }, "(A b c(DE)G 🎉)"],
    ["# One\n\n# Two", {}, "(OneTwo)"],
    ["No headings.", {}, ""],
  ])("of %j with %j", (text, options, expected) => expect(shape(text, options)).toBe(expected));

  test("is there if asked for, and the command line wins", () => {
    const has = (text, toc) => built(text, { toc }).output?.includes("<nav");
    const asking = `{toc=true}\n${TEXT}`;
    expect([has(TEXT), has(TEXT, true), has(asking), has(asking, false)]).toEqual([false, true, true, false]);
  });

  test("stands under the title, or else first", () => {
    const order = (text) => all(built(text, { toc: true }).output, /<(nav|h1|h2)/g).join(" ");
    expect([order("# T\n\n## A"), order("## A\n\n## B")]).toEqual(["h1 nav h2", "nav h2 h2"]);
  });
});

test("a document can choose its theme, and lower its step limit", () => {
  expect(built("{theme=dark}\n# A", { to: "page" }).output).toContain('<html class="nb-page darn-dark">');
  expect(built(`{max-steps=5}\n# A\n\n${cell("while true {}")}`).short[0]).toContain("within 5 steps");
});

describe("the title and the attributes", () => {
  const VALUE = "it's $(echo no) `echo no` $HOME; !";
  const TEXT = `{author="${VALUE}" PATH=x last-seen=now}\n# A _title_\n\n{#b .c}\n## B\n\n${cell("broken")}`;

  test("as JSON, with no cell run", () => {
    const attributes = { author: VALUE, PATH: "x", "last-seen": "now" };
    expect(JSON.parse(built(TEXT, { to: "json" }).output)).toEqual({
      title: "A title",
      attributes,
      headings: [
        { level: 1, text: "A title", id: "A-title", attributes },
        { level: 2, text: "B", id: "b", attributes: { class: "c" } },
      ],
    });
  });

  test("as variables, which a shell reads back unchanged", () => {
    const names = ["TITLE", "ATTR_AUTHOR", "ATTR_PATH", "ATTR_LAST_SEEN", "HEADINGS", "HEADING_2_ATTR_CLASS"];
    const script = `${built(TEXT, { to: "shell" }).output}printf '%s\\n' ${names.map((name) => `"$NOTEBOOK_${name}"`).join(" ")}`;
    expect(execFileSync("sh", ["-c", script], { encoding: "utf8" })).toBe(`A title\n${VALUE}\nx\nnow\n2\nc\n`);
  });
});

describe("djot", () => {
  test("of a trusted document is the author's text, with the outputs put in", () => {
    const text = `Some  *text*\\\n:tada:\n\n${quoted(cell('print "a\\n\\nb";\n\nfn main() -> int { return 2; }', "#a"))}`;
    expect(
      built(`${text}\n${cell("", "#b .hidden")}${cell("print 1 / 0;", ".fails")}`, { to: "djot", trust: true }).output,
    ).toMatchInlineSnapshot(`
      "Some  *text*\\
      🎉

      > {#a}
      > \`\`\`mini
      > print "a\\n\\nb";
      >
      > fn main() -> int { return 2; }
      > \`\`\`
      >
      > {.output}
      > \`\`\`
      > a
      >
      > b
      > \`\`\`
      >
      > {.result}
      > \`\`\`
      > 2
      > \`\`\`
      >

      {% a cell that shows nothing %}

      {.fails}
      \`\`\`mini
      print 1 / 0;
      \`\`\`

      {.diagnostics}
      \`\`\`
      error[E0401]: division by zero
         ╭─ book.dj:19:7
         │
      19 │ print 1 / 0;
         │       ━━━━━ the right side is zero
         ╰─
      \`\`\`

      "
    `);
  });

  test("of any other makes the same page", () => {
    const text = [
      "{#top author=me}\n# A *title*",
      '_Some_ {=marked=} [text]{.a}, `code` and $`x`,\\\n[a link](a_b.html), <https://a.b> and a note[^n] -- "quoted".',
      "(iv) a\n(v) b\n\n    - c\n    - d",
      "- [x] done\n- [ ] not",
      ": term\n\n  > its meaning",
      "::: note\n| a | `b|c` |\n|:--|--:|\n| 1 | 2 |\n^ caption\n\n* * *\n:::",
      "[^n]: one\n\n  ```c\n  two\n  ```",
    ].join("\n\n");
    expect(built(built(text, { to: "djot" }).output)).toMatchObject({ output: built(text).output, short: [] });
  });

  test("names an image by its path", () => {
    const folder = folderWith({ "a.svg": "<svg></svg>" });
    expect(built("![a](a.svg)", { to: "djot", folder }).output).toBe("![a](a.svg)\n");
  });

  test.each([false, true])("keeps trailing blanks in code and in output, with trust %s", (trust) => {
    const text = quoted(`\`\`\`diff\n- a \t\n  \n\`\`\`\n\n${cell('print "b  "; ')}`);
    const page = built(text, { trust }).output;
    expect([page, printed(page)]).toEqual([expect.stringMatching(/- a \t\n {2}\n<.*; <\/code>/s), ["b  "]]);
    expect(all(renderHTML(parse(built(text, { to: "djot", trust }).output)), /<code[^>]*>([^<]*)/g)).toEqual([
      "- a \t\n  \n",
      'print "b  "; \n',
      "b  \n",
    ]);
  });

  test.each([false, true])(
    "keeps what a cell prints inside its block, and what follows outside, with trust %s",
    (trust) => {
      const code = 'print "```\\n````=html\\n<script>\\n:::\\r# a"; forward(1.0);';
      const { output } = built(`::: a\n- \`\`\`\`\`mini\n  ${code}\n  \`\`\`\`\`\n  after\n:::\n`, {
        to: "djot",
        trust,
      });
      expect(all(renderHTML(parse(output)), /<(\/?\w+)/g).join(" ")).toBe(
        "div ul li pre code /code /pre pre code /code /pre p img /p p /p /li /ul /div",
      );
    },
  );

  test("has each drawing as an image", () => {
    const images = all(built(sample, { to: "djot" }).output, /\(data:image\/svg\+xml;base64,(.*)\)/g).map(atob);
    expect(images).toEqual(Array(2).fill(expect.stringMatching(/^<svg xmlns=.*<\/svg>$/)));
  });
});
