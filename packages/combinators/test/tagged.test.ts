import { choice, GrammarError, lazy, record, regex, repeat, seq, tagged } from "@darn/combinators";
import { expect, test } from "vitest";
import { accepts, failure, parsed } from "./support/outcomes.js";

function markup(options) {
  const children = repeat(
    choice(
      regex(/[^<]+/).label("text"),
      lazy(() => element),
    ),
  );
  const element = tagged(
    regex(/\w+/).label("tag name"),
    (opening, closing) =>
      record(
        "<",
        { tag: opening },
        {
          children: choice(
            seq("/>").to([]),
            seq(">", children, "</", closing, ">").map((parts) => parts[1]),
          ),
        },
      ),
    options,
  );
  return element;
}

test("yields what the construct does, at any depth, also where the closer may be left out", () => {
  expect(parsed(markup(), "<a>x<br/><b><a>y</a></b></a>")).toEqual({
    tag: "a",
    children: ["x", { tag: "br", children: [] }, { tag: "b", children: [{ tag: "a", children: ["y"] }] }],
  });
  const deep = `${"<a><b>".repeat(2_000)}${"</b></a>".repeat(2_000)}`;
  expect(markup().parse(deep).status).toBe("ok");
});

test.each(["<a>x</b>", "<a>x</A>", "<a>x</ab>", "<ab>x</a>", "<a><b></a></b>", "<a><br/></br>"])(
  "refuses %s",
  (text) => {
    expect(accepts(markup(), text)).toBe(false);
  },
);

test("can ignore case", () => {
  expect(accepts(markup({ ignoreCase: true }), "<a>x</A>")).toBe(true);
});

test("fails at the whole closer", () => {
  expect(failure(markup(), "<a>x</b>")).toMatch(/^<a>x«<\/b>» expected .*, found `<\/b>`$/);
});

test("works with words too", () => {
  const block = tagged(/\w+/, (opening, closing) =>
    seq("begin", opening, ";", repeat(lazy(() => block)), "end", closing, ";"),
  );
  const parser = block.skipping(/\s+/);
  expect(accepts(parser, "begin a; begin b; end b; end a;")).toBe(true);
  expect(parser.parse("begin a; begin b; end c; end a;").errors).toMatchObject([
    { steps: [{ slip: "wrong-closer", inserted: { text: "end b;" } }] },
  ]);
});

test("needs a function", () => {
  expect(() => tagged(/\w+/, seq("<"))).toThrow(GrammarError);
});
