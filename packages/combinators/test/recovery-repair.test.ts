import {
  blockComment,
  choice,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  optional,
  quoted,
  regex,
  repeat,
  separated,
  seq,
  token,
} from "@darn/combinators";
import { assertErrors, marked } from "@darn/combinators/testing";
import { applyFixes, plainText, report, walk } from "@darn/errors";
import { describe, expect, test } from "vitest";
import { ini, plainJson, script } from "./support/grammars.js";

/** Checks the one diagnostic, that its fix gives `fixed`, and that the recovered value is that of `fixed`. */
function mends(parser, text, message, fixed, applicability) {
  const { source } = marked(text);
  const result = assertErrors(parser, text, { messages: [message] });
  const diagnostics = report(result.errors);
  expect(result.status).toBe("recovered");
  expect(applyFixes(source, diagnostics, { applicability: "maybe" }).text).toBe(fixed);
  expect(result.value).toEqual(parser.parseOrThrow(fixed));
  expect(diagnostics[0].fixes[0].applicability).toBe(applicability);
}

describe("single tokens, in a grammar that says nothing of recovery", () => {
  test.each([
    ["[1«» 2]", "missing `,` between items", "[1, 2]", "safe"],
    ["[1«» 2 3 4 5 6 7]", "missing `,` between items", "[1, 2, 3, 4, 5, 6, 7]", "safe"],
    ['{"a"«» 1}', "missing `:`", '{"a": 1}', "safe"],
    ["[1,«,»2]", "doubled `,`", "[1,2]", "safe"],
    ["[1«,»,,2]", "doubled `,`", "[1,2]", "safe"],
    ["[1, 2«,»]", "trailing `,` after the last item", "[1, 2]", "safe"],
    ["[1, «@» 2]", "expected value, found `@`", "[1, 2]", "maybe"],
    ["[1«;» 2]", "expected `,` or `]`, found `;`", "[1, 2]", "safe"],
    ["[1, 2«}»", "mismatched bracket: expected `]`, found `}`", "[1, 2]", "safe"],
    ["[1]«]»", "unmatched `]`", "[1]", "maybe"],
    ["[«ture»]", "`ture` is not a keyword; did you mean `true`?", "[true]", "safe"],
    ['{"a": [1, 2«»', "unclosed `[`", '{"a": [1, 2]}', "maybe"],
    ["[«full»]", "`full` is not a keyword; did you mean `null`?", "[null]", "maybe"],
    ["[«.5»]", "`.5` is not a valid number", "[0.5]", "maybe"],
    ["[1, 23«»", "unclosed `[`", "[1, 23]", "maybe"],
    ["[«$»5]", "expected value or `]`, found `$`", '["$5"]', "maybe"],
  ])("JSON: %s", (text, message, fixed, applicability) => mends(plainJson, text, message, fixed, applicability));

  test.each([
    ["«whlie» n > 0 do n = 0 end", "`whlie` is not a keyword; did you mean `while`?", "while n > 0 do n = 0 end"],
    [
      "«whlie» (a + b + c + d) do n = 0 end",
      "`whlie` is not a keyword; did you mean `while`?",
      "while (a + b + c + d) do n = 0 end",
    ],
    ["if n > 0«» n = 0 end", "missing `then`", "if n > 0 then n = 0 end", "maybe"],
    ["local x«» 1", "missing `=`", "local x = 1"],
    ["while n do\n  f(n)«»\n", "unclosed `while`", "while n do\n  f(n)\nend\n", "maybe"],
  ])("keywords: %j", (text, message, fixed, applicability = "safe") =>
    mends(script, text, message, fixed, applicability),
  );

  test.each([
    ["[log«»\nlevel = 1\n", "unclosed `[`", "[log]\nlevel = 1\n"],
    ["[log]«» level = 1\nsize = 2\n", "missing end of line", "[log]\nlevel = 1\nsize = 2\n"],
    ["[log]«» level = 1\r\nsize = 2\r\n", "missing end of line", "[log]\r\nlevel = 1\r\nsize = 2\r\n"],
  ])("lines: %j", (text, message, fixed) => mends(ini, text, message, fixed, "safe"));

  test("a second mistake a few tokens on is not folded into the first", () => {
    assertErrors(script, "local a«» 1\nf(2 + 3 + 4«»\nlocal b = 1", { messages: ["missing `=`", "unclosed `(`"] });
    assertErrors(plainJson, "[\n1«»\n2«»\n3\n]");
    assertErrors(plainJson, "[1«» 2]\n«@»");
    expect(assertErrors(plainJson, "[1«» 2,\n3«» 4]").value).toEqual([1, 2, 3, 4]);
  });

  test("one slip throughout a line is one error, whose fix mends every place", () => {
    mends(plainJson, "[«'a'», 'b']", /must start and end with/, '["a", "b"]', "safe");
  });

  test("a second document is reported, and never merged into the first", () => {
    const { value, errors } = assertErrors(plainJson, '{"a": 1}\n«{»"a": 2}', {
      messages: ["expected end of input, found `{`"],
    });
    expect(value).toEqual({ a: 1 });
    expect(report(errors)[0].fixes).toBeUndefined();
  });

  test("a number with more glued to it is one malformed token", () => {
    assertErrors(plainJson, "[«12abc», 0, 0, «1.2.3», 3, 4]", {
      messages: ["`12abc` is not a valid number", "`1.2.3` is not a valid number"],
    });
  });
});

describe.each([
  [
    "a regular expression",
    regex(/"(?:[^"\\\n\t]|\\["\\nt])*"/)
      .map((text) => JSON.parse(text))
      .label("string"),
  ],
  [
    "a token",
    token(delimited('"', repeat(choice(/[^"\\\n\t]+/, seq("\\", /["\\nt]/))), '"'))
      .matchedText()
      .map((text) => JSON.parse(text))
      .label("string"),
  ],
])("a damaged string, written as %s", (_, string) => {
  const pairs = delimited("{", separated(seq(string, ":", string), ","), "}").skipping(/\s+/);

  test.each([
    ['{"a": "b«»,\n "c": "d"}', "unclosed string", '{"a": "b",\n "c": "d"}', "safe"],
    ['{"a«»: "b", "c": "d"}', "unclosed string", '{"a": "b", "c": "d"}', "safe"],
    ["{\"a\": «'b'»}", 'this string must start and end with `"`', '{"a": "b"}', "safe"],
    ['{"a": «two words»}', 'this string must start and end with `"`', '{"a": "two words"}', "maybe"],
    ['{"a": "b«\t»c"}', "unexpected tab (U+0009) in this string", '{"a": "b\\tc"}', "safe"],
    ['{"a": "say «"»hi" now"}', 'unexpected `"` in this string', '{"a": "say \\"hi\\" now"}', "maybe"],
  ])("%j", (text, message, fixed, applicability) => mends(pairs, text, message, fixed, applicability));

  test("bad escapes are one error inside the string", () => {
    const text = String.raw`{"a": "C:\Users\me"}`;
    const { value, errors } = pairs.parse(text);
    expect(value).toEqual([["a", ":", String.raw`C:\Users\me`]]);
    const [{ labels }, ...others] = report(errors);
    expect(others).toEqual([]);
    expect(["\\", "U"]).toContain(text.slice(labels[0].span.start, labels[0].span.end));
  });
});

test.each([
  ["a regular expression", /\/\*[\s\S]*?\*\//],
  ["a nested comment", blockComment("/*", "*/", { nested: true })],
])("an unclosed comment is one error that points at its start, as %s", (_, comment) => {
  const numbers = separated(integer(), "/").skipping(choice(/\s+/, comment));
  const { value, errors } = assertErrors(numbers, "1 / 2 /* 3«» / 4", { messages: [/^unclosed/] });
  expect(value).toEqual([1, 2, 4]);
  expect(report(errors)[0].labels[1].span).toEqual({ start: 6, end: 8 });
});

describe("brackets go where the indentation says", () => {
  const document = { a: { b: { c: 1, d: [1, 2] }, e: 2 }, f: [{ g: 1 }, { h: [[1], [2]] }], i: { j: 3 }, k: 4 };
  const lines = JSON.stringify(document, null, 2).split("\n");
  const bracketLines = lines.flatMap((line, index) => (/[[\]{}]/.test(line) ? [[index + 1, line.trim()]] : []));

  test.each(bracketLines)("without the bracket of line %i, %s", (line) => {
    const text = lines.with(line - 1, lines[line - 1].replace(/[[\]{}]/, "")).join("\n");
    const { value, errors } = plainJson.parse(text);
    expect(report(errors)).toHaveLength(1);
    expect(value).toEqual(document);
    expect(applyFixes(text, report(errors), { applicability: "maybe" }).text.replace(/ +$/gm, "").trimEnd()).toBe(
      lines.join("\n"),
    );
  });

  test("several that come to light only at the end are each placed", () => {
    const text = '{\n  "a": {\n    "x": 1«»,\n  "b": {\n    "y": 2«»,\n  "c": 3\n}';
    expect(assertErrors(plainJson, text).value).toEqual({ a: { x: 1 }, b: { y: 2 }, c: 3 });
  });

  test("closers that stay unnoticed for long do not use up the budget of later repairs", () => {
    const entry = (index) =>
      `  "k${index}": {\n    "list": [\n      {\n        "a": 1\n      ,\n      {}\n    ]\n  ,\n`;
    const { value, errors } = plainJson.parse(
      `{\n${Array.from({ length: 300 }, (_, index) => entry(index)).join("")}  "end": 0\n}`,
      { effort: 10 },
    );
    expect(report(errors).map(({ fixes }) => fixes[0].edits[0].text.trim())).toEqual(Array(600).fill("}"));
    expect(Object.keys(value)).toHaveLength(301);
  });

  test("a mistake at the end of a long text is mended though a bracket is oddly indented at its start", () => {
    const items = JSON.stringify(Array(400).fill({ rows: [{ a: 1 }, { a: 2 }] }), null, 2);
    const at = items.lastIndexOf("[");
    const text = (items.slice(0, at) + items.slice(at + 1)).replace("\n    ]", "\n]");
    const { value, errors } = plainJson.parse(text);
    expect([value, errors.length]).toEqual([JSON.parse(items), 1]);
  });

  test("a block between keywords", () => {
    const fixed = "function f()\n  if a then\n    g()\n  else\n    h()\n  end\n  return 1\nend\nf()\n";
    mends(script, fixed.replace("h()\n  end", "h()«»"), "unclosed `if`", fixed, "maybe");
  });

  const name = identifier({ reserved: ["if"] });
  const call = seq(name, delimited("(", separated(name, ","), ")"), ";");
  const statement = lazy(() =>
    choice(seq(keyword("if"), separated(name, "&&"), delimited("{", repeat(statement), "}")), call),
  );
  const braces = repeat(statement).skipping(choice(/\s+/, /\/\/.*/));

  test.each([
    ["a header of several lines", "if a &&\n    b {\n  f();\n}\nif c {\n  g();\n}\nh();\n"],
    ["a hanging indent", "if a {\n  f(x,\n    y,\n    z);\n}\nif c {\n  g();\n}\nh();\n"],
    ["a comment at the margin", "if c {\n  f();\n// why\n  g();\n}\nh();\n"],
  ])("%s does not mislead", (_, fixed) =>
    mends(braces, fixed.replace("g();\n}", "g();«»"), "unclosed `{`", fixed, "maybe"),
  );
});

describe("a fix that could change the meaning is never safe", () => {
  const name = identifier({ reserved: ["select", "from", "where"] });
  const operand = choice(
    integer(),
    quoted({ quote: "'", escapes: "doubled" }),
    name,
    delimited("(", separated(integer(), ","), ")"),
  );
  const condition = seq(operand, repeat(seq(choice("!=", "=", "/"), operand)));
  const select = seq(
    keyword("select"),
    separated(name, ",", { min: 1 }),
    optional(seq(keyword("from"), name)),
    optional(seq(keyword("where"), condition)),
  );
  const queries = repeat(seq(select, ";")).skipping(/\s+/);

  test.each([
    ["select a where a «!» = 1;", /found `!`/, "select a where a != 1;", "maybe"],
    ["select a where a «!» / 1;", /found `!`/, "select a where a / 1;", "maybe"],
    ["select a where a = «.»5;", /found `.`/, "select a where a = 5;", "maybe"],
    ["select top «a»;", /found `a`/, "select top, a;", "maybe"],
    ["select a where a = 'O«'»Brien';", /unexpected `'` in this string/, "select a where a = 'O''Brien';", "maybe"],
    ["select a where a = «[»1, 2, 3];", /found `\[`/, "select a where a = (1, 2, 3);", "maybe"],
    ["select a«,» from t;", "trailing `,` after the last item", "select a from t;", "maybe"],
  ])("%s", (text, message, fixed, applicability) => mends(queries, text, message, fixed, applicability));

  test("a doubled operator may lack an operand, or be one of another language", () => {
    const { errors } = assertErrors(queries, "select a where a «//» b;", { messages: [/found `\/\/`/] });
    expect(report(errors)[0].fixes).toBeUndefined();
  });

  test("a terminator that is missing on line after line is reported on each", () => {
    const { errors } = assertErrors(queries, "select a«»\nselect b«»\nselect c«»\n", {
      messages: Array(3).fill("missing `;`"),
    });
    expect(applyFixes("select a\nselect b\nselect c\n", report(errors)).text).toBe("select a;\nselect b;\nselect c;\n");
  });

  test("an unknown statement is skipped, not forced into shape", () => {
    expect(assertErrors(queries, "«create» table t (a int, b text);\nselect b;").value).toHaveLength(1);
  });
});

test("a validation says nothing of text that recovery changed", () => {
  const row = separated(integer(), ",").validate((fields) => fields.length !== 3 && "three fields, please");
  assertErrors(separated(row, "\n"), "1,«x»,3\n4,5,6\n«7,8»", { messages: [/found `x`/, "three fields, please"] });
});

describe("values", () => {
  const number = regex(/\d+/)
    .label("number")
    .map((digits) => Number(digits.trim()));

  test("a list drops an item with a hole, and no callback sees the hole", () => {
    const pairs = separated(
      seq(quoted(), "=", number).map(([key, , value]) => [key.trim(), value.toFixed()]),
      ",",
    ).skipping(/\s+/);
    expect(pairs.parse('"a" = 1, "b" = , "c" = 3').value).toEqual([
      ["a", "1"],
      ["c", "3"],
    ]);
  });

  test("the nearest placeholder fills a hole, and later maps see it", () => {
    const sum = seq(
      number.placeholder(0).map((n) => n + 100),
      "+",
      number,
    )
      .placeholder("outer")
      .skipping(/\s+/);
    expect(sum.parse("+ 2").value).toEqual([100, "+", 2]);
    expect(sum.parse("1 +").value).toBe("outer");
  });

  test("with nothing to take a hole, the parse fails, and still has its fix", () => {
    const { status, errors } = seq("x", "=", number).skipping(/\s+/).parse("x =");
    expect(status).toBe("failed");
    expect(report(errors)[0].fixes[0]).toMatchObject({ applicability: "placeholder", edits: [{ text: " <number>" }] });
  });

  test("a list never has fewer items than its minimum", () => {
    const first = delimited(
      "(",
      separated(number, ",", { min: 1 }).map(([head]) => head.toFixed()),
      ")",
    );
    expect(first.placeholder("none").parse("()").value).toBe("none");
  });
});

test("an error inside interpolation is repaired like any other", () => {
  const sum = lazy(() => separated(choice(integer(), string), "+", { min: 1 }).skipping(/ +/));
  const string = token(delimited('"', repeat(choice(delimited("{", sum, "}"), /[^"{]+/)), '"')).label("string");
  expect(assertErrors(sum, '1 + "a {2 + «+» 3} b" + 4').value).toEqual([1, ["a ", [2, 3], " b"], 4]);
});

test("when the pool of steps is empty, recovery skips and says so", () => {
  const { status, value, errors } = plainJson.parse(`[${"1,1,1,@:@:@:@:,".repeat(1_500)}2]`);
  expect(status).toBe("recovered");
  expect(value.at(-1)).toBe(2);
  expect([...walk(errors)].filter(({ node }) => node.rule === "too-many-mistakes")).toHaveLength(1);
  expect(
    report(errors)
      .filter(({ severity }) => severity === "note")
      .map(({ message }) => plainText(message)),
  ).toEqual(["too many mistakes: from here on, broken text is skipped and not repaired"]);
});
