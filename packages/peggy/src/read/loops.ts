import { type Expression, partsOf, type Rule } from "../run/grammar.js";

/**
 * Whether a rule may begin with itself, or a list may repeat an item that is empty. Peggy's own search for those takes
 * quadratic time, so it runs only where this one is in doubt.
 */
export function mayLoop(rules: readonly Rule[]): boolean {
  const known = new Map<number, boolean | undefined>();
  let loops = false;

  function mayBeEmpty(expression: Expression): boolean {
    switch (expression.type) {
      case "terminal":
        return expression.isEmpty === true;
      case "rule": {
        const { index, file } = expression;
        if (file !== undefined) return true;
        if (!known.has(index)) known.set(index, undefined).set(index, mayBeEmpty((rules[index] as Rule).body));
        loops ||= known.get(index) === undefined;
        return known.get(index) ?? true;
      }
      case "sequence":
        return expression.items.every(mayBeEmpty);
      case "choice":
      case "text":
        return partsOf(expression).map(mayBeEmpty).includes(true);
      case "repeat": {
        const { max, min = max } = expression;
        const isEmpty = mayBeEmpty(expression.item);
        if (isEmpty && expression.delimiter) mayBeEmpty(expression.delimiter);
        return isEmpty || typeof min !== "number" || min === 0;
      }
      default:
        for (const part of partsOf(expression)) mayBeEmpty(part);
        return true;
    }
  }

  for (const index of rules.keys()) mayBeEmpty({ type: "rule", index });
  const all = rules.map(({ body }) => body);
  for (const part of all) {
    for (const item of partsOf(part)) all.push(item);
    if (part.type === "repeat" && mayBeEmpty(part.item)) return true;
  }
  return loops;
}
