import fc from "fast-check";
import { COMBINATORS, LEAVES, RECURSION, type Recipe } from "./recipes.js";

// The recipes are a module apart, so that a grammar for `darn build` can import them without fast-check.
export { grammarOf, namesIn, type Recipe, textsOf } from "./recipes.js";

const leaf = fc.constantFrom(...Object.keys(LEAVES), RECURSION, RECURSION);

function recipesUpTo(depth: number): fc.Arbitrary<Recipe> {
  if (depth === 0) return leaf;
  const part = recipesUpTo(depth - 1);
  const combined = Object.entries(COMBINATORS).map(([name, { build }]) =>
    fc.tuple(fc.constant(name), ...Array(build.length).fill(part)),
  );
  return fc.oneof({ withCrossShrink: true }, leaf, { arbitrary: fc.oneof(...combined), weight: 5 });
}

export const recipes = recipesUpTo(4);
