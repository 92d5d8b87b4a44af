import { type PrintOptions, print } from "@darn/render";
import { afterEach, expect, test, vi } from "vitest";
import { ESC, error, label } from "./support.js";

const diagnostic = error({ code: "E1", url: "https://example.com/E1", labels: [label(0, 1)] });

function printed(stream: { isTTY?: boolean; columns?: number }, options: PrintOptions, text = "x") {
  let output = "";
  const write = (chunk: string) => {
    output += chunk;
  };
  print(diagnostic, text, { env: {}, ...options, stream: { ...stream, write } });
  return output;
}

afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

test.each([
  [true, {}, true],
  [false, {}, false],
  [true, { NO_COLOR: "1" }, false],
  [true, { NO_COLOR: "" }, true],
  [true, { TERM: "dumb" }, false],
  [true, { FORCE_COLOR: "0" }, false],
  [true, { FORCE_COLOR: "off" }, false],
  [true, { NODE_DISABLE_COLORS: "1" }, false],
  [false, { FORCE_COLOR: "" }, true],
  [false, { FORCE_COLOR: "1", NODE_DISABLE_COLORS: "1" }, true],
  [false, { FORCE_COLOR: "1" }, true],
  [false, { FORCE_COLOR: "1", NO_COLOR: "1" }, true],
])("with isTTY %s and %j, colour is %s", (isTTY, env, color) => {
  expect(printed({ isTTY }, { env }).includes(ESC)).toBe(color);
});

test.each([
  [true, {}, false],
  [true, { TERM_PROGRAM: "WezTerm" }, true],
  [true, { VTE_VERSION: "7600" }, true],
  [false, { VTE_VERSION: "7600", FORCE_COLOR: "1" }, false],
  [true, { VTE_VERSION: "7600", FORCE_HYPERLINK: "0" }, false],
])("with isTTY %s and %j, links are %s", (isTTY, env, links) => {
  expect(printed({ isTTY }, { env }).includes("]8;;")).toBe(links);
});

test("options win over what is detected, unless they are undefined", () => {
  expect(printed({ isTTY: true }, { color: false })).not.toContain(ESC);
  expect(printed({ isTTY: true }, { color: undefined })).toContain(ESC);
  expect(printed({}, { color: true, env: { NO_COLOR: "1" } })).toContain(ESC);
});

test("the width is the stream's, but not for a document", () => {
  const text = "x".repeat(80);
  expect(printed({ columns: 40 }, {}, text)).toContain(`1 │ ${"x".repeat(35)}…\n`);
  expect(printed({ columns: 0 }, { env: { COLUMNS: "40" } }, text)).toContain(`1 │ ${"x".repeat(35)}…\n`);
  expect(printed({ columns: 40 }, { format: "markdown" }, text)).toContain("x".repeat(80));
});

test("a dumb terminal gets ASCII", () => {
  expect(printed({ isTTY: true }, { env: { TERM: "dumb" } })).toContain(" --> ");
});

test("standard error gets the text with a line break, and nothing if there is none", () => {
  const write = vi.spyOn(process.stderr, "write").mockReturnValue(true);
  print([]);
  print(error(), [], { color: false });
  expect(write.mock.calls).toEqual([["error: oops\n"]]);
});

test("the console stands in where there is no process", () => {
  const log = vi.spyOn(console, "error").mockReturnValue();
  vi.stubGlobal("process", undefined);
  print(error());
  vi.unstubAllGlobals();
  expect(log.mock.calls).toEqual([["error: oops"]]);
});
