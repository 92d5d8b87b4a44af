import {
  choice,
  delimited,
  fallback,
  GrammarError,
  insertMissing,
  keyword,
  mistake,
  regex,
  repeat,
  separated,
  seq,
  skipAndRetry,
  skipGroup,
  skipUntil,
  terminated,
  text,
} from "@darn/combinators";
import { assertErrors } from "@darn/combinators/testing";
import { applyFixes, report } from "@darn/errors";
import { describe, expect, test } from "vitest";

const name = regex(/[a-z]+/).label("name");
const number = regex(/\d+/).label("number").map(Number);
const assignment = seq(keyword("let"), name, "=", number, ";").map(([, key, , value]) => `${key}=${value}`);
const declared = { recovery: "declared" };
const strategiesOf = ({ errors }) => errors.flatMap((node) => node.steps.map((step) => step.strategy));

describe("skipUntil", () => {
  const statement = assignment.recover(skipUntil(";", { consume: true })).placeholder("?");
  const program = repeat(statement).skipping(/\s+/);

  test.each([
    ["let a = 1; let «=» 2; let c = 3;", ["a=1", "?", "c=3"]],
    ["let«»", ["?"]],
    ["«@»@@", ["?"]],
    ["let a «1»; let b = 2; let c = «;»", ["?", "b=2", "?"]],
  ])("%s", (input, value) => {
    const result = assertErrors(program, input, declared);
    expect(result).toMatchObject({ status: "recovered", value });
    expect(new Set(strategiesOf(result))).toEqual(new Set(["skipUntil"]));
  });

  const blocks = repeat(delimited("{", repeat(statement), "}")).skipping(/\s+/);

  test("leaves the closer that an outer rule needs", () => {
    expect(assertErrors(blocks, "{ let «=» } { let b = 2; }", declared).value).toEqual([["?"], ["b=2"]]);
  });

  test("skips a balanced group whole", () => {
    expect(assertErrors(blocks, "{ let «{» x; y; }; let b = 2; }", declared).value).toEqual([["?", "b=2"]]);
  });

  test("leaves the stop to the outer rule, unless told to consume it", () => {
    const list = separated(number.recover(skipUntil(",")), ",").skipping(/\s+/);
    expect(assertErrors(list, "1, «x» y z, 3", declared).value).toEqual([1, 3]);
  });
});

test("skipAndRetry drops tokens until the parser matches, and gives up at `until`", () => {
  const parser = seq("(", number.recover(skipAndRetry({ until: ")" })), ")").skipping(/\s+/);
  const result = assertErrors(parser, "( «x» y 4 )", declared);
  expect(result.value).toEqual(["(", 4, ")"]);
  expect(applyFixes("( x y 4 )", report(result.errors), { applicability: "maybe" }).text).toBe("( 4 )");
  expect(parser.parse("( x ) 4 )", declared).status).toBe("failed");
});

test("skipGroup skips to the closer that balances the opener", () => {
  const group = delimited("(", repeat(number), ")").recover(skipGroup()).placeholder([]);
  expect(assertErrors(repeat(group).skipping(/\s+/), "(1) (2 «x» (3) 4) (5)", declared).value).toEqual([[1], [], [5]]);
});

test("insertMissing yields a literal's text, also several times at the end", () => {
  const call = seq(
    name,
    delimited("(", number, text(")").recover(insertMissing())),
    text(";").recover(insertMissing()),
  );
  const result = assertErrors(repeat(call).skipping(/\s+/), "f(1)«» g(2«»", {
    ...declared,
    messages: ["missing `;`", "unclosed `(`"],
  });
  expect(result.value).toEqual([
    ["f", 1, ";"],
    ["g", 2, ";"],
  ]);
  expect(applyFixes("f(1) g(2", report(result.errors), { applicability: "maybe" }).text).toBe("f(1); g(2);");
});

test("fallback runs another parser from where the failed one began", () => {
  const line = assignment.recover(fallback(regex(/[^\n]+/).map((raw) => ({ raw }))));
  expect(repeat(line).skipping(/\s+/).parse("let a = 1;\nlet b is 2;\nlet c = 3;", declared).value).toEqual([
    "a=1",
    { raw: "let b is 2;" },
    "c=3",
  ]);
});

describe("a strategy of one's own", () => {
  const listWith = (recover) => separated(number.recover({ name: "own", recover }), ",");

  test("gives a value, and its name goes into the tree", () => {
    const words = (site) => {
      const found = site.match(name, site.offset);
      return found && { action: "skip", end: found.end, value: found.value.length };
    };
    const result = listWith(words).parse("1,abc,2", declared);
    expect(result.value).toEqual([1, 3, 2]);
    expect(strategiesOf(result)).toEqual(["own"]);
  });

  test("that gets nowhere ends the parse", () => {
    expect(listWith((site) => ({ action: "retry", offset: site.start })).parse("1,x", declared).status).toBe("failed");
    expect(listWith((site) => ({ action: "skip", end: site.start })).parse("1,x", declared).status).toBe("failed");
  });

  test("that resumes outside the input is a mistake in the grammar", () => {
    expect(() => listWith(() => ({ action: "skip", end: 99 })).parse("1,x", declared)).toThrow(GrammarError);
  });
});

test("the innermost strategy is used", () => {
  const inner = number.recover(skipUntil(";")).placeholder(-1);
  const statement = terminated(seq(name, "=", inner), ";").recover(skipUntil(";", { consume: true }));
  expect(repeat(statement).skipping(/\s+/).parse("a = @; b = 2; c @ 3; d = 4;", declared).value).toEqual([
    ["a", "=", -1],
    ["b", "=", 2],
    ["d", "=", 4],
  ]);
});

test("no strategy fires where another alternative matches, even after an earlier error", () => {
  const entry = choice(seq(name.recover(skipUntil("=")), "!"), seq(name, ":", number));
  expect(assertErrors(separated(entry, ",").skipping(/\s+/), "k:1, a:2«» b:3, c:4").value).toHaveLength(4);
});

describe("mistake", () => {
  const yes = mistake(keyword("yes").to(true), { message: "write `true`", replacement: "true", applicability: "safe" });
  const remark = mistake(/#.*/, { message: "no comments", replacement: "" });
  const flags = separated(choice(keyword("true").to(true), yes), ",").skipping(choice(/\s+/, remark));

  test("gives its message, fix and value, once for each", () => {
    const { value, errors } = assertErrors(flags, "«yes», «yes», true", { messages: ["write `true`", "write `true`"] });
    expect(value).toEqual([true, true, true]);
    expect(applyFixes("yes, yes, true", report(errors)).text).toBe("true, true, true");
  });

  test("works as trivia, at the very start too", () => {
    const input = "# one\ntrue, # two\ntrue";
    const { errors } = assertErrors(flags, input.replace(/#.*/g, "«$&»"));
    expect(applyFixes(input, report(errors), { applicability: "maybe" }).text).toBe("true,\ntrue");
  });

  test("does not hide a repair just before it", () => {
    assertErrors(flags, "true«» «yes», true", { messages: ["missing `,` between items", "write `true`"] });
  });

  test("is never expected, and needs the declared strategy", () => {
    assertErrors(flags, "true, «yes»", { recovery: "none", messages: ["expected `true`, found `yes`"] });
  });

  test("can span many tokens, and start long before the failure", () => {
    const list = delimited("(", separated(number, ","), ")");
    const old = mistake(terminated(list, "!"), "drop the `!`");
    const lists = separated(choice(old, list), ";").skipping(/\s+/);
    expect(assertErrors(lists, "(1); «(2, 3, 4, 5, 6)!»; (7)", { messages: ["drop the `!`"] }).value).toEqual([
      [1],
      [2, 3, 4, 5, 6],
      [7],
    ]);
  });
});
