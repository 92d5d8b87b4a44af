import { readFileSync } from "node:fs";
import { DiagnosticError, Source } from "@darn/errors";
import { type Format, type FormatName, fromJson, htmlStylesheet, render, toLsp } from "@darn/render";
import { describe, expect, test } from "vitest";
import { full, lib, main, sources } from "./full.js";
import { rightToLeft } from "./scenes.js";
import { at, edit, error, fix, label } from "./support.js";

const as = (format: FormatName, diagnostic = full) => render(diagnostic, sources, { format });

test("short is one line a diagnostic", () => {
  expect(render([full, error({ message: "two\nlines" })], sources, { format: "short", summary: true })).toBe(
    "src/my file.mini:2:11: warning[comma]: missing `,`\nerror: two lines\n1 error, 1 warning",
  );
});

test("narrated is prose", () => {
  expect(as("narrated")).toMatchInlineSnapshot(`
    "Warning comma: missing \`,\`.
    In src/my file.mini at line 2, column 11, "1 2": between these.
    The line reads "let 😀 = f(1 2);".
    In /lib/f.mini at line 1, column 12, the text through line 2, column 1: defined here.
    Note: it takes two.
    Note: a note.
    Help: some help.
    Fix: insert \`,\`.
    In src/my file.mini at line 2, column 12, insert ",".
    See https://example.com/comma
    Caused by: a cause.
    Related note: bound here.
    In src/my file.mini at line 2, column 5, "😀".
    The line reads "let 😀 = f(1 2);"."
  `);
});

test("markdown is a line of prose and a fenced picture", () => {
  expect(as("markdown")).toMatchInlineSnapshot(`
    "**[warning\\[comma\\]](<https://example.com/comma>):** missing \`,\`

    \`\`\`text
      ╭─ src/my file.mini:2:11
      │
    2 │ let 😀 = f(1 2);
      │            ━━━ between these
      │
      ├─ /lib/f.mini:1:12
      │
    1 │   fn f(a, b) {
      │ ╭────────────╯
    2 │ │ }
      │ ╰─╯ defined here
      │
      ├─ note: it takes two
      ├─ note: a note
      ├─ help: some help
      ├─ see: https://example.com/comma
      ├─ help: insert \`,\`
      ├─ src/my file.mini:2:12
      │
    2 │ let 😀 = f(1, 2);
      │             +
      ╰─
      ↳ caused by: a cause
      ↳ note: bound here
          ╭─ src/my file.mini:2:5
          │
        2 │ let 😀 = f(1 2);
          │     ━━
          ╰─
    \`\`\`"
  `);
});

test("a format of your own can locate spans and make text safe", () => {
  const format: Format = (diagnostics, { locate, safeText, omitted }) =>
    diagnostics.map(({ message }) => `${safeText(message)} ${locate(at(lib, "«}»"))?.end.column} +${omitted}`).join();
  expect(render([error({ message: "\x1b[1mno" }), full], sources, { format, limit: 1 })).toBe("no 2 +1");
});

describe("json", () => {
  test("has offsets, lines and columns", () => {
    const { version, diagnostics, omitted } = JSON.parse(render([full, full], sources, { format: "json", limit: 1 }));
    expect([version, omitted]).toEqual([1, 1]);
    expect(diagnostics[0].labels[1]).toEqual({
      span: { start: 18, end: 21, source: main.name },
      location: { file: main.name, start: { line: 2, column: 11 }, end: { line: 2, column: 14 } },
      message: "between these",
      primary: true,
    });
  });

  test("reads back", () => {
    expect(fromJson(`\ufeff${as("json")}`)).toEqual([full]);
  });

  test("reads back a chain that was too deep to nest", () => {
    let chain = error();
    for (let depth = 0; depth < 100; depth++) chain = error({ causes: [chain] });
    expect(render(fromJson(as("json", chain)))).toBe(render(chain));
  });

  // The file stands for what users have stored, so it must never be written anew.
  test("of version 1 opens whole", () => {
    const stored = readFileSync(new URL("fixtures/diagnostics-v1.json", import.meta.url), "utf8");
    const span = (start: number, end: number) => ({ start, end, source: "a.mini" });
    const styled = (text: string) => [`${text} `, { text: "`x`", style: "code" }, { text: "!" }];
    expect(fromJson(stored)).toStrictEqual([
      {
        severity: "error",
        code: "E1",
        url: "https://example.com/E1",
        message: styled("message"),
        labels: [
          { span: span(0, 3), message: "plain", primary: false, note: "plain note" },
          { span: span(4, 9), message: styled("label"), primary: true, note: styled("label note") },
          { span: { start: 1, end: 1 } },
          { span: { start: 2, end: 5, source: "unknown.mini" } },
        ],
        notes: ["a note", styled("note")],
        help: ["some help", styled("help")],
        fixes: [
          {
            message: styled("fix"),
            applicability: "safe",
            edits: [
              { span: span(0, 3), text: "" },
              { span: span(9, 9), text: ";\n" },
            ],
          },
          { message: "likely", applicability: "maybe", edits: [{ span: span(4, 5), text: "😀" }] },
          { message: "a gap", applicability: "placeholder", edits: [{ span: span(8, 9), text: "value" }] },
        ],
        causes: [{ severity: "bug", message: "a cause", causes: [{ severity: "note", message: "its cause" }] }],
        related: [{ severity: "help", message: "related", labels: [{ span: span(4, 5) }] }],
      },
      { severity: "warning", message: "bare" },
    ]);
  });

  test("of version 1 opens, with fields that this release does not know", () => {
    const stored = '{"version":1,"diagnostics":[{"severity":"note","message":["a",{"text":"b"}],"tags":[]}]}';
    expect(fromJson(stored)).toStrictEqual([{ severity: "note", message: ["a", { text: "b" }] }]);
  });

  const holding = (diagnostic: string) => `{"version":1,"diagnostics":[${diagnostic}]}`;
  const link = '{"severity":"error","message":"","causes":[';

  test.each([
    ["{", "not JSON"],
    ["[]", "$ must be an object"],
    ['{"version":2}', "they are in version 2, and this release reads 1"],
    [holding('{"severity":"fatal"}'), "$.diagnostics[0].severity must be one of bug, error"],
    [holding('{"severity":"bug","message":"","labels":[{"span":{}}]}'), "labels[0].span.start must be a number"],
    [holding(link.repeat(2000) + "]}".repeat(2000)), "more than 32 levels deep"],
  ])("that is faulty is refused (%#)", (json, message) => {
    expect(() => fromJson(json)).toThrow(DiagnosticError);
    expect(() => fromJson(json)).toThrow(message);
  });
});

describe("github", () => {
  test("is one command a diagnostic", () => {
    expect(as("github").split("%0A")).toMatchInlineSnapshot(`
      [
        "::warning file=src/my file.mini,line=2,endLine=2,col=11,endColumn=13,title=comma::missing \`,\`",
        "between these",
        "/lib/f.mini:1:12: defined here",
        "note: it takes two",
        "src/my file.mini:2:5: note: bound here",
        "note: a note",
        "help: some help",
        "caused by: a cause",
        "help: insert \`,\`",
        "see: https://example.com/comma",
      ]
    `);
  });

  test.each([
    ["src\\app\\a.json", "src/app/a.json"],
    ["\\\\?\\C:\\a.json", "C%3A/a.json"],
  ])("writes the path %s with slashes", (name, file) => {
    expect(render(error({ labels: [label(0, 1)] }), new Source("x", { name }), { format: "github" })).toContain(
      ` file=${file},`,
    );
  });

  test("gives no columns for several lines", () => {
    expect(as("github", { severity: "help", message: "hm", labels: [{ span: at(lib, "«{\n}»") }] })).toBe(
      "::notice file=/lib/f.mini,line=1,endLine=2::hm",
    );
  });
});

describe("toLsp", () => {
  const range = (line: number, from: number, to: number) => ({
    start: { line, character: from },
    end: { line, character: to },
  });

  test("counts from 0 and in UTF-16, with related information and quick fixes", () => {
    const uri = "src/my%20file.mini";
    const block = { start: { line: 0, character: 11 }, end: { line: 1, character: 1 } };
    const diagnostic = {
      range: range(1, 11, 14),
      severity: 2,
      source: "mini",
      code: "comma",
      codeDescription: { href: full.url },
      message: "missing `,`\nbetween these\nnote: a note\nhelp: some help\ncaused by: a cause",
      relatedInformation: [
        { location: { uri: "file:///lib/f.mini", range: block }, message: "defined here\nnote: it takes two" },
        { location: { uri, range: range(1, 4, 6) }, message: "note: bound here" },
      ],
    };
    const changes = { [uri]: [{ range: range(1, 12, 12), newText: "," }] };
    const action = { title: "insert `,`", kind: "quickfix", isPreferred: true, diagnostics: [diagnostic] };
    expect(toLsp(full, sources, { tool: { name: "mini" } })).toEqual([
      { uri, diagnostics: [diagnostic], codeActions: [{ ...action, edit: { changes } }] },
    ]);
  });

  test("gives the first document even with nothing to report", () => {
    expect(toLsp([], { "untitled:1": "" })).toEqual([{ uri: "untitled:1", diagnostics: [], codeActions: [] }]);
    expect(toLsp(error(), "", { uri: () => "a:b" })).toMatchObject([
      { uri: "a:b", diagnostics: [{ range: range(0, 0, 0) }] },
    ]);
  });

  test.each([
    ["is out of range", [edit(2, 99, "")]],
    ["overlaps itself", [edit(0, 3, ""), edit(2, 3, "")]],
    ["splits a character", [edit(1, 1, "x")]],
    ["splits a line break", [edit(4, 4, "x")]],
  ])("offers only the words of a fix that %s", (_, edits) => {
    expect(toLsp(error({ fixes: [fix("mend", ...edits)] }), "😀a\r\n")).toMatchObject([
      { codeActions: [], diagnostics: [{ message: "oops\nhelp: mend" }] },
    ]);
  });
});

describe("text stays text", () => {
  const bad = '<b>"\\& ``` ::, %0A [a](b)';
  const source = new Source(bad, { name: bad });
  const diagnostic = error({
    message: [bad, { text: "!", style: '"><b>' }],
    code: bad,
    url: "javascript:alert(1)",
    labels: [label(0, 3, bad)],
  });
  const output = (format: FormatName) => render(diagnostic, source, { format });

  test.each(["html", "svg"] as const)("in %s", (format) => {
    expect(output(format)).not.toMatch(/<b>|href|&(?!amp;|lt;|gt;|quot;)/);
    expect(output(format)).toContain("&lt;b&gt;&quot;\\&amp; ``` ::, %0A");
  });

  test("in html, which reads as the plain picture does", () => {
    const entities: Record<string, string> = { amp: "&", lt: "<", gt: ">", quot: '"' };
    const text = output("html")
      .replace(/<[^>]*>/g, "")
      .replace(/&(\w+);/g, (_, name) => entities[name] ?? "");
    expect(text).toBe(output("pretty"));
  });

  test("in markdown", () => {
    const escaped = '\\<b\\>"\\\\\\& \\`\\`\\` ::, %0A \\[a\\](b)';
    const lines = output("markdown").split("\n");
    expect(lines.slice(0, 3)).toEqual([`**error\\[${escaped}\\]:** ${escaped}!`, "", "````text"]);
    expect(lines.at(-1)).toBe("````");
  });

  test("in github", () => {
    const property = '<b>"\\& ``` %3A%3A%2C %250A [a](b)';
    const data = bad.replace("%", "%25");
    expect(output("github")).toBe(
      `::error file=${property},line=1,endLine=1,col=1,endColumn=3,title=${property}::${data}!%0A${data}%0Asee: javascript:alert(1)`,
    );
  });

  test("in sarif and toLsp, which link to no script", () => {
    expect(output("sarif") + JSON.stringify(toLsp(diagnostic, source))).not.toContain("javascript");
  });
});

test("html keeps each right-to-left string over its own mark", () => {
  const html = render(rightToLeft.diagnostics, rightToLeft.sources, { format: "html" });
  expect(html.match(/(?<=<bdi dir="ltr">).*?(?=<\/bdi>)/g)).toEqual(["&quot;שלום&quot;", "&quot;עולם&quot;"]);
});

test("html has the line height of svg", () => {
  const heightOf = (message: string) => Number(/height="(\d+)"/.exec(as("svg", error({ message })))?.[1]);
  expect(htmlStylesheet()).toContain(`px/${heightOf("a\nb") - heightOf("a")}px`);
});

test("the stylesheet is light and dark, and has a theme's own styles", () => {
  const css = htmlStylesheet({ styles: { "my style": { color: "#123456", italic: true } } });
  expect(css).toContain("@media (prefers-color-scheme: dark)");
  expect(css).toContain("pre.darn .darn-my_20_style { color: #123456; font-style: italic; }");
  expect(as("html", error({ message: [{ text: "x", style: "my style" }] }))).toContain('class="darn-my_20_style"');
});
