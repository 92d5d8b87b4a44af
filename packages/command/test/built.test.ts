import { createRequire } from "node:module";
import { DiagnosticError, report, Source } from "@darn/errors";
import { render } from "@darn/render";
import { beforeAll, describe, expect, test } from "vitest";
import { project, removeProjects } from "./support/project.js";

removeProjects();

/** Each would end a string, a comment, a template or a script, were it written into code as it is. */
const HOSTILE = [
  '"; globalThis.hacked = 1; //',
  `*/ \`\${globalThis.hacked = 1}\``,
  "</script><!--",
  "\u2028#\\",
  "$m0",
  "\ud800",
];

const GRAMMAR = String.raw`
import { choice, commit, delimited, integer, lazy, node, not, operators, optional, quoted, repeat, separated, seq, state, text } from "darn";
import { Pair, scale } from "./shapes.mjs";

const value = lazy(() => choice(integer().map(scale(10)), quoted(), items).label("value"));
const items = delimited("[", separated(value, ","), "]").context("list");
export const list = value.skipping(/\s+/);
export default list;
export { Pair };
export const pair = seq(integer(), ":", integer()).map(([a, , b]) => new Pair(a, b));

const odd = integer().validate((n) => n % 2 === 1 && { severity: "warning", message: "odd" });
export const warned = separated(odd.filter(() => true).memo().context("item"), ",");
export const bytes = separated(integer().validate((n) => n > 255 && "a byte is at most 255"), ",");

const sum = lazy(() => choice(node("minus", { left: sum }, "-", { right: integer() }), integer()));
export const rules = { sum, powers: operators(integer(), ({ right }) => [right("^", (a, _, b) => a ** b)]) };

const refuse = () => { throw new RangeError("refused"); };
export const abandoned = choice(seq(text("a").map(refuse), "!"), seq("a", "?"));
export const peeking = seq(not(seq("a", commit("b"))), /\w+/);

const nest = lazy(() => choice(seq(group.map((x) => x), "!"), seq(group.map((x) => x), "?"), group));
const group = choice(delimited("(", nest, ")"), "x");
export const backtracking = nest;
export const quadratic = repeat(choice(seq(repeat("a", { min: 1 }), "b"), "a"));
export const hazardous = seq(/(?:a+)+b/, optional(/(?:c|c)*d/));
export const long = quoted({ quote: /\[=*\[/, close: (opener) => opener.replaceAll("[", "]"), escapes: "none" });
export const count = state(0);
export const counted = seq(repeat(count.update("x", (n) => n + 1)), count.value);

const hidden = separated(integer(), "+");
export const total = (input) => hidden.parseOrThrow(input).length;
let active = hidden;
export const use = (parser) => { active = parser; };
export const tryActive = (input) => active.parse(input).status;
export const tagged = node("lazy", { value: node({ kind: "chain", item: 1 }, "x") });
export const embedded = quoted().map((inner) => list.parse(inner).value);

export const hostile = choice(...HOSTILE.map((word) => node({ [word]: word }, { [word + "!"]: text(word).to(word).label(word) })));
`.replace("HOSTILE", () => JSON.stringify(HOSTILE));

const SHAPES = `
export class Pair { constructor(a, b) { this.a = a; this.b = b; } }
export const scale = (factor) => (n) => n * factor;`;

describe("a built module", () => {
  const user = project({ "grammar.mjs": GRAMMAR, "shapes.mjs": SHAPES });
  let [built, library, said] = [{}, {}, ""];
  beforeAll(() => {
    const { status, stderr } = user.darn("build grammar.mjs --out-dir out");
    expect(status).toBe(0);
    said = stderr;
    const require = createRequire(import.meta.url);
    [built, library] = [require(user.path("out/grammar.js")), require(user.path("grammar.mjs"))];
  }, 120_000);
  const at = (module, path) => path.split(".").reduce((value, key) => value[key], module);

  // It comes before any other parse, since the first one checks the grammar.
  test("takes a variable that is given another parser for no change of the grammar", () => {
    built.use(built.pair);
    expect(built.tryActive("1:2")).toBe("ok");
  });

  test("has the same exports", () => {
    expect(Object.keys(built)).toEqual(Object.keys(library));
    expect(built.default).toBe(built.list);
  });

  test.each([
    ["list", ' [1, "a\\n", [2, []]] '],
    ["warned", "1,2,3"],
    ["bytes", "1,300"],
    ["rules.sum", "9-3-1"],
    ["rules.powers", "2^3^2"],
    ["abandoned", "a?"],
    ["peeking", "ac"],
    ["backtracking", `${"(".repeat(40)}x${")".repeat(40)}`],
    ["hazardous", "aabccd"],
    ["long", "[==[a]]b]==]"],
    ["embedded", '"[1]"'],
    ["tagged", "x"],
    ...HOSTILE.map((word) => ["hostile", word]),
  ])("%s gives what the library gives for %j", (name, text) => {
    const expected = at(library, name).parse(new Source(text, { name: "input" }));
    expect(expected.status).not.toBe("failed");
    expect(at(built, name).parse(new Source(text, { name: "input" }))).toEqual(expected);
  });

  test("keeps closures, classes and their names, state, and parsers that are not exported", () => {
    const pair = built.pair.parseOrThrow("1:2");
    expect([pair instanceof built.Pair, pair.constructor.name]).toEqual([true, "Pair"]);
    expect(built.counted.parseOrThrow("xx", { state: [built.count.startingAt(5)] })[1]).toBe(7);
    expect(built.total("1+2+3")).toBe(3);
  });

  test("takes a prefix and a range, and refuses wrong options", () => {
    const options = { range: { start: 2, end: 9 } };
    expect(built.list.parsePrefix("x [1] [2] y", options)).toEqual(library.list.parsePrefix("x [1] [2] y", options));
    for (const wrong of [{ range: { start: 0, end: 9 } }, { maxDepth: -1 }, { recovery: "guess" }])
      expect(() => built.list.parse("1", wrong)).toThrow(RangeError);
    expect(() => built.list.parse(new Uint8Array(1))).toThrow(TypeError);
  });

  test("fails at once with the place and what was expected, in a tree that the reporter reads", () => {
    const { status, errors } = built.list.parse("[1 2]");
    expect(status).toBe("failed");
    expect(render(report(errors), "[1 2]", { format: "short" }).trim()).toBe(
      "<input>:1:4: error[syntax/unexpected-token]: expected `,` or `]`, found `2`",
    );
  });

  test.each([
    ["list", '[1,\r\n "🧦", ?]', "2:7: expected value, found `?`"],
    [
      "list",
      new Source("[1,\n[", { name: "a.txt", firstLine: 10 }),
      "a.txt:11:2: expected value or `]`, found end of input",
    ],
    ["list", "[\u001b]", "1:2: expected value or `]`, found `\\u{1b}`"],
    ["bytes", "1,300,400", "1:3: a byte is at most 255\n1:7: a byte is at most 255"],
    ["bytes", "9".repeat(20), "1:1: number out of range\n1:1: a byte is at most 255"],
  ])("%s.parseOrThrow(%j) throws a message with the line and the column", (name, input, message) => {
    expect(() => built[name].parseOrThrow(input)).toThrow(expect.objectContaining({ message }));
    expect(() => built[name].parseOrThrow(input)).toThrow(DiagnosticError);
  });

  test("passes on what a callback throws, unless its path is abandoned", async () => {
    expect(() => built.abandoned.parse("a!")).toThrow("refused");
    await expect(built.abandoned.parseAsync("a!")).rejects.toThrow("refused");
  });

  test.each([
    ["list", "[1 2"],
    ["list", `[${'[1, "a"], '.repeat(3000)}[1 2], ${"3, ".repeat(3000)}4]`],
    ["rules.sum", "9--1"],
    ["hazardous", "a".repeat(80)],
    ["embedded", '"[1 2]"'],
  ])(
    "%s.parseAsync gives what the library gives for broken text, and changes nothing for parse (%#)",
    async (name, text) => {
      const before = at(built, name).parse(text);
      expect(await at(built, name).parseAsync(text)).toEqual(at(library, name).parse(text));
      expect(await at(library, name).parseAsync(text)).toEqual(at(library, name).parse(text));
      expect(at(built, name).parse(text)).toEqual(before);
    },
  );

  test.each([
    ["list", "nesting", "[".repeat(60_000) + "]".repeat(60_000), { maxDepth: 100_000 }],
    ["quadratic", "backtracking", "a".repeat(1500), {}],
  ])("%s names the limit of %s, and parseAsync decides", async (name, limit, text, options) => {
    const { errors } = built[name].parse(text, options);
    expect(errors).toMatchObject([{ kind: "violation", rule: "undecided", limit }]);
    expect(report(errors)[0]).toMatchObject({ code: "syntax/undecided", message: expect.stringContaining(limit) });
    expect(() => built[name].parseOrThrow(text, options)).toThrow(`the ${limit} here is past the limit`);
    expect((await built[name].parseAsync(text, options)).status).toBe("ok");
  });

  test("a parser that is made from one parses too", () => {
    expect(built.list.map((value, span) => [value, span]).parseOrThrow(" [1] ")).toEqual([[10], { start: 1, end: 4 }]);
  });

  test("has the grammar's text as text", () => {
    expect(globalThis.hacked).toBeUndefined();
    expect(user.read("out/grammar.js")).not.toMatch(/<\/script|<!--/);
  });

  test("says what it has beyond the least, which is nothing for a string with a variable fence", () => {
    expect(said.match(/^\w+\[.*?\]/gm)).toEqual(["note[build/hazard]", "note[build/hazard]"]);
  });
});
