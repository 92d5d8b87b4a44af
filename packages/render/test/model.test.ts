import { DiagnosticCollection, DiagnosticError } from "@darn/errors";
import { formats, fromJson, render, toLsp } from "@darn/render";
import { describe, expect, test } from "vitest";
import { names, snippets } from "./scenes.js";
import { error, label } from "./support.js";

const rows = (diagnostic, text = "", options = {}) =>
  render(diagnostic, text, { charset: "ascii", ...options }).split("\n");
const resultOf = (diagnostic, text = "") =>
  JSON.parse(render(diagnostic, text, { format: "sarif" })).runs[0].results[0];
const lspOf = (diagnostic, text = "") =>
  toLsp(diagnostic, text).flatMap(({ uri, diagnostics }) => diagnostics.map((each) => ({ uri, ...each })))[0];

const TEN_LINES = "a\nb\nc\nd\ne\nf\ng\nh\ni\nj\n";
const snippet = (start, end) => ({ span: { start, end } });

describe("a snippet", () => {
  test("is not folded, nor is a label in it", () => {
    const picture = rows(error({ labels: [label(0, 19)], snippets: [snippet(0, Infinity)] }), TEN_LINES);
    expect(picture.filter((row) => /^ ?\d/.test(row))).toHaveLength(10);
    expect(picture.join()).not.toContain("...");
  });

  test("keeps a line visible with no mark", () => {
    const diagnostic = error({ labels: [label(10, 11)], snippets: [snippet(0, 0)] });
    expect(rows(diagnostic, TEN_LINES).slice(1)).toEqual([" --> <input>:6:1", "  |", "1 | a", "...", "6 | f", "  | ^"]);
    expect(rows(diagnostic, TEN_LINES, { format: "narrated" })).toContain('Line 1 reads "a".');
    expect(resultOf(diagnostic, TEN_LINES).relatedLocations).toMatchObject([
      { physicalLocation: { region: { startLine: 1 } } },
    ]);
    expect(lspOf(diagnostic, TEN_LINES).relatedInformation).toMatchObject([
      { location: { range: { start: { line: 0 } } } },
    ]);
  });

  test("with no label is the place of the diagnostic", () => {
    const diagnostic = error({ snippets: [snippet(2, 5)] });
    expect(rows(diagnostic, TEN_LINES).slice(1)).toEqual([" --> <input>:2:1", "  |", "2 | b", "3 | c"]);
    expect(rows(diagnostic, TEN_LINES, { format: "short" })).toEqual(["<input>:2:1: error: oops"]);
    expect(rows(diagnostic, TEN_LINES, { format: "github" })).toEqual(["::error file=<input>,line=2,endLine=3::oops"]);
    expect(resultOf(diagnostic, TEN_LINES).locations[0].physicalLocation.region).toMatchObject({
      startLine: 2,
      endLine: 3,
    });
    expect(lspOf(diagnostic, TEN_LINES).range.start.line).toBe(1);
  });

  test("round the label is SARIF's context region", () => {
    const result = resultOf(error({ labels: [label(2, 3)], snippets: [snippet(0, 5)] }), TEN_LINES);
    expect(result.locations[0].physicalLocation.contextRegion).toMatchObject({ startLine: 1, endLine: 3 });
    expect(result.relatedLocations).toBeUndefined();
  });
});

describe("an origin", () => {
  const from = (origin) => error({ origins: [{ source: "lib/a.c", ...origin }] });

  test.each([
    [{ line: 7, column: 3 }, "lib/a.c:7:3"],
    [{ line: 7 }, "lib/a.c:7"],
    [{ column: 3 }, "lib/a.c"],
    [{ line: Number.NaN, column: -1 }, "lib/a.c"],
  ])("%j is written as %s", (origin, text) => {
    expect(render(from(origin))).toBe(`error: oops\n  ╰─ ${text}`);
    expect(rows(from(origin))).toEqual(["error: oops", ` --> ${text}`]);
    expect(render(from(origin), [], { format: "short" })).toBe(`${text}: error: oops`);
    expect(new DiagnosticError(from(origin)).message).toBe(`${text}: oops`);
  });

  test("is the place of a diagnostic with no label", () => {
    const diagnostic = from({ line: 7, column: 3 });
    expect(rows(diagnostic, "", { format: "github" })).toEqual(["::error file=lib/a.c,line=7,col=3::oops"]);
    expect(rows(diagnostic, "", { format: "narrated" })).toContain("In lib/a.c at line 7, column 3.");
    expect(resultOf(diagnostic).locations).toEqual([
      { physicalLocation: { artifactLocation: { uri: "lib/a.c" }, region: { startLine: 7, startColumn: 3 } } },
    ]);
    expect(lspOf(diagnostic)).toMatchObject({ uri: "lib/a.c", range: { start: { line: 6, character: 2 } } });
  });
});

describe("a severity", () => {
  const lint = error({ severity: "warning", severityName: "lint", labels: [label(0, 1)] });

  test.each(formats)("has its other name in %s", (format) => {
    expect(render(lint, "a", { format })).toMatch(/\blint\b/i);
  });

  test("counts as what it is, whatever its name", () => {
    expect(rows(lint, "a", { summary: true }).at(-1)).toBe("1 warning");
    expect([resultOf(lint, "a").level, lspOf(lint, "a").severity]).toEqual(["warning", 2]);
  });

  test("loses its name when a collection changes it", () => {
    expect(rows(new DiagnosticCollection({ warningsAsErrors: true }).add(lint), "a")[0]).toBe("error: oops");
    expect(rows(new DiagnosticCollection().add(lint), "a")[0]).toBe("lint: oops");
  });

  test("with no name leaves the message alone, as text", () => {
    const bare = error({ severityName: "", message: "# oops" });
    expect(["pretty", "short", "markdown"].map((format) => render(bare, "", { format }))).toEqual([
      "# oops",
      "# oops",
      "\\# oops",
    ]);
  });

  test("with no name and no message leaves no heading", () => {
    const group = error({ severityName: "", message: "", labels: [label(0, 1, "here")] });
    expect(rows(group, "a")).toEqual([" --> <input>:1:1", "  |", "1 | a", "  | ^ here"]);
    expect(rows(group, "a", { format: "markdown" })[0]).toBe("```text");
    expect(rows(group, "a", { format: "narrated" })[0]).toBe('In <input> at line 1, column 1, "a": here.');
    expect(rows(group, "a", { format: "short" })).toEqual(["<input>:1:1: here"]);
    expect(lspOf(group, "a").message).toBe("here");
  });
});

test("footers of any level follow the help", () => {
  const footers = [
    { severity: "error", message: "one" },
    { severity: "note", severityName: "see also", message: "two" },
    { severity: "note", severityName: "", message: "three" },
  ];
  const diagnostic = error({ footers, help: ["zero"], labels: [label(0, 0)] });
  const lines = ["help: zero", "error: one", "see also: two", "three"];
  expect(rows(diagnostic).slice(-4)).toEqual(lines.map((line) => `  = ${line}`));
  expect(resultOf(diagnostic).message.text.split("\n").slice(1)).toEqual(lines);
  expect(lspOf(diagnostic).message.split("\n").slice(1)).toEqual(lines);
  expect(rows(diagnostic, "", { format: "github" })[0].split("%0A").slice(1)).toEqual(lines);
  expect(rows(diagnostic, "", { format: "narrated" }).slice(-3)).toEqual(["Error: one.", "See also: two.", "Three."]);
});

test.each([snippets, names])("version 1 of the JSON holds all of $name", ({ diagnostics, sources }) => {
  const json = render(diagnostics, sources, { format: "json" });
  expect(JSON.parse(json).version).toBe(1);
  expect(fromJson(json)).toEqual(diagnostics);
});
