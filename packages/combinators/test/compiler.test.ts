import {
  choice,
  commit,
  delimited,
  integer,
  keyword,
  lazy,
  not,
  optional,
  record,
  regex,
  repeat,
  separated,
  seq,
  state,
  terminated,
  text,
} from "@darn/combinators";
import fc from "fast-check";
import { afterEach, describe, expect, test, vi } from "vitest";
import { generatesCode, stepsOn, takenByCompiler } from "./support/compiled.js";

/** The source of every function that is generated from now on. */
function watchGeneratedCode() {
  const sources = [];
  const construct = (target, args) => {
    sources.push(args.at(-1));
    return new target(...args);
  };
  vi.stubGlobal("Function", new Proxy(Function, { construct }));
  return sources;
}

afterEach(() => vi.unstubAllGlobals());

const nested = lazy(() => delimited("[", optional(nested), "]").to("list"));
const brackets = (depth) => "[".repeat(depth) + "]".repeat(depth);

describe.runIf(generatesCode)("code generation", () => {
  test("happens once, at the first parse, and never for the machine", () => {
    const sources = watchGeneratedCode();
    const list = separated(integer(), ",");
    list.parse("1", { engine: "machine" });
    expect(sources).toHaveLength(0);
    for (const input of ["1,2", "3", "oops"]) list.parse(input);
    expect(sources).toHaveLength(1);
  });

  test("takes no text from the grammar", () => {
    const sources = watchGeneratedCode();
    const odd = "marker\"'`$(#)}*/\\\n\u2028";
    const parser = record({ [odd]: text(odd).label(odd) }, keyword("marker"), optional("x", odd), /;marker|#/).context(
      odd,
    );
    expect(parser.parse(`${odd}marker#`).value).toEqual({ [odd]: odd });
    expect(takenByCompiler(parser, `${odd}marker#`)).toBe(true);
    expect(sources.join()).not.toContain("marker");
  });

  test("is not repeated for the parsers that a chain builds", () => {
    const sources = watchGeneratedCode();
    const runs = repeat(integer().chain((count) => repeat("x", { min: count, max: count }).matchedText()));
    expect(runs.parse("2xx1x".repeat(50)).value).toEqual(Array(50).fill(["xx", "x"]).flat());
    expect(takenByCompiler(runs, "2xx1x")).toBe(true);
    expect(sources).toHaveLength(1);
  });

  test("reaches a parser that a chain often gives", () => {
    const sources = watchGeneratedCode();
    const total = state(0);
    const term = total.update(integer(), (sum, value) => sum + value).map((value, span) => [value, span]);
    const parser = seq(
      repeat(
        choice(
          text("+").chain(() => term),
          "+",
        ),
      ),
      total.value,
    ).skipping(" ");
    const input = "+ 1 + + 22 ".repeat(50);
    expect(parser.parse(input)).toEqual(parser.parse(input, { engine: "machine" }));
    expect(takenByCompiler(parser, input)).toBe(true);
    expect(sources).toHaveLength(2);
  });

  test("is tried only once where it is forbidden", async () => {
    vi.resetModules();
    const fresh = await import("@darn/combinators");
    const construct = vi.fn(() => {
      throw new EvalError("Refused");
    });
    vi.stubGlobal("Function", new Proxy(Function, { construct }));
    expect(["a", "b"].map((letter) => fresh.text(letter).parse(letter).value)).toEqual(["a", "b"]);
    expect(construct).toHaveBeenCalledOnce();
  });
});

describe("a long text, which compiled code may read from a copy,", () => {
  const words = repeat(choice(regex(/\d+/).map(Number), "\ud800", "\u0141", /[A-Z]+/)).skipping(/\s+/);
  const expectCompiled = (parser, input, value) => {
    expect(parser.parse(input).value).toEqual(value);
    expect(takenByCompiler(parser, input)).toBe(generatesCode);
  };

  test("keeps its wide characters and lone surrogates", () => {
    const items = Array(100).fill(["\u0141", "A", "\ud800", 12]).flat();
    expectCompiled(words, items.join(""), items);
  });

  test("does not run on into a longer one that was parsed before", () => {
    for (const length of [900, 600, 300]) expectCompiled(words, "A".repeat(length), ["A".repeat(length)]);
  });

  test.runIf(generatesCode)("is read past the end of the copy", () => {
    expectCompiled(words, `${" ".repeat(2 ** 23 - 2)}1234 A`, [1234, "A"]);
  });

  test("is left alone by a callback that parses another", () => {
    const inner = text("?").map(() => words.parseOrThrow("7 ".repeat(200)).length);
    expectCompiled(repeat(choice(inner, integer())), "?1".repeat(200), Array(200).fill([200, 1]).flat());
  });

  test.each([
    ["no Buffer", undefined],
    ["a polyfill of Buffer", class {}],
  ])("is parsed by a host with %s", async (_, substitute) => {
    vi.resetModules();
    const native = Buffer;
    vi.stubGlobal("Buffer", substitute);
    const { canCopyCodeUnits } = await import("../src/compiler/code-units.js");
    vi.stubGlobal("Buffer", native);
    const fresh = await import("@darn/combinators");
    expect(canCopyCodeUnits()).toBe(false);
    expect(fresh.repeat(fresh.integer()).skipping(" ").parseOrThrow("12 ".repeat(200))).toEqual(Array(200).fill(12));
  });
});

describe.runIf(generatesCode)("compiled code", () => {
  const warned = integer().validate((whole) => whole === 13 && { severity: "warning", message: "odd" });
  const list = delimited("[", separated(warned, ","), "]").context("list").skipping(" ");

  test("carries a warning, in its context", () => {
    expect(takenByCompiler(list, "[1, 13]")).toBe(true);
    expect(list.parse("[1, 13]")).toMatchObject({ status: "ok", errors: [{ kind: "context", name: "list" }] });
  });

  test("drops a warning with the path that raised it", () => {
    expect(choice(seq(warned, "!"), /\d+/).parse("13")).toEqual({ status: "ok", value: "13", errors: [] });
  });

  test("matches what alternatives begin with once, at any depth", () => {
    const sum = lazy(() => choice(seq(term, "+", sum), term));
    const term = choice(delimited("(", sum, ")"), /\d/);
    expect(takenByCompiler(sum, `${"(".repeat(40)}1${")".repeat(40)}`)).toBe(true);
  });

  const items = "100, ".repeat(10_000);

  test.each([`[1 2, ${items}${items}3]`, `[${items}1 2, ${items}3]`, `[${items}${items}1 2]`])(
    "leaves the machine little of a long list with one mistake (%#)",
    (input) => {
      expect(list.parse(input)).toEqual(list.parse(input, { engine: "machine" }));
      expect(stepsOn(list, input, "auto")).toBeLessThan(stepsOn(list, input, "machine") / 5);
    },
  );

  test("is not started again at each level of a nest that is too deep for it", () => {
    let opened = 0;
    const opener = text("[").validate(() => void opened++);
    const nest = lazy(() => seq(opener, repeat(nest), "]"));
    expect(nest.parse("[".repeat(20_000)).status).toBe("failed");
    expect(opened).toBeLessThan(30_000);
  });

  test("gives the machine no value that a callback has changed", () => {
    const cell = integer().map((whole) => ({ whole }));
    const doubled = separated(cell, ",").map((cells) => cells.map((each) => (each.whole *= 2)));
    expect(terminated(doubled, ";").skipping(" ").parse(`${items}100`).value).toEqual(Array(10_001).fill(200));
  });

  test("makes way for the machine alone where a closer is missing far back", () => {
    const block = lazy(() => delimited("{", repeat(choice(seq(/\w+/, ";"), block)), "}"));
    const [lines, file] = [(indent) => `${indent}a;\n`.repeat(2_000), repeat(block).skipping(/\s+/)];
    const input = `{\n  {\n${lines("    ")}${lines("  ")}}\n${`{\n${lines("  ")}}\n`}`;
    expect(file.parse(input)).toEqual(file.parse(input, { engine: "machine" }));
    expect(file.parse(input).errors[0].steps[0].edit.span.start).toBeLessThan(input.indexOf("\n  a;") + 2);
  });
});

describe("the machine takes over", () => {
  test("for deep nesting", () => {
    expect(takenByCompiler(nested, brackets(400))).toBe(generatesCode);
    expect(nested.parse(brackets(9000)).status).toBe("ok");
  });

  test.each([9, 10, 11, 12])("near maxDepth, at %i levels", (depth) => {
    const parse = (engine) => nested.parse(brackets(depth), { maxDepth: 10, engine });
    expect(parse("auto")).toEqual(parse("machine"));
  });

  test("for a grammar too deep to generate code for", () => {
    let parser = text("a").to(0);
    for (let level = 0; level < 20_000; level++) parser = parser.map((count) => count + 1);
    expect(parser.parse("a").value).toBe(20_000);
  });

  test("for a commit that fails", () => {
    expect(choice(seq("a", commit("b")), "ac").parse("ac", { recovery: "none" }).status).toBe("failed");
    expect(seq(not(seq("a", commit("b"))), "ac").parse("ac").status).toBe("ok");
  });

  test.each([false, true])("for exponential backtracking, unless .memo() prevents it (%s)", (remembered) => {
    const sum = lazy(() => choice(seq(term, "+", sum), "?", term));
    const plain = choice(delimited("(", sum, ")"), /\d/);
    const term = remembered ? plain.memo() : plain;
    const input = `${"(".repeat(40)}1${")".repeat(40)}`;
    expect(sum.parse(input).value).toBe("1");
    expect(takenByCompiler(sum, input)).toBe(remembered && generatesCode);
  });
});

describe("a callback", () => {
  const throwing = (error) => () => {
    throw error;
  };
  const thrownBy = (parser, input) => {
    try {
      return { returned: parser.parse(input) };
    } catch (thrown) {
      return thrown;
    }
  };

  test.each([new RangeError("mine"), new RangeError("Maximum call stack size exceeded"), "text", undefined])(
    "throws %s to the caller",
    (error) => {
      for (const method of ["map", "filter", "validate", "chain"]) {
        expect(thrownBy(text("a")[method](throwing(error)), "a")).toBe(error);
      }
    },
  );

  test("throws to the caller though it does so only once", () => {
    const error = new RangeError("once");
    expect(thrownBy(text("a").map(vi.fn().mockImplementationOnce(throwing(error))), "a")).toBe(error);
  });

  test("that maps throws nothing from an abandoned path", () => {
    expect(choice(seq(text("a").map(throwing(new Error())), "b"), "ac").parse("ac").value).toBe("ac");
  });

  test("can run the parser that called it", () => {
    const inner = regex(/<.*>/).map((quoted, span) => [list.parseOrThrow(quoted.slice(1, -1)), span.end]);
    const list = separated(choice(integer(), inner), ",").map((items, span) => [...items, span.end]);
    expect(list.parseOrThrow("1,<2,3>,4")).toEqual([1, [[2, 3, 3], 7], 4, 9]);
  });

  test.each([
    ["a rest parameter", (...all) => all[1]],
    ["a default", (_, span = null) => span],
    ["a default before it", (_ = ")", span) => span],
    ["a pattern before it", ([_], span) => span],
    ["a bound function", ((_, span) => span).bind(null)],
    ["a proxy", new Proxy((_) => null, { apply: (_, __, all) => all[1] })],
    [
      "`arguments`",
      function (_) {
        // biome-ignore lint/complexity/noArguments: it is the case under test.
        return arguments[1];
      },
    ],
  ])("gets the span through %s", (_, callback) => {
    expect(text("a").map(callback).skipping(" ").parse(" a ").value).toEqual({ start: 1, end: 2 });
  });
});

describe("a built-in function as a callback", () => {
  describe.each([Number, Number.parseFloat])("%o gives what it always gives", (convert) => {
    const direct = regex(/.*/).map(convert);
    const indirect = repeat(/./).matchedText().map(convert);
    const same = (digits) => [direct, indirect].every((it) => Object.is(it.parse(digits).value, convert(digits)));

    test("for any text", () => {
      const texts = fc.string({ unit: fc.constantFrom(..."00123456789.-e x"), maxLength: 18, size: "max" });
      const decimals = fc.stringMatching(/^-?\d{0,12}\.?\d{0,12}$/);
      const odd = ["", "-", ".", "-.", "-0", "-0.0", "1.", "1..", "0x10", "2147483648", `0.${"0".repeat(22)}1`];
      const examples = odd.map((digits) => [digits]);
      fc.assert(fc.property(fc.oneof(texts, decimals), same), { seed: 1, numRuns: 3000, examples });
    });

    test("for 18 digits that are at or next to halfway between two doubles", () => {
      const halfway = fc.tuple(fc.bigInt(2n ** 52n, 2n ** 53n), fc.bigInt(0n, 66n), fc.bigInt(-1n, 1n));
      const nearTie = ([mantissa, halvings, nudge]) => {
        // A fraction over 2ⁿ has exactly n decimal places.
        const exact = String((2n * mantissa + 1n) * 5n ** halvings);
        const digits = exact.slice(0, 18);
        const places = Number(halvings) - (exact.length - digits.length);
        const padded = String(BigInt(digits) + nudge).padStart(places, "0");
        return same(`${padded.slice(0, padded.length - places)}.${padded.slice(padded.length - places)}`);
      };
      const examples = [[[2n ** 52n, 0n, 0n]], [[2n ** 53n - 1n, 1n, 0n]], [[2n ** 52n + 1n, 2n, 0n]]];
      fc.assert(fc.property(halfway, nearTie), { seed: 1, numRuns: 3000, examples });
    });

    test("for a value that is not text", () => {
      expect(text("a").to([1.5]).map(convert).parseOrThrow("a")).toBe(1.5);
    });
  });

  test.each([
    [[]],
    [
      [
        ["b", 1],
        ["2", 2],
        ["b", 3],
        ["toString", 4],
      ],
    ],
    [[["__proto__", { polluted: true }]]],
    [[["a", 1], [Symbol("key"), 2], { 0: "c", 1: 3 }]],
    [new Map([["a", 1]])],
  ])("Object.fromEntries gives what it always gives for %j", (entries) => {
    const value = text("a").to(entries).map(Object.fromEntries).parseOrThrow("a");
    expect(Object.getOwnPropertyDescriptors(value)).toEqual(
      Object.getOwnPropertyDescriptors(Object.fromEntries(entries)),
    );
    expect(Object.getPrototypeOf(value)).toBe(Object.prototype);
  });
});
