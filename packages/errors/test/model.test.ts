import { runInNewContext } from "node:vm";
import { Catalogue, DiagnosticCollection, DiagnosticError, didYouMean, Source, toDiagnostic } from "@darn/errors";
import { describe, expect, test } from "vitest";

const at = (start, message, rest = {}) => ({
  severity: "error",
  message,
  labels: [{ span: { start, end: start + 1, source: rest.source } }],
  ...rest,
});

describe("didYouMean", () => {
  const names = ["as", "if", "in", "y", "end", "null", "true", "while", "return", "returns", "function"];

  test.each([
    ["whlie", "while"],
    ["True", "true"],
    ["NULL", "null"],
    ["fi", "if"],
    ["ned", "end"],
    ["nul", "null"],
    ["Retrun", "return"],
    ["funtcoin", "function"],
    ["x", undefined],
    ["a", undefined],
    ["it", undefined],
    ["", undefined],
    ["None", undefined],
    ["while", undefined],
    ["banana", undefined],
  ])("%j suggests %j", (word, name) => {
    expect(didYouMean(word, names)).toBe(name);
  });

  test("the nearest wins, then the first", () => {
    expect(didYouMean("counter", new Set(["mounted", "counted", "counters"]))).toBe("counted");
    expect(didYouMean("counter", ["counted", "Counter"])).toBe("Counter");
  });
});

describe("Catalogue", () => {
  const catalogue = new Catalogue({
    E1: {
      severity: "error",
      message: ({ name }) => `unknown name ${name}`,
      help: ({ near }) => near && `did you mean ${near}?`,
      url: "https://example.com/E1",
      explanation: "Names must be declared.",
    },
    W1: { severity: "warning", message: "empty block" },
  });

  test("builds a diagnostic from fields and details", () => {
    expect(catalogue.create("E1", { name: "a", near: "b" }, { notes: ["n"], help: ["declare it"] })).toEqual({
      severity: "error",
      code: "E1",
      message: "unknown name a",
      url: "https://example.com/E1",
      notes: ["n"],
      help: ["did you mean b?", "declare it"],
    });
    expect(catalogue.create("E1", { name: "a" })).not.toHaveProperty("help");
    expect(catalogue.create("W1")).toStrictEqual({ severity: "warning", code: "W1", message: "empty block" });
  });

  test("looks up its own codes only", () => {
    expect(catalogue.codes).toEqual(["E1", "W1"]);
    expect(catalogue.entry("E1").explanation).toBe("Names must be declared.");
    expect(catalogue.entry("constructor")).toBeUndefined();
    expect(() => catalogue.create("E2")).toThrow('no code "E2"');
  });
});

describe("DiagnosticError", () => {
  test("lists its diagnostics with their places, errors first", () => {
    const source = new Source("a\nbc", { name: "x.ini" });
    const diagnostics = [at(0, "odd", { severity: "warning" }), at(3, "bad"), at(0, "far", { source: "y.ini" })];
    const error = new DiagnosticError(diagnostics, { source, cause: 7 });
    expect(error).toBeInstanceOf(Error);
    expect(error).toMatchObject({ name: "DiagnosticError", diagnostics, source, cause: 7 });
    expect(error.message).toBe("x.ini:2:2: bad\ny.ini: far\nx.ini:1:1: warning: odd");
  });

  test("does without a source or a name", () => {
    expect(new DiagnosticError(at(1, "bad")).message).toBe("bad");
    expect(new DiagnosticError(at(1, "bad"), { source: "ab" }).message).toBe("1:2: bad");
  });

  test("keeps its message short", () => {
    expect(new DiagnosticError(Array(25).fill(at(0, "bad"))).message).toBe(`${"bad\n".repeat(10)}and 15 more`);
  });
});

describe("toDiagnostic", () => {
  const outline = ({ message, causes }) => (causes ? [message, ...causes.map(outline)] : message);
  const revoked = Proxy.revocable({}, {});
  revoked.revoke();
  const circular = Object.create(null);
  circular.self = circular;

  test.each([
    [new TypeError("a", { cause: new Error("b", { cause: "c" }) }), ["TypeError: a", ["b", "c"]]],
    [new AggregateError([new Error("a"), "b"], "all", { cause: "c" }), ["AggregateError: all", "a", "b", "c"]],
    [runInNewContext("new RangeError('far')"), "RangeError: far"],
    [new Error(), "an error with no message was thrown"],
    [undefined, "the value undefined was thrown"],
    ["", 'the value "" was thrown'],
    [Symbol("s"), "the value Symbol(s) was thrown"],
    [{ status: 404 }, 'the value {"status":404} was thrown'],
    [circular, "the value [object Object] was thrown"],
  ])("case %#", (thrown, expected) => {
    expect(outline(toDiagnostic(thrown))).toEqual(expected);
  });

  test("survives a value that throws when read", () => {
    expect(toDiagnostic(revoked.proxy).message).toBe("a value was thrown that cannot be read");
  });

  test("ends at a cycle", () => {
    const inner = new Error("inner");
    inner.cause = new Error("outer", { cause: inner });
    expect(outline(toDiagnostic(inner.cause))).toEqual(["outer", "inner"]);
  });

  test("cuts an endless chain, and says so", () => {
    const endless = () => Object.defineProperty(new Error("again"), "cause", { get: endless });
    expect(JSON.stringify(toDiagnostic(endless()))).toContain("further causes are left out");
  });

  test("keeps a code, and all that a DiagnosticError carries", () => {
    const [warning, error] = [at(0, "odd", { severity: "warning" }), at(1, "bad")];
    const cause = Object.assign(new Error("gone"), { code: "ENOENT" });
    expect(toDiagnostic(new DiagnosticError([warning, error], { cause }))).toEqual({
      ...error,
      related: [warning],
      causes: [{ severity: "error", message: "gone", code: "ENOENT" }],
    });
  });
});

describe("DiagnosticCollection", () => {
  const warning = (code) => ({ severity: "warning", code, message: code });

  test("merges, drops duplicates and counts", () => {
    const other = new DiagnosticCollection().add([{ message: "W1", code: "W1", severity: "warning" }, at(1, "a")]);
    const all = new DiagnosticCollection().add(warning("W1"));
    expect(all.hasErrors).toBe(false);
    all.add(other).add(at(2, "a")).add(all);
    expect([all.count(), all.count("error"), all.count("warning"), all.count("note")]).toEqual([3, 2, 1, 0]);
    expect(all.hasErrors).toBe(true);
  });

  test("ignores and raises codes", () => {
    const all = new DiagnosticCollection({ severities: { W1: "ignore", W2: "warning" }, warningsAsErrors: true });
    all.add(["W1", "W2", "constructor"].map(warning));
    expect([...all].map(({ code, severity }) => `${code} ${severity}`)).toEqual(["W2 warning", "constructor error"]);
  });

  test("sorts by source, primary place and gravity", () => {
    const labels = [{ span: { start: 0, end: 1 } }, { span: { start: 20, end: 21 }, primary: true }];
    const all = new DiagnosticCollection().add([
      { severity: "error", message: "6" },
      at(0, "5", { source: "b" }),
      at(0, "4", { labels }),
      at(10, "3", { severity: "note" }),
      at(10, "2"),
      at(9, "1"),
    ]);
    expect(all.sorted().map(({ message }) => message)).toEqual([..."123456"]);
  });
});
