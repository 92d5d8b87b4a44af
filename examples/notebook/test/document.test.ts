import { applyFixes } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { all, built, cell, printed, quoted } from "./support.js";

describe("a fence that djot misreads", () => {
  test.each([
    ["```mini {#a}\nprint 1;\n```", "1:1", "inline code"],
    ["```mini title\nprint 1;\n\nprint 2;\n```", "1:1", "inline code"],
    ["~~~ mini title\nprint 1;\n~~~", "1:1", "text"],
    ["Try this:\n```mini\nprint 1;\n```", "2:1", "inline code"],
    ["- Try this:\n  ```mini\n  print 1;\n  ```", "2:3", "inline code"],
    ["> 1. ```mini a\n>    print 1;\n>    ```", "1:6", "inline code"],
    ["{#two words}\n```mini\nprint 1;\n```", "2:1", "inline code"],
    ["```{.mini}\nprint 1;\n```", "1:1", "code in the language `{.mini}`"],
    ["```Mini\nprint 1;\n```", "1:1", "code in the language `Mini`"],
    ["```text\nunclosed\n\n```mini\nprint 1;\n```", "4:1", "a line of code"],
  ])("%j is one warning", (text, place, as) => {
    expect(built(text).short).toEqual([`${place}: warning[djot/misread-fence]: djot reads this fence as ${as}`]);
  });

  test.each(["```mini {#a}\nprint 1;\n```", "Try this:\n```mini\nprint 1;\n```"])(
    "%j has a fix, in a quote too",
    (text) => {
      for (const { source, diagnostics } of [built(text), built(quoted(text).replaceAll("\n", "\r\n"))]) {
        const fixed = built(applyFixes(source, diagnostics, { applicability: "maybe" }).text);
        expect([printed(fixed.output), fixed.short]).toEqual([["1"], []]);
      }
    },
  );

  test.each([
    "````djot\n```mini a\nprint 1;\n```\n````",
    "```a `b` c``` is code",
    "a ```b\n``` c",
    "```minimal\n```",
    "```ini\n```",
  ])("%j is none", (text) => expect(built(text).short).toEqual([]));
});

test.each([
  ["a\n\n> ```mini\n> print 1;\n\nb\n", "3:3: warning[djot/warning]: unclosed code block"],
  ["```mini\nprint 1;\n", "1:1: warning[djot/warning]: unclosed code block"],
  ["::: a\nb", "1:1: warning[djot/warning]: unclosed div"],
  ["😀 `b\nc", "1:3: warning[djot/warning]: unclosed verbatim"],
  ["a {.b}", "1:6: warning[djot/warning]: ignoring unattached attribute"],
  ["a\r\n\r\n[b][constructor]", "3:1: warning[djot/unknown-label]: reference `constructor` not found"],
  ["a[^constructor]", "1:2: warning[djot/unknown-label]: footnote `constructor` not found"],
  [
    "a\n\n[^a]: b[^a]",
    "3:1: warning[djot/unused-footnote]: the footnote `a` is not shown, as the text never refers to it",
  ],
  [
    "```mnii\nprint 1;\n```",
    "1:4: warning[cell/unknown-language]: this block is in the language `mnii`, so it does not run",
  ],
  [cell("", "#maths") + cell('import "math";', ".fails"), "8:8: warning[cell/unknown]: unknown cell `math`"],
  ["[^a]: b\n\n[^a]: c\n\nd[^a]", "1:1: warning[djot/ignored]: djot leaves out this footnote"],
  ["| a |\n^ kept\n\nb\n\n^ lost", "6:3: warning[djot/ignored]: djot leaves out this caption"],
  ["{#a}\nb\n\n{#a}\nc", "4:3: warning[djot/duplicate-id]: the id `a` is taken"],
  ["{toc=yes}\n# A", "1:2: warning[djot/setting]: the setting `toc` is ignored"],
  ["{max-steps=999999999999}\n# A", "1:2: warning[djot/setting]: the setting `max-steps` is ignored"],
])("%j builds, with a warning", (text, warning) => {
  expect(built(text)).toMatchObject({ output: expect.any(String), short: [warning] });
});

test.each([
  ["quotes", `${"> ".repeat(9000)}a`, "limit/nesting"],
  ["spans", `${"[".repeat(9000)}a${"]{.b}".repeat(9000)}`, "limit/nesting"],
  ["sections", `${"#".repeat(9000)} a`, "limit/nesting"],
  ["characters", "a".repeat(4_000_001), "limit/length"],
])("too many %s are an error", (_, text, code) => {
  expect(built(text)).toMatchObject({ output: undefined, diagnostics: [{ code }] });
});

test("ids differ, and links follow them", () => {
  const { output, short } = built(`# fib\n\n${cell("", "#fib")}# fn1\n\n# fib\n\n[fib][] a[^n] b[^n]\n\n[^n]: c`);
  expect(all(output, / id="([^"]*)"/g)).toEqual(["fib-1", "fib", "fn1-1", "fib-1-1", "fnref1", "fn1"]);
  expect(output).toContain('<a href="#fib-1">fib</a>');
  expect(short).toEqual([]);
});

test("symbols are the hook's text, or emoji, or as written", () => {
  const symbols = (name) => ({ version: "<1.0>", tada: "hooray" })[name.replace("constructor", "")];
  const text = ":smile: :+1: :version: :tada: :nothing: :constructor: a:b:c `:smile:`";
  expect(built(text, { symbols }).output).toContain(
    "😄 👍 &lt;1.0&gt; hooray :nothing: :constructor: a:b:c <code>:smile:</code>",
  );
});

test.each([
  ["see ![a](U) and ![b](U)", "<p>see <img> and <img></p>"],
  ["> one\n> two ![a](U)", "<p>one\ntwo <img></p>"],
  ["# The ![a](U)", ">The <img><a"],
  ["| an ![a](U) |", "<td>an <img></td>"],
  ["*an ![a](U)*, [![b](U)](c)", '<strong>an <img></strong>, <a href="c"><img></a>'],
])("the words before an image stay: %j", (text, html) => {
  expect(built(text.replaceAll("U", "data:image/png;base64,")).output?.replace(/<img[^>]*>/g, "<img>")).toContain(html);
});

test("the brackets before a brace stay, unless it opens attributes", () => {
  expect(built("int a[3]{1, 2} [b]{} [c]{.d}").output).toContain(
    'a<span>[3]</span>{1, 2} <span>b</span> <span class="d">c</span>',
  );
});
