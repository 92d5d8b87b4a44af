/** Grammars that backtrack. Work is counted in the machine's steps and in calls of callbacks, never in time. */
import {
  aligned,
  block,
  choice,
  delimited,
  end,
  identifier,
  keyword,
  lazy,
  optional,
  repeat,
  separated,
  seq,
  state,
  token,
  trace,
} from "@darn/combinators";
import { describe, expect, test } from "vitest";
import { Program } from "../src/analysis/program.js";
import { engineFor } from "../src/engine/engine.js";
import { interpret } from "../src/engine/interpret.js";
import { jobOf } from "../src/engine/options.js";
import { nodeOf } from "../src/grammar/parser.js";
import { parsed } from "./support/outcomes.js";

let calls = 0;
const name = identifier();
const nested = (depth) => `${"(".repeat(depth)}a${")".repeat(depth)}`;
const recursive = (body) => {
  const rule = lazy(() => body(rule));
  return rule;
};
const suffixed = (rule) =>
  seq(choice(name, delimited("(", rule, ")")), repeat("!")).map(([, marks]) => {
    calls++;
    return marks.length;
  });
const withState = (initial, first, second) =>
  recursive((rule) => {
    const variable = state(initial);
    return choice(seq(variable.update("(", first), rule, ")", "!"), seq(variable.update("(", second), rule, ")"), name);
  });
const sum = recursive((rule) => {
  const term = choice(delimited("(", rule, ")"), name);
  return choice(seq(term, "+", rule), term);
});
const markup = recursive((rule) => repeat(choice(delimited("[", rule, "]"), /[^[\]]+/, "[")));

function workFor(parser, input) {
  calls = 0;
  const { result, steps } = interpret(engineFor(nodeOf(parser), true).program, jobOf(input));
  expect(result.status).toBe("ok");
  return steps + calls;
}

test.each([
  ["alternatives that begin alike", sum, nested],
  ["the same inside a token", token(sum), nested],
  [
    "two filters on one rule",
    recursive((rule) => {
      const chain = suffixed(rule);
      return choice(
        chain.filter((marks) => marks > 0),
        chain.filter((marks) => marks === 0),
      );
    }),
    nested,
  ],
  [
    "a filter, and then none",
    recursive((rule) => {
      const chain = suffixed(rule);
      return choice(
        chain.filter((marks) => marks > 0),
        chain,
      );
    }),
    nested,
  ],
  [
    "two alternatives with a block",
    block(
      recursive((rule) => choice(seq(name, ":", block(rule), aligned("else")), seq(name, ":", block(rule)), name)),
    ).skipping(/ +/),
    (depth) =>
      `${Array.from({ length: depth }, (_, level) => `${" ".repeat(level)}a:\n`).join("")}${" ".repeat(depth)}b`,
  ],
  [
    "updates that build equal states",
    withState(
      { names: new Set() },
      () => ({ names: new Set(["a"]) }),
      () => ({ names: new Set(["a"]) }),
    ),
    nested,
  ],
  [
    "updates that differ",
    withState(
      0,
      () => 1,
      () => 2,
    ),
    nested,
  ],
  ["openers that never close, and may be text", markup, (count) => "[ab ".repeat(count)],
  [
    "the same with no nesting",
    repeat(choice(delimited("[", repeat(/[^\]]/), "]"), /[^[]+/, "[")),
    (count) => "[ab ".repeat(count),
  ],
])("ten times the text is about ten times the work, with %s", (_, parser, textOf) => {
  expect(workFor(parser, textOf(1500)) / workFor(parser, textOf(150))).toBeLessThan(14);
  parsed(parser, textOf(40));
});

describe("ten times as many unclosed groups are about ten times the work:", () => {
  const word = identifier({ reserved: ["do", "end"] });

  /** A walk down the stack takes no step, so each look at the groups of an op counts as well. */
  function workToMend(parser, input, recovery) {
    const program = new Program(nodeOf(seq(parser.skipping(/ +/), end)));
    let looks = 0;
    for (const op of program.ops) {
      const { groups } = op;
      Object.defineProperty(op, "groups", {
        get() {
          looks++;
          return groups;
        },
      });
    }
    const { result, steps } = interpret(program, jobOf(input, { recovery }));
    expect(result.status).not.toBe("ok");
    return steps + looks;
  }

  test("two stacks that differ only at the bottom are not compared anew at each level", () => {
    const call = recursive((rule) => seq(word, repeat(delimited("(", optional(rule), ")"))));
    const statement = choice(seq(call, "=", word).context("assignment"), call);
    const work = (depth) => workToMend(statement, "f(".repeat(depth), "none");
    expect(work(1000) / work(100)).toBeLessThan(14);
  });

  test("a filter is tested again, however far back it is read again", () => {
    const body = recursive((rule) => repeat(choice(seq(keyword("do"), rule, keyword("end")), word)));
    const work = (depth) => workToMend(body, "do ".repeat(depth), "repair");
    expect(work(500) / work(50)).toBeLessThan(14);
  });
});

describe("what is remembered changes no result:", () => {
  test("a list that is skipped has all its items", () => {
    expect(parsed(markup, `${"[ab ".repeat(100)}[c]`)).toEqual([...Array(100).fill(["[", "ab "]).flat(), ["c"]]);
    const link = repeat(choice(delimited("[", /[^\]]*/, "]").to("link"), /[^[]+/, "["));
    expect(parsed(link, "[ab ".repeat(100))).toEqual(Array(100).fill(["[", "ab "]).flat());
  });

  test.each([
    ["numbers", 1, 2],
    ["lists", ["a"], ["b"]],
    ["maps", new Map([["a", 1]]), new Map([["a", 2]])],
    ["empty objects", {}, {}],
    ["instances", new Date(1), new Date(2)],
  ])("states that are different %s are told apart", (_, first, second) => {
    const mode = state(undefined);
    const read = seq("a", mode.value).memo();
    const under = (value) => mode.update("(", () => value);
    expect(parsed(choice(seq(under(first), read, "!"), seq(under(second), read)), "(a")[1][1]).toBe(second);
  });

  test("a value that a callback changed on an abandoned path is not used again", () => {
    const path = separated(name, ".").memo();
    const last = path.map((names) => names.pop());
    expect(parsed(choice(seq(last, "="), path), "a.b")).toEqual(["a", "b"]);
    expect(
      parsed(
        choice(
          last.filter((word) => word === "c"),
          path,
        ),
        "a.b",
      ),
    ).toEqual(["a", "b"]);
    const [first, second] = parsed(seq(path, path), "");
    expect(first).not.toBe(second);
  });
});

test("a trace of such a grammar ends", () => expect(trace(sum, nested(40), { limit: Infinity })).toContain("✓"));
