import {
  choice,
  complete,
  delimited,
  identifier,
  inspect,
  integer,
  keyword,
  lazy,
  optional,
  preceded,
  record,
  regex,
  repeat,
  separated,
  seq,
  skipUntil,
  terminated,
  tokenize,
} from "@darn/combinators";
import { applyFixes, report } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { generatesCode, takenByCompiler } from "./support/compiled.js";
import { accepts, failure, parse, parsed, shown } from "./support/outcomes.js";

const name = identifier();
const group = (parts) => `(${parts.join(" ")})`;
const recursive = (body) => {
  const rule = lazy(() => body(rule));
  return rule;
};

describe("a rule that begins with itself", () => {
  const sum = recursive((sum) => choice(seq(sum, "-", product).map(group), product)).skipping(" ");
  const product = recursive((product) => choice(seq(product, "*", atom).map(group), atom));
  const atom = choice(name, delimited("(", sum, ")")).label("operand");

  test.each([
    ["a", "a"],
    ["a - b - c", "((a - b) - c)"],
    ["a - b * c * d - e", "((a - ((b * c) * d)) - e)"],
    ["a - (b - c)", "(a - (b - c))"],
  ])("gives the left-leaning tree of %s", (input, tree) => {
    expect(parsed(sum, input)).toBe(tree);
    expect(takenByCompiler(sum, input)).toBe(generatesCode);
  });

  test("gives each step its span, without trivia", () => {
    const spans = recursive((list) =>
      choice(
        seq(list, ",", name).map(([left]) => left),
        name.map(() => []),
      ).map((all, { start, end }) => [...all, [start, end]]),
    );
    expect(parsed(spans.skipping(" "), " a , bb ,c ")).toEqual([
      [1, 2],
      [1, 7],
      [1, 10],
    ]);
  });

  test("uses no stack for a long chain", () => {
    const count = recursive((count) =>
      choice(
        terminated(count, "+").map((n) => n + 1),
        integer(),
      ),
    );
    expect(parsed(count, `0${"+".repeat(200_000)}`)).toBe(200_000);
  });

  test.each([
    ["its seed first", (self) => choice("a", seq(self, "b")), [["a", "b"], "b"]],
    [
      "a record",
      (self) => choice(record({ left: self }, { right: "b" }), "a"),
      { left: { left: "a", right: "b" }, right: "b" },
    ],
    ["a value that is dropped", (self) => choice(preceded(self, "b"), "a"), "b"],
    ["a constant", (self) => choice(seq(self, "b").to(1), "a"), 1],
    ["its matched text", (self) => choice(seq(self, "b").matchedText(), "a"), "abb"],
    ["an optional start", (self) => seq(optional(self, "none"), /[ab]/), [[["none", "a"], "b"], "b"]],
    ["an empty seed", (self) => choice(seq(self, /[ab]/).map(group), ""), "((( a) b) b)"],
    ["a memo and trivia inside", (self) => choice(seq(self.memo(), "b"), "a").skipping(" "), [["a", "b"], "b"]],
    ["a choice at its start", (self) => seq(choice(self, "a"), "b"), [["a", "b"], "b"]],
  ])("may have %s", (_, body, value) => expect(parsed(recursive(body), "abb")).toEqual(value));

  test("matches nothing if its seed is an empty choice", () => {
    expect(
      accepts(
        recursive((self) => choice(seq(self, "b"), choice().to(1))),
        "b",
      ),
    ).toBe(false);
  });

  test("may come from a chain", () => {
    const list = recursive((list) => choice(seq(list, "b").map(group), "a"));
    expect(
      parsed(
        regex(/:/).chain(() => list),
        ":abb",
      ),
    ).toBe("((a b) b)");
  });

  test("is checked at each step", () => {
    const total = recursive((total) =>
      choice(
        seq(total, "+", integer())
          .map(([a, , b]) => a + b)
          .validate((n) => n === 3 && "three"),
        integer(),
      ),
    );
    expect(shown(parse(total, "1+2+4").errors, "1+2+4")).toEqual(["«1+2»+4 three"]);
  });

  test("has labels, repair, declared recovery and the tools", () => {
    expect(failure(sum, "a - ")).toBe("a -«»  expected operand, found end of input");
    const { errors, value } = parse(sum, "a - (b * c - d");
    expect([report(errors).length, value]).toEqual([1, "(a - ((b * c) - d))"]);
    expect(complete(sum, "a ", 2).map(({ text }) => text)).toEqual(["*", "-"]);
    expect(tokenize(sum, "a - b").map(({ text }) => text)).toEqual(["a", "-", "b"]);
    expect(inspect(sum).warnings).toEqual([]);
    const list = recursive((list) => choice(seq(list, ",", name).map(group).recover(skipUntil(",")), name));
    expect(parse(list, "a,??,b", { recovery: "declared" }).value).toBe("(a , b)");
  });
});

describe("a rule that also ends with itself", () => {
  const expression = recursive((e) =>
    choice(
      seq(e, ".", name).map(group),
      seq("-", e).map(group),
      seq(e, "*", e).map(group),
      seq(e, choice("+", "-"), e.label("operand")).map(group),
      seq("!", e).map(group),
      name,
    ),
  );

  test.each([
    ["a-b-c", "((a - b) - c)"],
    ["a+b*c*d+e", "((a + ((b * c) * d)) + e)"],
    ["-a.b*c.d", "((- (a . b)) * (c . d))"],
    ["a*!b+c", "(a * (! (b + c)))"],
  ])("groups %s to the left, and an earlier alternative binds tighter", (input, tree) => {
    expect(parsed(expression, input)).toBe(tree);
  });

  test.each([
    ["preceded", (sum) => seq(sum, preceded("-", sum))],
    ["terminated", (sum) => seq(terminated(sum, "-"), sum)],
    ["a choice", (sum) => seq(sum, choice(preceded("+", sum), preceded("-", sum)))],
    ["a record", (sum) => record({ parts: seq(sum, preceded("-", sum)) }).map(({ parts }) => parts)],
  ])("groups to the left also inside %s", (_, alternative) => {
    const sum = recursive((sum) => choice(alternative(sum).map(group), name));
    expect(parsed(sum, "a-b-c")).toBe("((a b) c)");
  });

  test("only through another rule takes all it can", () => {
    const term = recursive((term) => {
      const atom = choice(seq("\\", name, ".", term).map(group), name);
      return choice(seq(term, atom).map(group), atom);
    });
    expect(parsed(term.skipping(" "), "f \\x. g x y")).toBe("(f (\\ x . ((g x) y)))");
  });
});

describe("rules that begin with one another", () => {
  const word = identifier({ reserved: ["function", "end"] }).label("name");
  const expression = lazy(() =>
    choice(integer(), preceded(keyword("function"), terminated(block, keyword("end"))), prefix),
  ).label("expression");
  const given = delimited("(", separated(expression, ","), ")");
  const prefix = lazy(() => choice(variable, call, delimited("(", expression, ")")));
  const variable = choice(
    word,
    seq(prefix, "[", expression, "]").map(([left, , key]) => `${left}[${key}]`),
    seq(prefix, ".", word).map(([left, , key]) => `get(${left}, ${key})`),
  );
  const call = choice(
    seq(prefix, given).map(([left, all]) => `call(${[left, ...all].join(", ")})`),
    seq(prefix, ":", word, given).map(([left, , key]) => `send(${left}, ${key})`),
  );
  const block = repeat(
    choice(seq(separated(variable, ",", { min: 1 }), "=", expression).map(group), call).label("statement"),
  );
  const lua = block.skipping(/\s+/);

  test.each([
    ["a.b(1).c = d:e()[2]", ["(get(call(get(a, b), 1), c) = send(d, e)[2])"]],
    ["a.b.c(1)(2) x = (y).z", ["call(call(get(get(a, b), c), 1), 2)", "(x = get(y, z))"]],
    ["(f)() a, b[1] = 2", ["call(f)", "(a,b[1] = 2)"]],
  ])("parse Lua's %s", (input, statements) => expect(parsed(lua, input)).toEqual(statements));

  test.each(["a.b", "f() = 1", "(a) = 1"])("refuse Lua's %s", (input) => expect(accepts(lua, input)).toBe(false));

  test("stay linear where calls nest", () => {
    expect(accepts(lua, `${"f(function ".repeat(200)}${"end)".repeat(200)}`)).toBe(true);
  });

  test.each([
    ["a.b(1 2)\nc = 3", "a.b(1, 2)\nc = 3"],
    ["a[1.b = 2\nc = 3", "a[1].b = 2\nc = 3"],
    ["f(g(1)\nc = 3", "f(g(1))\nc = 3"],
  ])("repair %j", (broken, mended) => {
    const diagnostics = report(parse(lua, broken).errors);
    expect([diagnostics.length, applyFixes(broken, diagnostics, { applicability: "maybe" }).text]).toEqual([1, mended]);
  });

  test("match from any of them what the alternatives, in their order, make of the text", () => {
    const primary = lazy(() => choice(method, field, index, name));
    const method = seq(primary, ".", name, "()").map(([left, , key]) => ["method", left, key]);
    const field = seq(primary, ".", name).map(([left, , key]) => ["field", left, key]);
    const index = seq(primary, "[]").map(([left]) => ["index", left]);
    const TEXTS = { method: ".k()", field: ".k", index: "[]" };
    const longest = (kinds) => {
      const input = `a${kinds.map((kind) => TEXTS[kind]).join("")}`;
      const treeOf = (count) =>
        kinds.slice(0, count).reduce((left, kind) => (kind === "index" ? [kind, left] : [kind, left, "k"]), "a");
      expect(parsed(primary, input)).toEqual(treeOf(kinds.length));
      for (const [kind, rule] of Object.entries({ method, index })) {
        const count = kinds.lastIndexOf(kind) + 1;
        expect(rule.parsePrefix(input, { recovery: "none" }).value).toEqual(count > 0 ? treeOf(count) : undefined);
      }
      if (kinds.at(-1) === "field") expect(parsed(field, input)).toEqual(treeOf(kinds.length));
    };
    fc.assert(fc.property(fc.array(fc.constantFrom(...Object.keys(TEXTS)), { maxLength: 6 }), longest), { seed: 1 });
  });
});

test("a tail that may be absent does not change how an operator groups", () => {
  const quotient = lazy(() =>
    choice(seq(quotient, "/", quotient, optional("!", "")), /\d/).map((parts) =>
      typeof parts === "string" ? parts : `(${parts.join("")})`,
    ),
  );
  expect(["8/4/2", "8/4!/2!"].map((text) => quotient.parseOrThrow(text))).toEqual(["((8/4)/2)", "((8/4!)/2!)"]);
});
