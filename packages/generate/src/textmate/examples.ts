import { charsOf, child, type Op, only, type Pattern, parsePattern, unwrap } from "@darn/combinators/internal";

const MAX_EXAMPLES = 8;
/** How far into a token, and for how many rounds of a repetition, an example goes. */
const MAX_DEPTH = 8;
const MAX_ROUNDS = 40;

const CHARACTERS = /* @__PURE__ */ Array.from({ length: 95 }, (_, index) => String.fromCharCode(126 - index));

/** A few short texts that a terminal is likely to match. Lookarounds and filters are not heeded, so test each. */
export function examplesOf(op: Op, depth = 0): readonly string[] {
  const inner = unwrap(op);
  const of = (item: Op): readonly string[] => (depth < MAX_DEPTH ? examplesOf(item, depth + 1) : []);
  switch (inner.kind) {
    case "text":
      return [inner.node.text];
    case "regex":
      return inPattern(parsePattern(inner.node.pattern), inner.node.pattern.flags);
    case "choice":
      return inner.children.flatMap(of).slice(0, MAX_EXAMPLES);
    case "seq":
      return joined(inner.children.map(of));
    case "repeat":
      return repeated(of(child(inner)), inner.node.min);
    case "optional":
      return repeated(of(child(inner)), 0);
    case "token":
      return of(child(inner));
    default:
      return [""];
  }
}

function inPattern(pattern: Pattern, flags: string): readonly string[] {
  switch (pattern.kind) {
    case "char": {
      const set = charsOf(pattern, flags);
      const char = pattern.literal ?? ["1", "a", ...CHARACTERS].find((one) => (set & only(one.charCodeAt(0))) !== 0n);
      return char === undefined ? [] : [char];
    }
    case "alternatives":
      return pattern.items.flatMap((item) => inPattern(item, flags)).slice(0, MAX_EXAMPLES);
    case "sequence":
      return joined(pattern.items.map((item) => inPattern(item, flags)));
    case "repeat":
      return repeated(inPattern(pattern.item, flags), pattern.min);
    default:
      return [""];
  }
}

function repeated(examples: readonly string[], min: number): readonly string[] {
  return min === 0 ? ["", ...examples] : examples.map((text) => text.repeat(Math.min(min, MAX_ROUNDS)));
}

function joined(parts: readonly (readonly string[])[]): readonly string[] {
  return parts.reduce(
    (starts, ends) => starts.flatMap((start) => ends.map((end) => start + end)).slice(0, MAX_EXAMPLES),
    [""],
  );
}
