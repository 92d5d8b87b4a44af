import {
  blockComment,
  choice,
  delimited,
  identifier,
  integer,
  keyword,
  lazy,
  lineComment,
  node,
  operators,
  quoted,
  record,
  repeat,
  separated,
  seq,
  syntaxTree,
  token,
  tokenize,
} from "@darn/combinators";
import { Source } from "@darn/errors";
import fc from "fast-check";
import { expect, test } from "vitest";
import { grammarOf, recipes, textsOf } from "./support/random-grammar.js";
import { flawsIn, nodesIn } from "./support/trees.js";

const name = identifier({ reserved: ["let"] }).label("name");
const expression = lazy(() =>
  operators(choice(integer(), quoted(), name, list).label("value"), ({ prefix, postfix, left, right }) => [
    postfix("!", Array),
    prefix("-", Array),
    right("^", Array),
    left(choice("*", "/"), Array),
    left("+", Array),
  ]),
);
const list = delimited("[", separated(expression, ","), "]").context("list");
const statement = node("let", keyword("let"), { name }, "=", { value: expression }, ";");
const program = repeat(statement).skipping(choice(/\s+/, lineComment("#"), blockComment("/*", "*/")));

function shown(node) {
  const field = node.field ? `${node.field}:` : "";
  if (!node.children)
    return field + (node.recovery ? `«${node.recovery} ${node.text || node.assumed || node.name}»` : node.text);
  const children = node.children.filter(({ kind }) => kind !== "space").map(shown);
  return node.kind === "root" ? children.join(" ") : `${field}(${node.name ?? node.kind} ${children.join(" ")})`;
}

const leavesOf = (tree) => nodesIn(tree).filter((node) => !node.children);

test.each([
  ["", ""],
  ["# a\nlet x = /* b */ 1; # c", "# a (let let name:x = /* b */ value:(value 1) ;) # c"],
  ["let x = [1];", "(let let name:x = value:(value (list (group [ (value 1) ]))) ;)"],
  ["let x = [1 2];", "(let let name:x = value:(value (list (group [ (value 1) «inserted ,» (value 2) ]))) ;)"],
  [
    "let x = 1 # c\nlet y = 2;",
    "(let let name:x = value:(value 1) «inserted ;») # c (let let name:y = value:(value 2) ;)",
  ],
  ["lett x = 1;", "(let «replaced lett» name:x = value:(value 1) ;)"],
  ["let x = 1 ?;", "(let let name:x = value:(value 1) «skipped ?» ;)"],
])("the tree of %j", (text, expected) => {
  const tree = syntaxTree(program, text);
  expect([shown(tree), flawsIn(tree, text)]).toEqual([expected, []]);
});

test.each([
  ["a + b * c + d", "(operation a + (operation b * c) + d)"],
  ["a ^ b ^ -c!", "(operation a ^ b ^ (operation - (operation c !)))"],
  ["- - a /* b */ * c", "(operation (operation - - a) /* b */ * c)"],
])("operators nest as they bind: %s", (text, expected) => {
  const tree = syntaxTree(expression.skipping(choice(/ +/, blockComment("/*", "*/"))), text);
  expect(shown(tree).replace(/\(value (\w)\)/g, "$1")).toBe(expected);
});

test("left-recursive rules nest as they are written", () => {
  const term = lazy(() => choice(node("times", { left: term }, "*", { right: name }), name));
  const sum = lazy(() => choice(seq(sum, "+", term).context("plus"), term));
  expect(shown(syntaxTree(sum, "a+b*c*d+e"))).toBe("(plus (plus a + (times (times b * c) * d)) + e)");
});

test("left-recursive rules with no names are operations", () => {
  const sum = lazy(() => choice(seq(sum, "*", sum), seq(sum, "+", sum), name));
  expect(shown(syntaxTree(sum.skipping(" "), "a * b + c + d * e"))).toBe(
    "(operation (operation a * b) + c + (operation d * e))",
  );
});

test("an item or a record with no name is a sequence", () => {
  const pairs = separated(seq(name, "=", record({ low: integer() }, "-", { high: integer() })), ",");
  expect(shown(syntaxTree(pairs, "a=1-2,b=3-4"))).toBe(
    "(sequence a = (sequence low:1 - high:2)) , (sequence b = (sequence low:3 - high:4))",
  );
});

test("a token with others inside it is a rule", () => {
  const hole = delimited("{", list.skipping(/ +/), "}");
  const template = token(delimited("`", repeat(choice(/[^`{]+/, hole)), "`")).label("template");
  expect(shown(syntaxTree(template, "`a{[ x ]}b`"))).toBe("(template `a{ (list (group [ (value x) ])) }b`)");
});

test("what a filter has tested keeps its shape", () => {
  const checked = list.filter(() => true);
  expect(shown(syntaxTree(checked, "[x]"))).toBe("(list (group [ (value x) ]))");
});

test("leaves have the styles of their terminals", () => {
  const leaves = leavesOf(syntaxTree(program, 'let x=["s"+1];#c\n?'));
  expect(leaves.map(({ style }) => style ?? "-").join(" ")).toBe(
    "keyword - name operator punctuation string operator number punctuation punctuation comment - invalid",
  );
});

test("what a parse never came to is skipped", () => {
  const tree = syntaxTree(program, "let x = ; let", { recovery: "none" });
  expect(shown(tree)).toBe("let name:x = «skipped ;» «skipped let»");
});

test("a range of a named source keeps its offsets", () => {
  const tree = syntaxTree(list, new Source("a [1] b", { name: "f" }), { range: { start: 2, end: 5 } });
  expect(leavesOf(tree).map(({ span }) => span)).toEqual(
    [2, 3, 4].map((start) => ({ start, end: start + 1, source: "f" })),
  );
});

test.each([
  ["brackets", `${"[".repeat(9_000)}${"]".repeat(9_000)}`],
  ["more brackets than may nest", "[".repeat(12_000)],
  ["a chain", `${"-1^".repeat(30_000)}1`],
])("it uses no native stack for %s", (_, text) => {
  expect(flawsIn(syntaxTree(expression, text), text)).toEqual([]);
});

test("filters in a deep nest take linear room", () => {
  const nest = lazy(() => delimited("(", repeat(nest), ")").filter(() => true));
  const text = `${"(".repeat(9_000)}${")".repeat(9_000)}`;
  expect(nodesIn(syntaxTree(nest, text)).filter(({ kind }) => kind === "group")).toHaveLength(9_000);
});

test("the leaves are the text, and hold the tokens, for any grammar and input", () => {
  let recovered = 0;
  const holds = (recipe, skipping, seed) => {
    const parser = grammarOf(recipe, skipping);
    for (const text of textsOf(recipe, skipping, seed)) {
      let tokens = [];
      try {
        tokens = tokenize(parser, text);
      } catch {
        // The grammar is faulty, or one of its callbacks throws.
        return;
      }
      const tree = syntaxTree(parser, text);
      expect(flawsIn(tree, text)).toEqual([]);
      const solid = (all) => all.map((item) => item.text).filter((own) => own.trim() !== "");
      expect(solid(leavesOf(tree))).toEqual(solid(tokens));
      if (leavesOf(tree).some(({ recovery }) => recovery)) recovered++;
    }
  };
  fc.assert(fc.property(recipes, fc.boolean(), fc.nat(), holds), { seed: 1, numRuns: 150 });
  expect(recovered).toBeGreaterThan(100);
});
