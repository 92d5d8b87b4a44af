import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { parse, renderHTML } from "@djot/djot";
import { describe, expect, test } from "vitest";
import { all, built, cell, folderWith, printed } from "./support.js";

const PNG = Uint8Array.of(0x89, 0x50, 0x4e, 0x47);

const LIVE = /<script|<[^>]*evil/;

describe.each([
  ["```=html\n<script>evil()</script>\n```", "raw"],
  ["{#a title=b}\n```=html\n<script>evil()</script>", "raw"],
  ["> a `<script>evil()</script>`{=html}", "raw"],
  ["a[^n]\n\n[^n]: `<img onerror=evil()>`{=html}", "raw"],
  ["[a](javascript:evil())", "link"],
  ["[a]( \x01JaVa\tScRiPt:evil())", "link"],
  ["[a](java\nscript\\:evil())", "link"],
  ["[a](vbscript:evil)", "link"],
  ["[a](data:text/html,evil)", "link"],
  ["<javascript:evil()>", "link"],
  ["<javascript:evil()//a@b>", "link"],
  ["[a][r]\n\n[r]: javascript:evil()", "link"],
  ["[r][]\n\n[r]: java\n  script:evil()", "link"],
  ["![a](javascript:evil())", "image"],
  ["![a](data:text/html;base64,evil)", "image"],
  ['[a]{onclick="evil()"}', "attribute"],
  ['{ONMOUSEOVER="evil()" #a}\n# A', "attribute"],
  ['{style="background:\n  url(evil)"}\na', "attribute"],
  ['a{href="javascript:evil()"}', "attribute"],
  ["{srcdoc=evil}\n::: a\n:::", "attribute"],
  ["{onclick=evil}\n[r]: b\n\n[a][r]", "attribute"],
  [cell("print 1;", "onclick=evil"), "attribute"],
])("%j", (text, kind) => {
  test("is no markup in HTML, and has a warning", () => {
    const { output, diagnostics } = built(text, { toc: true });
    expect(output).not.toMatch(LIVE);
    expect(output.includes("evil")).toBe(kind === "raw" || kind === "link");
    expect(diagnostics).toContainEqual(expect.objectContaining({ severity: "warning", code: `unsafe/${kind}` }));
  });

  test("is no markup in djot", () => expect(renderHTML(parse(built(text, { to: "djot" }).output))).not.toMatch(LIVE));

  test("is kept with trust", () => expect(built(text, { trust: true }).output).toMatch(LIVE));
});

test.each([
  ["a vector<std::string> of <urn:isbn:1>", "a vector&lt;std::string&gt; of &lt;urn:isbn:1&gt;"],
  ["call handlers[*i*](std::cout)", "call handlers[<strong>i</strong>](std::cout)"],
  ["take a[i][j] or b[k][]", "take a[i][j] or b[k][]"],
  ["a `<br>`{=html} tag", "a <code>&lt;br&gt;</code> tag"],
  ["```=latex\n\\input{a}\n```", "<pre><code>\\input{a}\n</code></pre>"],
])("the words of %j are shown, with a warning", (text, html) => {
  const { output, diagnostics } = built(text);
  expect(output.replace(/<\/?span>/g, "")).toContain(html);
  expect(renderHTML(parse(built(text, { to: "djot" }).output))).toContain(html);
  expect(diagnostics).not.toEqual([]);
});

test.each([
  ["a[^n]\n\n[^n]: [b](javascript:evil())\n\n[^n]: c", "a[^1]\n\n[^1]: c\n"],
  ["[r]: `<script>`{=html} \n", "\n"],
  ["a {% [x](javascript:void0)", "a \\{% \\[x\\](javascript\\:void0)\n"],
])("djot has only what was read of %j", (text, written) => expect(built(text, { to: "djot" }).output).toBe(written));

test("a badge from the web leaves its words in its link", () => {
  expect(built("[![passing](https://example.com/a.svg)](ci)").output).toContain('<p><a href="ci">passing</a></p>');
});

test("no setting grants trust", () => {
  expect(built("{trust=true editable=true}\n# A\n\n`<script>`{=html}", { to: "page" }).output).not.toContain("<script");
});

test("harmless links stay, and unknown attributes become data", () => {
  const { output, short } = built(
    "[a](b/c:d#e:f){title=t popover=p} [b](HTTPS://example.com) <a@example.com> <https://example.com/@a>",
  );
  expect(all(output, /<a ([^>]*)>/g)).toEqual([
    'href="b/c:d#e:f" title="t" data-popover="p"',
    'href="HTTPS://example.com"',
    'href="mailto:a@example.com"',
    'href="https://example.com/@a"',
  ]);
  expect(short).toEqual([]);
});

test("a title, a name, code, output and diagnostics stay text", () => {
  const code = 'print "</pre><script>\\u001b\\r"; fn main() -> string { return "<script>"; }';
  const text = `{id="\\"><script>" lang="\\"><script>"}\n# </title><script>\n\n## <script>\n\n${cell(code, 'id="<script>"')}`;
  const { output } = built(text + cell("<script>", ".fails"), { to: "page", toc: true });
  expect(output).not.toContain("<script");
  expect(printed(output)).toEqual(["&lt;/pre&gt;&lt;script&gt;␛␍"]);
});

describe("an image", () => {
  function buildIn(text) {
    const root = folderWith({
      "book/art/a b.png": PNG,
      "book/c.svg": '<?xml version="1.0"?>\n<svg></svg>',
      "book/key.png": "a password",
      "book-2/out.png": PNG,
    });
    symlinkSync("../book-2", join(root, "book/link"));
    return built(text.replace("ROOT", root), { folder: join(root, "book") });
  }

  test("in the folder is embedded", () => {
    const { output, short } = buildIn("![a](art/a%20b.png) ![c][r]\n\n[r]: art/../c.svg");
    expect([all(output, /src="([^;]*);base64,/g), short]).toEqual([["data:image/png", "data:image/svg+xml"], []]);
  });

  test.each([
    ["../book-2/out.png", "outside"],
    ["%2e%2e%2fbook-2/out.png", "outside"],
    ["../absent.png", "outside"],
    ["ROOT/book-2/out.png", "outside"],
    ["link/out.png", "outside"],
    ["file://ROOT/book-2/out.png", "no file in"],
    ["key.png", "no PNG"],
    ["art", "not a plain file"],
    ["absent.png", "no such file"],
    ["a%00.png", "cannot be read"],
    ["https://example.com/a.png", "becomes a link"],
    ["//example.com/a.png", "becomes a link"],
  ])("at %s leaves its words", (path, reason) => {
    const { output, diagnostics } = buildIn(`![words](${path})`);
    expect(output).toMatch(/<p><(span|a)[^>]*>words</);
    expect(diagnostics).toMatchObject([{ labels: [{ message: expect.stringContaining(reason) }] }]);
  });
});
