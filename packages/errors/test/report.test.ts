import { report } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { alternatives, at, context, custom, expected, label, literal, recovery, token } from "./trees.js";

const one = (node, options?) => {
  const all = report([node], options);
  expect(all).toHaveLength(1);
  return all[0];
};
const labelsOf = (node) => one(node).labels.map(({ span, message }) => `${span.start}..${span.end} ${message}`);
const closers = [literal(","), literal("]")];

describe("expected and found", () => {
  test.each([
    [[label("value")], "expected value, found `x`"],
    [closers, "expected `,` or `]`, found `x`"],
    [[...closers, { kind: "end" }], "expected `,`, `]` or end of input, found `x`"],
    [[literal("\n"), literal("\r\n")], "expected end of line, found `x`"],
    [[literal("`")], "expected `` ` ``, found `x`"],
    [[], "unexpected `x`"],
  ])("%j", (items, message) => {
    expect(one(expected(items, token("x")))).toMatchObject({
      severity: "error",
      code: "syntax/unexpected-token",
      message,
    });
  });

  test.each([
    [token("12", { label: "number" }), "`12`"],
    [token('"a"', { label: "string" }), "a string"],
    [token("x".repeat(40), { label: "identifier" }), "an identifier"],
    [token("if", { keyword: true }), "keyword `if`"],
    [token("\t"), "a tab (U+0009)"],
    [token("\u00a0"), "a no-break space (U+00A0)"],
    [token("\u200b"), "a zero-width space (U+200B)"],
    [token("“"), "a left curly quote (U+201C)"],
    [token("，"), "a full-width `,` (U+FF0C)"],
    [token("\u2066"), "the invisible character U+2066"],
    [token("\ud800"), "a lone surrogate (U+D800)"],
    [token("é"), "`é`"],
  ])("found %j", (found, words) => {
    expect(one(expected([label("value")], found)).message).toBe(`expected value, found ${words}`);
  });

  test("a look-alike gets help and a fix", () => {
    expect(one(expected(closers, token("，")))).toMatchObject({
      help: [expect.stringContaining("looks like `,`")],
      fixes: [{ edits: [{ span: at(5), text: "," }] }],
    });
  });

  test("the end of the input has its own code, and lies after the last token", () => {
    expect(one(expected(closers)).code).toBe("syntax/unexpected-end");
    expect(labelsOf(expected(closers))).toEqual(["4..4 expected `,` or `]` after this"]);
  });

  test("a long set is shortened, keeps its labels and its closer, and loses nothing", () => {
    const { message, notes } = one(
      expected([..."abcdefg"].map(literal).concat(label("name"), literal(")")), token("x")),
    );
    expect(message).toBe("expected `a`, `b`, `c`, name, `)` or 4 more, found `x`");
    expect(notes).toEqual(["the others are `d`, `e`, `f` and `g`"]);
  });
});

describe("contexts and alternatives", () => {
  const leaf = expected(closers, token("x"));

  test("the innermost context that has begun gets the second label", () => {
    expect(labelsOf(context("file", 0, context("list", 2, context("item", 5, leaf))))).toEqual([
      "5..6 expected `,` or `]`",
      "2..3 in this list",
    ]);
  });

  test("alternatives are one diagnostic, in the context that they share", () => {
    const other = expected([literal("]"), literal("=")], token("x"));
    const node = context("block", 0, alternatives(context("call", 2, leaf), context("binding", 2, other)));
    expect(labelsOf(node)).toEqual(["5..6 expected `,`, `]` or `=`", "0..1 in this block"]);
  });

  test("diagnostics come in source order", () => {
    const tree = [custom({ message: "b" }, at(9)), custom({ message: "a" }, at(1))];
    expect(report(tree).map(({ message }) => message)).toEqual(["a", "b"]);
  });
});

describe("an author's finding", () => {
  test("is an error on its span, unless it says otherwise", () => {
    expect(one(custom({ message: "no" }))).toEqual({
      severity: "error",
      message: "no",
      labels: [{ span: at(5), primary: true }],
    });
    const finding = { severity: "warning", message: "no", code: "E1", notes: ["n"], labels: [{ span: at(1) }] };
    expect(one(custom(finding))).toEqual(finding);
  });

  test("its label, replacement and further labels lie in the span's source", () => {
    const span = { ...at(5), source: "a" };
    expect(
      one(custom({ message: "no", label: "this", replacement: "", labels: [{ span: at(1) }] }, span)),
    ).toMatchObject({
      labels: [{ span, message: "this" }, { span: { start: 1, source: "a" } }],
      fixes: [{ message: "remove it", edits: [{ span, text: "" }], applicability: "maybe" }],
    });
  });

  test("an explanation replaces only what it gives, and cannot make a failure a warning", () => {
    const explanation = { severity: "warning", help: ["try this"] };
    expect(one(expected(closers, token("x"), { explanation }))).toMatchObject({
      severity: "error",
      message: "expected `,` or `]`, found `x`",
      help: ["try this"],
    });
  });
});

describe("a recovery", () => {
  const failure = context("list", 0, expected(closers, token("x")));
  const partner = { span: at(0), text: "[" };
  const inserting = (text) => ({ span: at(4, 4), inserted: literal(text), edit: { span: at(4, 4), text } });
  const removing = (text) => ({ span: at(5), removed: token(text), edit: { span: at(5), text: "" } });
  const replacing = (from, to) => ({ ...removing(from), inserted: literal(to), edit: { span: at(5), text: to } });

  test.each([
    ["missing-separator", inserting(","), "missing `,` between items", "insert `,`"],
    ["missing-token", inserting(":"), "missing `:`", "insert `:`"],
    ["missing-opener", inserting("{"), "missing `{`", "insert `{`"],
    ["missing-closer", { ...inserting("]"), partner }, "unclosed `[`", "insert `]`"],
    ["unclosed-token", { ...inserting('"'), within: "string" }, "unclosed string", 'insert `"`'],
    ["extra-token", removing("x"), "expected `,` or `]`, found `x`", "remove `x`"],
    ["doubled-token", removing(","), "doubled `,`", "remove `,`"],
    ["trailing-separator", removing(","), "trailing `,` after the last item", "remove `,`"],
    ["unmatched-closer", removing(")"), "unmatched `)`", "remove `)`"],
    ["wrong-closer", replacing(")", "]"), "mismatched bracket: expected `]`, found `)`", "replace it with `]`"],
    ["wrong-token", replacing("x", ","), "expected `,` or `]`, found `x`", "replace it with `,`"],
    ["misspelt-keyword", replacing("fi", "if"), "`fi` is not a keyword; did you mean `if`?", "replace it with `if`"],
  ])("%s is told in the author's terms, with its fix", (slip, step, message, fix) => {
    expect(one(recovery({ slip, ...step }, failure))).toMatchObject({
      code: `syntax/${slip}`,
      message,
      fixes: [{ message: fix, edits: [step.edit], applicability: "safe" }],
    });
  });

  test("a missing token is shown where it belongs, with what was found and the context", () => {
    expect(labelsOf(recovery({ slip: "missing-separator", ...inserting(",") }, failure))).toEqual([
      "4..4 expected `,` or `]` after this",
      "5..6 found `x`",
      "0..1 in this list",
    ]);
  });

  test("skipping reads as the plain failure, with no fix", () => {
    expect(one(recovery({ slip: "skipped", span: at(5, 9) }, failure))).toEqual(one(failure));
  });
});

describe("options", () => {
  const node = context("Liste", 0, expected(closers, token("x")));

  test("wording replaces the phrases given, for that call alone", () => {
    const wording = {
      expectedFound: (wanted, found) => `${wanted} erwartet, ${found} gefunden`,
      anyOf: (names) => names.join(" oder "),
      code: (text) => `„${text}“`,
    };
    expect(one(node, { wording })).toMatchObject({
      message: "„,“ oder „]“ erwartet, „x“ gefunden",
      labels: [{ message: "expected „,“ oder „]“" }, { message: "in this Liste" }],
    });
    expect(one(node).message).toBe("expected `,` or `]`, found `x`");
  });

  test("amend has the last word, and sees the node", () => {
    const amend = (diagnostic, mistake) => ({ ...diagnostic, code: `E/${mistake.kind}` });
    expect(one(node, { amend })).toEqual({ ...one(node), code: "E/context" });
  });

  test("the tree is left as it is", () => {
    const before = structuredClone(node);
    report([node]);
    expect(node).toEqual(before);
  });
});
