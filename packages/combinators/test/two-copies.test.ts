import { createRequire } from "node:module";
import type { Parser } from "@darn/combinators";
import { string } from "parjs";
import { describe, expect, test, vi } from "vitest";
import manifest from "../package.json" with { type: "json" };
import { RELEASE } from "../src/graph/shared-key.js";

// The module exports `then`, so a dynamic import of it never settles.
const c: typeof import("parjs/combinators") = createRequire(import.meta.url)("parjs/combinators");

async function freshCopy() {
  vi.resetModules();
  return {
    ...(await import("@darn/errors")),
    ...(await import("@darn/combinators")),
    ...(await import("@darn/combinators/parjs")),
  };
}
type Copy = Awaited<ReturnType<typeof freshCopy>>;

const globalsBefore = Reflect.ownKeys(globalThis);
const [one, other] = [await freshCopy(), await freshCopy()];
const globalsAdded = Reflect.ownKeys(globalThis).filter((key) => !globalsBefore.includes(key));

test("keys are shared within the release that package.json names", () => {
  expect(RELEASE).toBe(manifest.version);
});

test("there are two copies, and loading them leaves the global object alone", () => {
  expect(one.Source).not.toBe(other.Source);
  expect(one.seq).not.toBe(other.seq);
  expect(globalsAdded).toEqual([]);
});

const odd = (copy: Copy) => copy.integer().validate((n) => n % 2 === 1 && { severity: "warning", message: "odd" });

test.each<[string, (a: Copy, b: Copy) => unknown]>([
  ["a repair", (a, b) => a.delimited("[", b.separated(a.integer(), ","), "]").skipping(" ").parse("[1 2]")],
  ["a part of a record", (a, b) => a.record(b.text("-"), { size: b.integer() }).parse("-1")],
  ["escapes", (a, b) => a.quoted({ escapes: b.text("e").to("!") }).parse('"\\e"')],
  [
    "the options of keywords",
    (a, b) => a.identifier({ reserved: b.keywords(["if"], { ignoreCase: true }) }).parse("IF"),
  ],
  ["nested blocks", (a, b) => a.seq("a", a.block(b.seq("b", b.aligned("c")))).parse("a\n  b\n  c")],
  [
    "a block in a range",
    (a, b) =>
      a
        .seq(b.seq("a", b.block("b")))
        .skipping(" ")
        .parse("     > a\n b", { range: { start: 7, end: 11 } }),
  ],
  [
    "tags",
    (a, b) => {
      const children: Parser<unknown> = b.repeat(b.lazy(() => element));
      const element = b.tagged(/\w+/, (opening, closing) => b.seq("<", opening, ">", children, "</", closing, ">"));
      return a.seq(element).parse("<list><item></list>");
    },
  ],
  ["a source", (a, b) => a.integer().parse(new b.Source("x", { name: "a.txt" }))],
  ["an error from parjs", (a, b) => a.parjsErrors(b.toParjs(a.seq("a", "b")).parse("ax"))],
  ["warnings through parjs", (a, b) => a.seq(a.fromParjs(b.toParjs(odd(a))), a.parjsState.value).parse("1")],
  [
    "the state of parjs",
    (a, b) =>
      a
        .fromParjs(string("x").pipe(c.map((_, state) => state.seen)))
        .parse("x", { state: [b.parjsState.startingAt({ seen: 7 })] }),
  ],
])("two copies give what one gives: %s", (_, use) => {
  expect(use(one, other)).toEqual(use(one, one));
});

describe.each<[string, (copy: Copy) => new (...given: never[]) => object, unknown]>([
  ["Source", (copy) => copy.Source, "text"],
  ["DiagnosticError", (copy) => copy.DiagnosticError, []],
  ["DiagnosticCollection", (copy) => copy.DiagnosticCollection, {}],
  ["Catalogue", (copy) => copy.Catalogue, {}],
  ["GrammarError", (copy) => copy.GrammarError, "message"],
])("instanceof %s", (name, classOf, argument) => {
  const make = (type: ReturnType<typeof classOf>): object => new type(argument as never);
  class Own extends classOf(one) {}

  test("takes an instance from either copy, also of a subclass", () => {
    expect(
      [make(classOf(one)), make(classOf(other)), make(Own)].map((value) => value instanceof classOf(other)),
    ).toEqual([true, true, true]);
  });

  test("takes nothing else", () => {
    const others: unknown[] = [
      null,
      undefined,
      name,
      { name },
      Object.create(null),
      new Error(name),
      classOf(one),
      classOf(one).prototype,
    ];
    expect(others.filter((value) => value instanceof classOf(one))).toEqual([]);
  });

  test("leaves a subclass its own instances", () => {
    expect([make(Own), make(classOf(one)), make(classOf(other))].map((value) => value instanceof Own)).toEqual([
      true,
      false,
      false,
    ]);
  });
});
