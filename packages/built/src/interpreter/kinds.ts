// How the interpreter matches each kind of node. A built parser has only the handlers that its grammar needs.

import { matchPattern, matchText, type Node, shaped, type WrittenTrivia } from "@darn/combinators/internal";
import { fault } from "../linking/fault.js";
import { factsOf } from "../linking/grammar.js";
import { matcherOf, triviaInside } from "../linking/settings.js";
import { force, type Handler, type Of, type Run, skip, spanOf } from "./run.js";

const yields = (run: Run, wanted: boolean, value: unknown): true => !wanted || run.log((values) => values.push(value));

/** Moves past a terminal that ends at `end`, and past the trivia after it. */
function consume(run: Run, node: Node, scope: WrittenTrivia, end: number): boolean {
  const { offset } = run;
  if (end < 0) return run.miss(node);
  // To read a long token again and again is backtracking too.
  if (offset < run.reach) run.fuel -= (end - offset) >> 5;
  if (end > offset && !(node as { blank?: boolean }).blank) run.previousEnd = end;
  run.offset = end;
  return skip(run, scope);
}

export const text: Handler<Of<"text">> = (run, node, scope, wanted, [from]) =>
  consume(run, node, scope, matchText({ node, matcher: node.word && matcherOf(node.word) }, run.input.text, from)) &&
  yields(run, wanted, node.text);

export const regex: Handler<Of<"regex">> = (run, node, scope, wanted, [from]) => {
  const end = matchPattern(matcherOf(node.pattern), run.input.text, from);
  return consume(run, node, scope, end) && yields(run, wanted, run.input.text.slice(from, end));
};

export const end: Handler<Of<"end">> = (run, node, _, wanted) =>
  run.offset < run.input.text.length ? run.miss(node) : yields(run, wanted, undefined);

export const custom: Handler<Of<"custom">> = (run, node, scope, wanted, [offset, previousEnd, state]) => {
  const scanned = node.scan({ input: run.input.text, offset, previousEnd, state });
  const failure = scanned.ok ? scanned.further?.() : scanned;
  if (failure) {
    if (failure.offset > offset) run.offset = run.previousEnd = failure.offset;
    run.isCut = failure.committed === true;
    run.miss(node, failure);
  }
  if (!scanned.ok) return false;
  run.offset = offset;
  run.previousEnd = previousEnd;
  run.state = scanned.state;
  return consume(run, node, scope, scanned.end) && yields(run, wanted, scanned.value);
};

export const mistake: Handler<Of<"mistake">> = (run, node) => run.miss(node);

export const seq: Handler<Of<"seq">> = (run, node, scope, wanted) => {
  const { items, kept, shape } = node;
  const { brackets } = scope;
  const inside = brackets && triviaInside(node, brackets);
  for (let index = 0; index < items.length; index++) {
    const trivia = inside?.[index];
    if (!run.match(items[index] as Node, trivia ? { trivia, brackets } : scope, wanted && kept.includes(index)))
      return false;
  }
  return !wanted || run.log((values) => values.push(shaped(shape, values.splice(values.length - kept.length))));
};

export const choice: Handler<Of<"choice">> = (run, node, scope, wanted) => {
  for (const item of node.items) if (run.match(item, scope, wanted)) return true;
  return node.items.length === 0 && run.miss(node);
};

export const repeat: Handler<Of<"repeat">> = (run, { item, separator, min, max, trailing }, scope, wanted, start) => {
  let count = 0;
  let last = separator ? -1 : run.offset;
  let back = start;
  while (count < max && run.match(item, scope, wanted)) {
    if (run.offset === last && max === Infinity) throw fault("An item of a list is empty.");
    last = run.offset;
    back = run.here();
    if ((++count === max && !trailing) || (separator && !run.match(separator, scope, false))) break;
    if (trailing && (run.offset > last || count === max)) back = run.here();
  }
  run.goTo(back);
  return count >= min && (!wanted || run.log((values) => values.push(values.splice(values.length - count))));
};

export const lazy: Handler<Of<"lazy">> = (run, node, scope, wanted) => run.match(node.get(), scope, wanted);

/** For what matters only to recovery or to compiled code. */
export const transparent: Handler<Of<"memo" | "recover" | "placeholder" | "context">> = (run, node, scope, wanted) =>
  run.match(node.item, scope, wanted);

export const optional: Handler<Of<"optional">> = (run, node, scope, wanted) =>
  run.match(node.item, scope, wanted) || yields(run, wanted, node.fallback);

export const lookahead: Handler<Of<"lookahead">> = (run, node, scope, wanted, start) => {
  const { misses } = run;
  const { item, negated } = node;
  const matches = run.match(item, scope, wanted && !negated);
  run.isCut = false;
  if (!matches && !negated) return false;
  const value = wanted && !negated ? force(run, start[3], 0) : undefined;
  run.misses = misses;
  run.goTo(start);
  return matches && negated ? run.miss(node) : yields(run, wanted, value);
};

export const token: Handler<Of<"token">> = (run, node, scope, wanted, [from]) => {
  const { misses } = run;
  if (!run.match(node.item, {}, wanted)) return false;
  // A token that matched is whole: what could have made it longer is not expected after it.
  if (run.offset > from && run.misses && run.misses.offset <= run.offset) run.misses = misses;
  return skip(run, scope);
};

export const skipping: Handler<Of<"skipping">> = (run, node, scope, wanted) =>
  skip(run, node) && run.match(node.item, node, wanted) && skip(run, scope);

export const commit: Handler<Of<"commit">> = (run, node, scope, wanted) => {
  run.isCut = !run.match(node.item, scope, wanted);
  return true;
};

export const constant: Handler<Of<"constant">> = (run, node, scope, wanted) =>
  run.match(node.item, scope, false) && yields(run, wanted, node.value);

export const matchedText: Handler<Of<"matchedText">> = (run, node, scope, wanted, [from]) =>
  run.match(node.item, scope, false) &&
  (!wanted || yields(run, wanted, run.input.text.slice(spanOf(run, node, from).start, run.previousEnd)));

export const map: Handler<Of<"map">> = (run, node, scope, wanted, [from]) => {
  const ok = run.match(node.item, scope, wanted);
  if (!ok || !wanted) return ok;
  const [{ apply }, span] = [node, spanOf(run, node, from)];
  return run.log((values) => values.push(apply(values.pop(), { ...span })));
};

export const validate: Handler<Of<"validate">> = (run, node, scope, wanted, [from]) => {
  const ok = run.match(node.item, scope, wanted || run.raises);
  if (!ok || !run.raises) return ok;
  const span = spanOf(run, node, from);
  return run.log((values, findings) =>
    findings.raise(node.check(wanted ? values.at(-1) : values.pop(), { ...span }, run.input.text) ?? [], span.start),
  );
};

export const context: Handler<Of<"context">> = (run, node, scope, wanted, [from]) => {
  const ok = run.match(node.item, scope, wanted);
  if (!ok || !run.raises || !factsOf(node).validates) return ok;
  const span = spanOf(run, node, from);
  return run.log((_, findings) => findings.enclose(node.name, span));
};

export const filter: Handler<Of<"filter">> = (run, node, scope, wanted, start) => {
  const { misses } = run;
  if (!run.match(node.item, scope, true)) return false;
  const value = force(run, start[3], start[0]);
  const [{ test }, span] = [node, spanOf(run, node, start[0])];
  if (node.closesTag?.(value, run.state) ?? test(value, { ...span })) return yields(run, wanted, value);
  // The text was refused as a whole, so the parse got no further than its start.
  run.misses = misses;
  run.goTo(start);
  run.offset = span.start;
  return run.miss(node, node);
};

export const update: Handler<Of<"update">> = (run, node, scope, wanted, start) => {
  if (!run.match(node.item, scope, true)) return false;
  const value = force(run, start[3], start[0]);
  run.state = node.next(run.state, value);
  return yields(run, wanted, value);
};

export const chain: Handler<Of<"chain">> = (run, node, scope, wanted, start) =>
  run.match(node.item, scope, true) && run.match(node.next(force(run, start[3], start[0])), scope, wanted);

/** For what gives its words to a failure inside it. */
export const wording: Handler<Of<"label" | "explain">> = (run, node, scope, wanted) => {
  const { previousEnd, wrapper: outer } = run;
  run.wrapper = { node, previousEnd, outer };
  const ok = run.match(node.item, scope, wanted);
  run.wrapper = outer;
  return ok;
};

export { remembered } from "./memo.js";
