import {
  blockComment,
  choice,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  optional,
  preceded,
  quoted,
  record,
  regex,
  repeat,
  separated,
  seq,
  tagged,
  terminated,
  token,
} from "@darn/combinators";
import { isIncomplete, plainText, report } from "@darn/errors";
import { languages, samplesOf } from "@darn/languages";
import { parse as parseMini } from "@darn/mini-language";
import { describe, expect, test } from "vitest";
import { check } from "./support.js";

const { c, lua, python, settings, template } = languages;
const id = identifier();
const assignments = (value) => repeat(seq(id, "=", value)).skipping(/\s+/);
const labelled = ({ source, diagnostics: [{ labels }] }) =>
  labels.map(({ span }) => source.slice(span.start, span.end));

/** One error, whose first fix gives `fixed`. */
function mends(language, broken, fixed, message) {
  const { messages, first, within } = check(language, broken);
  expect({ first, messages }).toEqual({ first: within(fixed), messages: [message ?? expect.any(String)] });
}

describe("groups", () => {
  const selections = lazy(() => delimited("{", repeat(seq(id, optional(selections))), "}"));
  const queries = repeat(seq(id, selections)).skipping(/\s+/);

  const word = identifier({ reserved: ["end", "do", "function", "while", "begin", "loop"] });
  const script = (construct) => {
    const body = seq(repeat(lazy(() => choice(construct(body), seq(word, "(", ")")))), optional(keyword("stop")));
    return body.skipping(/\s+/);
  };
  const [k, end] = [keyword, keyword("end")];
  const inline = script((body) => seq(k("while"), "(", word, ")", "{", body, "}", optional(";")));
  const headed = script((body) => seq(seq(k("while"), word, k("do")), body, end));
  const tailed = script((body) => seq(k("function"), word, seq("(", ")", body, end)));
  const ended = script((body) => preceded(k("begin"), terminated(body, end)));
  const worded = script((body) => seq(k("while"), word, k("loop"), body, end, k("loop"), ";"));

  test.each([
    ["lua", "while a do\n  g()\n\nh()", "while a do\n  g()\nend\n\nh()", "unclosed `while`"],
    ["lua", "f()\nend", "f()", expect.stringContaining("`end`")],
    [queries, "q {\n  a\n\nr {\n  c\n}", "q {\n  a\n}\n\nr {\n  c\n}", "unclosed `{`"],
    [inline, "while (a) {\n  g()\nh()\ni()", "while (a) {\n  g()\n}\nh()\ni()", "unclosed `{`"],
    [inline, "while (a {\n  g()\n}", "while (a) {\n  g()\n}", "unclosed `(`"],
    [headed, "while a do\n  g()\nh()\ni()", "while a do\n  g()\nend\nh()\ni()", "unclosed `while`"],
    [tailed, "function a()\n  g()\nh()\ni()", "function a()\n  g()\nend\nh()\ni()", "unclosed `function`"],
    [ended, "begin\n  g()\nh()\ni()", "begin\n  g()\nend\nh()\ni()", "unclosed `begin`"],
    [worded, "while a loop\n  g()\nh()\ni()", "while a loop\n  g()\nend loop;\nh()\ni()", "unclosed `while`"],
  ])("case %#", mends);

  test("an operator with no operand is offered one", () => {
    const { offered, within } = check("lua", "f(a >)");
    expect(offered).toContain(within("f(a > <expression>)"));
  });

  test("a bracket left open where line breaks count is one error", () => {
    const text = (index) =>
      `def f():\n  if a[${index} > c[k][0]:\n    b[1] = c[:1] + d[1:]\n    del c[k]\n  s = 1\n  if s:\n    t = 2\n  return s`;
    const { messages, offered } = check(python, text("-1"));
    expect(messages).toHaveLength(1);
    expect(offered).toContain(text("-1]"));
  });
});

describe("closers of several tokens", () => {
  const text = regex(/[^{]+/).label("text");
  const templates = (construct) => {
    const content = repeat(lazy(() => choice(text, construct(content))));
    return content;
  };
  const tag = (...parts) => delimited("{%", seq(...parts).skipping(/ +/), "%}");
  const space = regex(/\s*/);

  describe.each([
    ["nested", templates((body) => seq(tag(keyword("if"), id), body, tag(keyword("endif"))))],
    ["delimited", templates((body) => delimited(tag(keyword("if"), id), body, tag(keyword("endif"))))],
    [
      "flat",
      templates((body) => seq("{%", space, "if", space, id, space, "%}", body, "{%", space, "endif", space, "%}")),
    ],
    ["one literal", templates((body) => seq("{% if ", id, " %}", body, "{% endif %}"))],
    ["one pattern", templates((body) => seq(tag(keyword("if"), id), body, /\{%\s*endif\s*%\}/))],
  ])("written %s", (_, parser) => {
    test.each([
      ["{% if a %}x", "{% if a %}x{% endif %}", expect.stringMatching(/^unclosed `\{% if/)],
      ["{% if a %}\n  x\ny\n", "{% if a %}\n  x\n{% endif %}\ny\n", expect.stringMatching(/^unclosed `\{% if/)],
      ["x{% endif %}y", "xy", "unmatched `{% endif %}`"],
    ])("%j", (...row) => mends(parser, ...row));
  });

  test.each([
    [
      "{% for a in b %}\n  {% if a %}\n    x\n{% endfor %}",
      "{% for a in b %}\n  {% if a %}\n    x\n  {% endif %}\n{% endfor %}",
      "unclosed `{% if a %}`",
    ],
    [
      "{% if a %}x{% endfor %}",
      "{% if a %}x{% endif %}",
      "mismatched closer: expected `{% endif %}`, found `{% endfor %}`",
    ],
    ["Hi {{ name }, bye", "Hi {{ name }}, bye"],
    ["<p>Some b>text</b></p>", "<p>Some <b>text</b></p>", "missing `<`"],
    ["{ if a %}x{% endif %}", "{% if a %}x{% endif %}"],
    ["<tr>\n  <td>a<td>\n</tr>", "<tr>\n  <td>a</td>\n</tr>", "expected `</td>`, found `<td>`"],
    ["<ul>\n  <li>a\n  <li>b</li>\n</ul>", "<ul>\n  <li>a</li>\n  <li>b</li>\n</ul>", "unclosed `<li>`"],
  ])("%j", (broken, fixed, message = undefined) => mends(template, broken, fixed, message));

  test("a part of a closer is completed, and not left as text", () => {
    const letter = repeat(choice(delimited("{{", id.skipping(/ +/), "}}"), regex(/(?:(?!\{\{)[\s\S])+/)));
    mends(letter, "Hi {{ name }, bye", "Hi {{ name }}, bye");
  });
});

describe("a closer that repeats a name", () => {
  const element = lazy(() =>
    tagged(regex(/\w+/).label("tag name"), (opening, closing) =>
      record("<", { tag: opening }, ">", { children: repeat(choice(/[^<]+/, element)) }, "</", closing, ">"),
    ),
  );

  test.each([
    ["<b>x</c>", "<b>x</b>", "mismatched closer: expected `</b>`, found `</c>`", ["</c>", "<b>"]],
    ["<a><b>x</a>", "<a><b>x</b></a>", "unclosed `<b>`", ["", "<b>"]],
    ["<a>x", "<a>x</a>", "unclosed `<a>`", ["", "<a>"]],
    ["<a>x</b></a>", "<a>x</a>", "unmatched `</b>`", ["</b>"]],
  ])("%s", (broken, fixed, message, labels) => {
    mends(element, broken, fixed, message);
    expect(labelled(check(element, broken))).toEqual(expect.arrayContaining(labels.slice(-1)));
    expect(element.parse(broken).value).toEqual(element.parse(fixed).value);
  });
});

describe("strings and comments", () => {
  const hashes = regex(/r#*"/).chain((open) => regex(new RegExp(`[^]*?"${open.slice(1, -1)}`)));
  const untokenised = repeat(seq(/\w+/, " = ", choice(delimited('"', /[^"]*/, '"'), /\d+/), "\n"));
  const triple = token(seq(optional("b"), '"""', repeat(/[^"]+|"(?!"")/), '"""'));

  test.each([
    [lua, "--[[ note\ny = 2", "--[[ note ]]\ny = 2", "unclosed comment"],
    [lua, "x = [[abc", "x = [[abc]]", "unclosed string"],
    ["lua", "x = [==[abc]]", "x = [==[abc]==]", "unclosed string"],
    ["lua", "x = f([[abc)", "x = f([[abc]])", "unclosed string"],
    [assignments(regex(/r?"[^"\n]*"/).label("string")), 'a = "hi', 'a = "hi"', "unclosed string"],
    [
      assignments(regex(/(["'])(?:(?!\1).)*\1/).label("string")),
      "a = 'hi\nb = 'x'",
      "a = 'hi'\nb = 'x'",
      "unclosed string",
    ],
    [assignments(token(hashes).label("string")), 'a = r##"hi\nb = r"x"', 'a = r##"hi"##\nb = r"x"', "unclosed string"],
    [
      assignments(triple.label("string")),
      'a = b"""x y\nb = """z, w"""',
      'a = b"""x y"""\nb = """z, w"""',
      "unclosed string",
    ],
    [
      assignments(quoted({ multiline: true })),
      'a = "one\ntwo\nb = "three, four"\nc = "x y"',
      'a = "one\ntwo"\nb = "three, four"\nc = "x y"',
      "unclosed string",
    ],
    [untokenised, 'a = "one two\nb = "three, four"\n', 'a = "one two"\nb = "three, four"\n', 'unclosed `"`'],
    [untokenised, 'a = "one\nb = 2\n', 'a = "one"\nb = 2\n', 'unclosed `"`'],
    [settings, 'a = "hi # note\nb = 1', 'a = "hi" # note\nb = 1', "unclosed string"],
    ["python", 'a = "hi there', 'a = "hi there"', "unclosed string"],
    ["python", 'a = r"hi', 'a = r"hi"', "unclosed string"],
    [assignments(quoted()), `a = "x'`, 'a = "x"', "unclosed string"],
    [assignments(quoted()), 'a = "x”', 'a = "x"', "unclosed string"],
    [
      repeat(seq(id, ";")).skipping(choice(/\s+/, blockComment("(*", "*)"))),
      "(* it\n  is so\na;",
      "(* it\n  is so *)\na;",
      "unclosed comment",
    ],
  ])("case %#", mends);

  test.each(["--[[ note\ny = 2", "x = [[abc"])("%j is incomplete", (text) => {
    expect(isIncomplete(lua.parse(text).errors)).toBe(true);
    expect(isIncomplete(lua.parse(text, { recovery: "none" }).errors)).toBe(true);
  });

  test("a lost closer is one error at its string, however many strings follow", () => {
    const later = 'def g(a):\n    """Is other, and so on."""\n    return a\n\n'.repeat(40);
    const text = (closer) =>
      `def f():\n    """Does a thing.\n\n    More of it.${closer}\n    x = 1\n    return x\n\n${later}`;
    mends(python, text(""), text('"""'), "unclosed string");
  });

  test("a string with no escapes gets none", () => {
    const { offered, safely, source } = check(assignments(regex(/"[ !#-~]*"/).label("string")), 'a = "x\ty"');
    expect({ offered, safely }).toEqual({ offered: ['a = "x y"'], safely: source });
  });

  test.each([
    ["c", "a = 3abc;", "`3abc` is not a valid number"],
    ["settings", "a = 1.e2", "`1.e2` is not a valid number"],
  ])("%s: %s is a malformed number", (language, text, message) => {
    expect(check(language, text).messages).toEqual([message]);
  });
});

describe("indentation", () => {
  test.each([
    ["if a:\n     b\n    c\n    d", "if a:\n    b\n    c\n    d", 2],
    ["if a:\n    b\n  else:\n    c", "if a:\n    b\nelse:\n    c", 3],
    ["if a:\nb", "if a:\n    b", 2],
    ["if a:\n    b\n     c\n    d", "if a:\n    b\n    c\n    d", 3],
  ])("%j", (broken, fixed, line) => {
    const { first, offered, diagnostics } = check(python, broken);
    expect(first).toBe(fixed);
    expect(diagnostics.map(({ labels }) => broken.slice(0, labels[0].span.start).split("\n").length)).toEqual([line]);
    expect(offered.filter((text) => !text.includes("<") && python.parse(text).status !== "ok")).toEqual([]);
  });
});

test("the one line that has moved in a file is moved back, wherever the parse then fails", () => {
  const [sample] = samplesOf("python");
  const lines = sample.split("\n");
  const broken = lines
    .flatMap((line, index) => [` ${line}`, line.replace(/^ /, "")].map((moved) => lines.with(index, moved).join("\n")))
    .filter((text) => python.parse(text, { recovery: "none" }).status !== "ok");
  expect(broken.length).toBeGreaterThan(40);
  expect(broken.filter((text) => check(python, text).first !== sample)).toEqual([]);
});

describe("unfinished code", () => {
  test.each([
    [c, "int f() {\n  y.\n}", "int f() {\n  y.<name>;\n}"],
    ["mini", "print len(\nprint 3;", "print len();\nprint 3;"],
  ])("case %#", (language, broken, fixed) => mends(language, broken, fixed));

  test.each([
    ["f(", "f()"],
    ["a.", "a.<name>"],
  ])("%s in Python may be a stray mark, but finishing it is offered", (broken, fixed) => {
    const { messages, offered, within } = check("python", broken);
    expect(messages).toHaveLength(1);
    expect(offered).toContain(within(fixed));
  });

  test("keeps its node", () => {
    expect(parseMini("print len(\nprint 3;").tree.items.map(({ value }) => value.kind)).toEqual(["call", "int"]);
    const member = record({ of: id }, ".", { name: id.placeholder("?") }, ";");
    const { value, errors } = delimited("{", repeat(member), "}").skipping(/\s+/).parse("{\n  x.a;\n  y.\n}");
    expect(value).toEqual([
      { of: "x", name: "a" },
      { of: "y", name: "?" },
    ]);
    expect(report(errors).map(({ message }) => plainText(message))).toEqual(["expected identifier, found `}`"]);
  });
});

describe("text that is not of the language", () => {
  const conflict = (ours, theirs, base = "") => `<<<<<<< HEAD\n${ours}\n${base}=======\n${theirs}\n>>>>>>> topic`;

  test.each([
    ["lua", "x = 1", "x = 2"],
    ["python", "if a:\n    b = 1", "if a:\n    b = 2"],
    ["c", "  x = 1;", "  x = 2;"],
    ["settings", "x = 1", "x = 2"],
    ["mini", "print 1;", "print 2;"],
    ["json", "[1]", "[2]"],
    ["template", "<p>a</p>", "<p>b</p>"],
  ])("%s: a merge conflict is one error with no fix, which labels both sides", (language, ours, theirs) => {
    for (const text of [conflict(ours, theirs), conflict(ours, theirs, "||||||| base\nold\n")]) {
      const result = check(language, language === "c" ? `\n${text}` : text);
      expect(result).toMatchObject({ messages: ["unresolved merge conflict"], offered: [] });
      expect(labelled(result)).toEqual(["<<<<<<< HEAD", ours.trim(), theirs.trim()]);
    }
  });

  test("one side of each conflict is parsed, with any line breaks, and a conflict is named without recovery too", () => {
    const text = `a = [\n${conflict("  1,", "  2,")}\n]\n${conflict("b = 1", "b = 2")}\n`;
    for (const written of [text, text.replaceAll("\n", "\r\n")]) {
      const { value, errors } = settings.parse(written);
      expect({ value, count: errors.length }).toEqual({ value: settings.parse("a = [2]\nb = 2").value, count: 2 });
    }
    expect(report(settings.parse(text, { recovery: "none" }).errors)[0].code).toBe("syntax/merge-conflict");
  });

  test("a conflict inside a string is none", () => {
    expect(check(lua, `x = [[\n${conflict("a", "b")}\n]]\nf(1 2)`).messages).toEqual(["missing `,` between items"]);
  });

  test.each(["lua", "python", "c", "settings", "mini"])(
    "%s: a line of prose is one error, and its first fix makes it a comment",
    (language) => {
      for (const line of ["This is where we add it all up, if needed.", "TODO: ask whether the order matters here"]) {
        const { messages, offered } = check(language, line);
        expect(messages).toHaveLength(1);
        expect(offered[0]).toMatch(new RegExp(`(?:--|#|//) ${line}`));
      }
    },
  );

  test.each([
    ["lua", "// add one (if it is there)", "-- add one (if it is there)"],
    ["lua", "# a note, too\n# and more", "-- a note, too\n-- and more"],
    ["lua", "x = 1 // note it down", "x = 1 -- note it down"],
    ["lua", "/* a note\n   on two lines */", "--[[ a note\n   on two lines ]]"],
    ["python", "-- a note", "# a note"],
    ["python", "/* a note\n   on two lines */", "# a note\n   # on two lines"],
    [python, "/* a note\r\n   and more */\r\nx = 1", "# a note\r\n   # and more\r\nx = 1"],
    ["c", "<!-- note -->", "/* note */"],
    ["settings", "; a note", "# a note"],
  ])("%s: the comment %j is one error", (language, broken, fixed) => {
    mends(language, broken, fixed, expect.stringMatching(/does not start a comment/));
  });
});

describe("a fix", () => {
  const numbers = delimited("[", separated(integer(), ",").skipping(/\s+/), "]").skipping(/ +/);

  test.each([
    [settings, "a = [1, 2\n# note\nb = 3", "a = [1, 2]\n# note\nb = 3"],
    [settings, "a = [1, 2 # note\nb = 3", "a = [1, 2] # note\nb = 3"],
    [settings, "a = { port = }", "a = { port = <value> }"],
    [settings, "a = 1\nport: 80", "a = 1\nport = 80"],
    [settings, "port: 80", "port = 80"],
    [settings, "a=1\nport: 80", "a=1\nport= 80"],
    [seq(id, "=", integer()).skipping(" "), "port: 80", "port = 80"],
    [delimited("{", seq(id, "=", integer().label("value")), "}").skipping(" "), "{ port = }", "{ port = <value> }"],
    ["mini", "fn f(n: int): int { return n; }", "fn f(n: int) -> int { return n; }"],
    ["mini", "while { }", "while <expression> { }"],
    [numbers, "[\n  1\n  2\n]", "[\n  1,\n  2\n]"],
  ])("lands where a person would type it: case %#", (language, broken, fixed) => mends(language, broken, fixed));

  test("is not offered where it cannot help", () => {
    const { offered, messages } = check(seq("MAKE", " ", id).skipping(/\s+/), "MAKE box");
    expect({ offered, count: messages.length }).toEqual({ offered: [], count: 1 });
  });
});

test("what a filter refuses is not allowed here", () => {
  expect(
    check(
      integer()
        .label("number")
        .filter((n) => n > 2),
      "2",
    ).messages,
  ).toEqual(["`2` is not allowed here"]);
});
