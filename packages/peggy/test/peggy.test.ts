import { complete, inspect, repeat, separated, seq, syntaxTree, terminated, tokenize } from "@darn/combinators";
import { toEbnf } from "@darn/combinators/generate";
import { fromPeggy } from "@darn/combinators/peggy";
import { applyFixes, DiagnosticError, plainText, report, Source } from "@darn/errors";
import peggy from "peggy";
import { describe, expect, test } from "vitest";
import { generatesCode } from "../../combinators/test/support/compiled.js";
import { shown } from "../../combinators/test/support/outcomes.js";

const SETTINGS = String.raw`
  settings = _ all:setting* { return Object.fromEntries(all); }
  setting = SET _ @key _ "=" _ @value _ SEMICOLON _
  value = number / string / list
  list = "[" _ head:value tail:(_ "," _ @value)* _ "]" { return [head, ...tail]; }
  key = word:word !{ return word === "set"; } { return word; }
  word = head:[a-z] tail:[a-z0-9]* { return head + tail.join(""); }
  number = [0-9]+ { if (text().length > 3) error("too large"); return Number(text()); }
  string "text" = '"' @$[^"\n]* '"'
  SET = "set"i ![a-z0-9]
  SEMICOLON = ";"
  _ "whitespace" = ([ \n] / "/*" (!"*/" .)* "*/")*`;

const INDENTED = String.raw`
  { let level = 0; }
  items = item+
  item = spaces:" "* &{ return spaces.length === level; } name:$[a-z]+ "\n" inner:block? { return { [name]: inner }; }
  block = &{ level += 2; return true; } @items &{ level -= 2; return true; } / &{ level -= 2; return false; }`;

const errorsOf = (parser, text) => shown(parser.parse(text).errors, text);

function faultOf(source, options?) {
  try {
    fromPeggy(source, options);
  } catch (thrown) {
    expect(thrown).toBeInstanceOf(DiagnosticError);
    const [{ labels, message }] = thrown.diagnostics;
    const { start, end } = labels[0].span;
    return `«${thrown.source.text.slice(start, end)}» ${plainText(message)}`;
  }
  return "no fault";
}

describe.runIf(generatesCode)("fromPeggy", () => {
  test.each([
    [
      "a label of an enclosing sequence",
      's = a:"a" b:("b" &{ return a === "a"; } { return a + text(); }) { return b; }',
      "ab",
    ],
    ["plucks", 's = @"a" "," @(@"b" "c")', "a,bc"],
    ["a range with a delimiter", 's = "a"|2..3, ","| ","?', "a,a,"],
    [
      "a range that a label or code gives",
      's = n:([0-9] { return +text(); }) "a"|n| "b"|{ return n - 1; }..|',
      "2aabb",
    ],
    ["any case", 's = "straße"i [a-c]i "k"i', "STRAßEB\u212a"],
    ["Unicode classes", String.raw`s = [\p{Lu}] [^a]u [\u{1F600}-\u{1F64F}] . .`, "Ж😀😁😂"],
    ["both initializers", "{{ const one = 1; }}\n{ let count = one; }\ns = ('a' { return count++; })*", "aaa"],
    [
      "state from a path that is abandoned",
      "{ let n = 0; }\ns = a '!' / a { return n; }\na = '(' a ')' / 'a' { n++; }",
      "(a)",
    ],
    ["a value that an abandoned path has changed", "s = (x:a { x.push(1); }) '!' / a\na = '(' a ')' / 'a'+", "(a)"],
    ["places", String.raw`s = "\n" @("a\nb" { return [location(), range(), offset(), text(), input]; })`, "\na\nb"],
    ["options", "s = 'a' { return options.mine; }", "a"],
    ["predicates that read state", INDENTED, "a\n  b\n    c\n  d\ne\n"],
    ["an initializer that replaces the input", "{ input = input.trim(); }\ns = $[a-z]+", "ab  "],
    ["code that moves the position", "s = 'a' &{ peg$currPos += 1; return true; } 'c'", "abc"],
    ["PEG.js's style", "{ function join(a) { return a.join(''); } }\nimport = c:[a-z]+ { return join(c); };", "ab"],
    [
      "a rule and a label with the names of Darn's variables",
      "p = s:'a' v:'b' __proto__ { return s + v; }\n__proto__ = ''",
      "ab",
    ],
  ])("yields Peggy's value for %s", (_, source, text) => {
    const options = { grammarSource: "file", mine: 7 };
    const parser = fromPeggy(source, options);
    const expected = { status: "ok", value: peggy.generate(source).parse(text, options), errors: [] };
    expect([parser.parse(text), parser.parse(text)]).toEqual([expected, expected]);
  });

  test("takes a start rule, and is a part of other parsers", () => {
    const value = fromPeggy(SETTINGS, { startRule: "value" });
    expect(separated(value, ";").parseOrThrow('[1, 2];"a"')).toEqual([[1, 2], "a"]);
    expect(separated(value, ";").parse("[1 2];3").value).toEqual([[1, 2], 3]);
    expect(() => fromPeggy(SETTINGS, { startRule: "nothing" })).toThrow(RangeError);
  });

  test("is one token to a grammar that skips trivia", () => {
    const words = repeat(terminated(seq(fromPeggy("word = $[a-z]+"), fromPeggy("word = $[a-z]+")), ";")).skipping(" ");
    const { value, errors } = words.parse("ab cd; ef gh;; ij kl;");
    expect([value.flat().join(), report(errors).length]).toEqual(["ab,cd,ef,gh,ij,kl", 1]);
  });

  test("lets an action run the same parser", () => {
    const options = { again: (text) => parser.parseOrThrow(text) };
    const parser = fromPeggy("s = '<' a:$[a-z]+ '>' { return [options.again(a), text()]; } / $[a-z]+", options);
    expect(parser.parseOrThrow("<ab>")).toEqual(["ab", "<ab>"]);
  });

  test("needs no cache for pure rules, and has one for the others", () => {
    const source = (action) => `{ let n = 0; }\ns = t '+' s / t '-' s / t\nt = '(' @s ')' / 'a' { ${action} }`;
    const text = `${"(".repeat(60)}a${")".repeat(60)}`;
    expect(fromPeggy(source("return 1;")).parseOrThrow(text)).toBe(1);
    expect(fromPeggy(source("return ++n;"), { cache: true }).parseOrThrow(text)).toBe(1);
  });

  test("imports grammars and modules", () => {
    const source = `import digits, { word as name } from "./a.js"; import * as b from "./b.js";
      {{ import { twice } from "maths"; const { half } = require("maths"); }}
      s = x:digits " "+ y:name " "+ z:b.mark { return [twice(x), half(x), y, z, unit]; }`;
    const imports = {
      "./a.js": "digits = [0-9]+ { return Number(text()); }\nword = $[a-z]+",
      "./b.js": "other = 'x'\nmark = '!'",
      maths: { twice: (n) => 2 * n, half: (n) => n / 2 },
    };
    const parser = fromPeggy(source, { imports, dependencies: { unit: "cm" } });
    expect(parser.parseOrThrow("12 ab !")).toEqual([24, 6, "ab", "!", "cm"]);
    expect(errorsOf(parser, "12 ab ?")).toEqual([expect.stringContaining("expected `!`")]);
  });

  test("reports each mistake, mends it, and still yields a value", () => {
    const text = 'set a = [1 2];\nSET b /* c */ = "d"\nset e = 3;';
    const { value, errors } = fromPeggy(SETTINGS).parse(text);
    expect(value).toEqual({ a: [1, 2], b: "d", e: 3 });
    expect(report(errors).map(({ message }) => plainText(message))).toEqual([
      "missing `,` between items",
      "missing `;`",
    ]);
    expect(applyFixes(text, report(errors), { applicability: "maybe" }).text).toBe(
      'set a = [1, 2];\nSET b /* c */ = "d";\nset e = 3;',
    );
  });

  test("repair has the steps for a grammar that reads each operand several times", () => {
    const levels = Array.from({ length: 14 }, (_, n) => `e${n} = e${n + 1} _ "+${n}" _ e${n} / e${n + 1}`);
    const parser = fromPeggy(String.raw`all = _ (e0 _ ";" _)*
      ${levels.join("\n")}
      e14 = "function" ![a-z] _ "(" _ name _ ")" _ "{" all "}" / name _ "(" _ e0 _ ")" / name
      name = !("function" ![a-z]) $[a-z]+
      _ = [ \n]*`);
    const text = "each(a);\nmap(fucntion(item) {\n  show(item);\n});\n";
    const diagnostics = report(parser.parse(text).errors);
    expect(diagnostics).toHaveLength(1);
    expect(applyFixes(text, diagnostics, { applicability: "maybe" }).text).toBe(text.replace("cn", "nc"));
  });

  test("names what was expected and where by the rules", () => {
    const [{ message, labels }] = report(fromPeggy(SETTINGS).parse("set a = ;", { recovery: "none" }).errors);
    expect([message, ...labels.map((label) => label.message)].map(plainText)).toEqual([
      "expected value, found `;`",
      "expected value",
      "in this setting",
    ]);
  });

  test("makes a diagnostic of error(), beside the other mistakes", () => {
    expect(errorsOf(fromPeggy(SETTINGS), "set a = 1234;\nset b = 1;\nset c 2;")).toEqual([
      expect.stringMatching(/«1234».* too large$/s),
      expect.stringContaining("missing `=`"),
    ]);
  });

  test.each([
    ["s = 'a' b\nb = 'bc' { expected('a colour'); }", "a«bc» expected a colour"],
    ["s = x:('a' { return location(); }) 'bc' { error('here', x); }", "«a»bc here"],
    ["s = 'a' b\nb = 'bc' { throw new TypeError('odd'); }", "a«bc» odd"],
    ["s = ('abc' { error('too early'); }) '!' / 'abc'", "«abc» too early"],
  ])("refuses what Peggy refuses in %j", (source, message) => {
    expect(() => peggy.generate(source).parse("abc")).toThrow();
    expect(errorsOf(fromPeggy(source), "abc")).toEqual([message]);
  });

  test("an action or a predicate that throws on what repair makes up does not end the parse", () => {
    const source = `s = "(" _ @item|1.., _ "," _| _ ")"
      item = a:$[a-z]+ _ o:$("=" / ":") _ b:$[0-9]+ &{ return input.includes(o) || null.x; } { return input.includes(o) ? a : null.x; }
      _ = " "*`;
    expect(fromPeggy(source).parse("(a 1, b 2)").status).not.toBe("ok");
  });

  test("a grammar whose predicates read the names that a text has declared is repaired", () => {
    const parser = fromPeggy(String.raw`{ const types = new Set(); const declare = (name) => types.add(name); }
      all = _ @(@(declaration / variable) _ ";" _)*
      declaration = "type" !letter _ name:name { declare(name); return name; }
      variable = @type _ @name
      type = @name:name &{ return types.has(name); }
      name = $letter+
      letter = [a-z]
      _ = [ \n]*`);
    const { value, errors } = parser.parse("type a;\na x;\ntype b\nb y;\na z;");
    expect(report(errors).map(({ message }) => plainText(message))).toEqual(["missing `;`"]);
    expect(value).toEqual(["a", ["a", "x"], "b", ["b", "y"], ["a", "z"]]);
  });

  test("a grammar whose predicates read a counter gets Peggy's one error", () => {
    const text = "a\n  b\n    c\n  d?\ne\n";
    expect(errorsOf(fromPeggy(INDENTED), text)).toEqual([expect.stringContaining("d«?»")]);
  });

  test("a text that is too deep for the native stack is an error", () => {
    const text = `${"(".repeat(200_000)}${")".repeat(200_000)}`;
    expect(fromPeggy("s = '(' s? ')'").parse(text).status).not.toBe("ok");
  });

  test("works with the tools", () => {
    const parser = fromPeggy(SETTINGS);
    expect(inspect(parser)).toMatchObject({
      tokens: ["text", "number", "key"],
      keywords: ["set"],
      separators: [","],
      warnings: [],
    });
    expect(tokenize(parser, "SET a1 /* b */ = 12;").map(({ text }) => text)).toEqual([
      "SET",
      "a1",
      "/* b */",
      "=",
      "12",
      ";",
    ]);
    expect(complete(parser, "set a = 1; s", 12).map(({ text }) => text)).toEqual(["set"]);
    const names = (node) => (node.children ? [node.name ?? [], node.children.map(names)].flat(9) : []);
    expect(names(syntaxTree(parser, "set a = [1];"))).toEqual(["settings", "setting", "value", "list", "value"]);
    expect(toEbnf(parser)).toContain('list ::= "[" whitespace value');
  });

  test.each([
    ["s = t", '«t» rule "t" is not defined'],
    ["s = 'a'\ns = 'b'", '«s» rule "s" is already defined'],
    ["s = t 'a'\nt = s?", "«s» possible infinite loop when parsing (left recursion: s -> t -> s)"],
    [
      "s = ('a'?)*",
      "«('a'?)*» possible infinite loop when parsing (repetition used with an expression that may not consume any input)",
    ],
    ["s = 'a' )", expect.stringMatching(/^«\)» expected .* found "\)"$/)],
    ["s = 'a' { return 1 +; }", "«;» this is not valid JavaScript: Unexpected token"],
    ["s = 'a'|n|", "«n» there is no label `n` before this range"],
    [
      "s = 'a' { return peg$maxFailPos; }",
      "«peg$maxFailPos» Darn does not support Peggy's internal `peg$maxFailPos` in a grammar's code",
    ],
    ["{{ export const a = 1; }}\ns = 'a'", "«export const a = 1;» Darn does not support `export` in a grammar's code"],
    ["{{ throw new Error('no'); }}\ns = 'a'", "« throw new Error('no'); » no"],
    ["import { t } from './t.js'\ns = t", "«'./t.js'» Darn needs the source of the imported grammar `./t.js`"],
    ["{{ import a from 'a'; }}\ns = 'a'", expect.stringContaining("«'a'» the module `a` is not known")],
  ])("points at the mistake in %j", (source, fault) => expect(faultOf(source)).toEqual(fault));

  test("a mistake in an imported grammar points into that", () => {
    const source = new Source("import t from './t.js'\ns = t", { name: "s.peggy" });
    expect(() => fromPeggy(source, { imports: { "./t.js": "\nt = u" } })).toThrow(/\.\/t\.js:2:5/);
  });

  test("the text of a grammar stays text in the generated code", () => {
    const text = '"); throw 1; //\u2028</script>#`';
    const source = `s ${JSON.stringify(text)} = ${JSON.stringify(text)} [#"\\]]`.replaceAll("\u2028", "\\u2028");
    expect(fromPeggy(source).parseOrThrow(`${text}#`)).toEqual([text, "#"]);
  });
});
