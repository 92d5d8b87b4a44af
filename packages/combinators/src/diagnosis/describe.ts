import type { ContextNode, ErrorNode, Expectation, Finding, Found, Span } from "@darn/errors";
import { findWrapper, isTerminal, isTransparent, type Op, unwrap } from "../analysis/op.js";
import type { Machine } from "../machine/machine.js";
import type { Frame, Miss, Place } from "../machine/state.js";
import type { Failure, Unclosed } from "./failure.js";
import { fenceAt } from "./fences.js";
import type { Lexeme, Lexicon } from "./lexicon.js";
import { adjoins, expectationsOf } from "./misses.js";
import { groupsAt } from "./open-groups.js";

/** How many contexts around a failure the tree keeps, from the innermost. It keeps trees small and serialisable. */
export const MAX_CONTEXTS = 12;
/** How far up the stack contexts and explanations are looked for. */
const MAX_FRAMES = 300;

interface Context {
  readonly name: string | undefined;
  readonly opener: string | undefined;
  readonly offset: number;
}

/** What all the leaves of one failure share. */
interface Spot {
  readonly span: Span;
  readonly found: Lexeme | undefined;
  readonly previousEnd: number;
  readonly inToken: boolean;
}

/** Misses, grouped by the contexts that they lie in. */
interface Branch {
  readonly context: Context | undefined;
  readonly entries: (Branch | Miss[])[];
}

/** Turns failures into nodes of the error tree. */
export class Describer {
  readonly #machine: Machine;
  readonly #lexicon: Lexicon;

  constructor(machine: Machine, lexicon: Lexicon) {
    this.#machine = machine;
    this.#lexicon = lexicon;
  }

  failure(failure: Failure): ErrorNode {
    if (failure.unclosed) return this.#unclosed(failure.unclosed);
    const root: Branch = { context: undefined, entries: [] };
    const telling = failure.misses.filter((miss) => miss.op.kind !== "mistake");
    for (const miss of telling) file(root, this.#contexts(miss.frame, miss.place), miss);
    if (telling.length === 0) root.entries.push([]);
    const found = this.foundAt(failure);
    const { previousEnd } = failure.place;
    const span = found ? this.#machine.span(found.start, found.end) : this.#machine.span(previousEnd, previousEnd);
    const children = this.#children(root, { span, found, previousEnd, inToken: failure.token !== undefined });
    return children.length === 1 && children[0] ? children[0] : { kind: "alternatives", children };
  }

  /** A leaf inside the contexts of a stack. */
  within(frame: Frame | undefined, place: Place, leaf: ErrorNode): ErrorNode {
    return this.#contexts(frame, place).reduceRight<ErrorNode>((node, context) => this.#context(context, [node]), leaf);
  }

  /** The token at which the parse failed; inside a token, the character. */
  foundAt({ misses, place, token }: Failure): Lexeme | undefined {
    const refusedEnd = misses.reduce((most, miss) => Math.max(most, miss.refusedEnd ?? 0), 0);
    const lexeme =
      token?.op.kind === "token" ? this.#lexicon.charAt(place.offset) : this.#lexicon.wholeAt(place.offset);
    return lexeme && refusedEnd > lexeme.end ? this.#lexicon.over(place.offset, refusedEnd) : lexeme;
  }

  #children({ entries }: Branch, spot: Spot): ErrorNode[] {
    return entries.map((entry) =>
      Array.isArray(entry)
        ? this.#leaf(entry, spot)
        : this.#context(entry.context as Context, this.#children(entry, spot)),
    );
  }

  #leaf(misses: readonly Miss[], { span, found, previousEnd, inToken }: Spot): ErrorNode {
    const violation = misses.find((miss) => miss.failure?.violation)?.failure?.violation;
    if (violation) return this.#relocated(violation);
    const expected = distinct(misses.flatMap(expectationsOf));
    const reserved = found && misses.some(({ op }) => op.kind === "filter" && op.node.refusesKeywords);
    const token: Found = reserved ? { kind: "token", text: found.text, keyword: true } : this.#lexicon.found(found);
    const isKeyword = token.kind === "token" && token.keyword;
    const refused = !isKeyword && misses.some(isUnnamedFilter);
    const marks = { ...(inToken && { inToken }), ...(refused && { refused }) };
    const leaf = { kind: "expected", span, expected, found: token, previousEnd, ...marks } as const;
    for (const miss of misses) {
      const explanation = explanationOf(miss, span, found?.text ?? "");
      if (explanation) return { ...leaf, explanation };
    }
    return leaf;
  }

  /** A terminal written as a function does not know the name of its source. */
  #relocated(node: ErrorNode & { kind: "violation" }): ErrorNode {
    const named = ({ start, end }: Span): Span => this.#machine.span(start, end);
    if (node.rule !== "bad-indentation") return { ...node, span: named(node.span) };
    return {
      ...node,
      span: named(node.span),
      levels: node.levels.map((level) => ({ ...level, span: named(level.span) })),
    };
  }

  #context({ name, opener, offset }: Context, children: readonly ErrorNode[]): ContextNode {
    const end = opener === undefined ? (this.#lexicon.at(offset)?.end ?? offset) : offset + opener.length;
    return {
      kind: "context",
      ...(name !== undefined && { name }),
      ...(opener !== undefined && { opener }),
      span: this.#machine.span(offset, end),
      children,
    };
  }

  /** The contexts of a stack, outermost first. A `.context` and the group that it wraps are one. */
  #contexts(innermost: Frame | undefined, place: Place): Context[] {
    const contexts: Context[] = [];
    let room = MAX_CONTEXTS;
    let frames = MAX_FRAMES;
    for (let frame = innermost; frame && frames > 0 && room > 0; frame = frame.parent) {
      if (frame.op.kind !== "rule" && frame.op.kind !== "label" && frame.op.kind !== "choice") frames--;
      // A label stands for all that its parser tried, the contexts that it began too.
      if (frame.op.kind === "label" && adjoins(frame.place, place)) contexts.length = 0;
      const context = this.#contextOf(frame, place);
      if (!context) continue;
      const last = contexts.at(-1);
      const same =
        last?.offset === context.offset &&
        (frame.op.kind === "token" || (last.opener && !last.name && !context.opener));
      if (last && same) contexts.pop();
      else if (!adjoins(frame.place, place)) room--;
      contexts.push(
        last && same ? { ...last, name: last.name ?? context.name, opener: last.opener ?? context.opener } : context,
      );
    }
    return contexts.reverse();
  }

  #contextOf(frame: Frame, place: Place): Context | undefined {
    const { op } = frame;
    if (op.kind === "context")
      return { name: op.node.name, opener: undefined, offset: this.#machine.startOf(op, frame.place.offset) };
    if (op.kind === "token" && !op.scope.raw && !adjoins(frame.place, place)) {
      const { offset } = frame.place;
      const opener = fenceAt(this.#machine, op, offset)?.open;
      return op.name === undefined && opener === undefined ? undefined : { name: op.name, opener, offset };
    }
    const [open] = groupsAt(frame);
    if (!open) return undefined;
    const { start: offset, text: opener } = this.#lexicon.openerOf(open);
    return this.#machine.patchAt({ ...open.place, offset }) ? undefined : { name: undefined, opener, offset };
  }

  #unclosed({ start, op, fence }: Unclosed): ErrorNode {
    const end = this.#machine.input.trimEnd().length;
    const expected: Expectation[] = [{ kind: "text", text: fence.close }];
    const leaf: ErrorNode = {
      kind: "expected",
      span: this.#machine.span(end, end),
      expected,
      found: { kind: "end" },
      previousEnd: end,
    };
    return this.#context({ name: triviaName(op), opener: fence.open, offset: start }, [leaf]);
  }
}

export function triviaName(op: Op): string | undefined {
  return (findWrapper(op, "label") ?? findWrapper(op, "context"))?.node.name ?? unwrap(op).name;
}

function file(root: Branch, contexts: readonly Context[], miss: Miss): void {
  let branch = root;
  for (const context of contexts) {
    const alike = (entry: Branch | Miss[]): entry is Branch =>
      !Array.isArray(entry) &&
      entry.context?.offset === context.offset &&
      entry.context.name === context.name &&
      entry.context.opener === context.opener;
    const next = branch.entries.find(alike) ?? { context, entries: [] };
    if (next.entries.length === 0) branch.entries.push(next);
    branch = next;
  }
  const leaf = branch.entries.find((entry) => Array.isArray(entry));
  if (leaf) leaf.push(miss);
  else branch.entries.push([miss]);
}

/** A filter on a token, with no label of its own to say what it wants. */
function isUnnamedFilter({ op, frame }: Miss): boolean {
  let outer = frame;
  while (outer && outer.op.kind !== "label" && isTransparent(outer.op)) outer = outer.parent;
  const isNamed = outer?.op.kind === "label" && unwrap(outer.op) === unwrap(op);
  return op.kind === "filter" && !op.node.closesTag && isTerminal(unwrap(op)) && !isNamed;
}

function distinct(expected: readonly Expectation[]): Expectation[] {
  return [...new Map(expected.map((item) => [Object.values(item).join(":"), item])).values()];
}

function explanationOf(miss: Miss, span: Span, found: string): Finding | undefined {
  const own = miss.op.kind === "filter" ? miss.op.node.explanation : miss.failure?.explanation;
  if (own) return own;
  let frames = MAX_FRAMES;
  for (let frame = miss.frame; frame && frames-- > 0; frame = frame.parent) {
    const explain = frame.op.kind === "explain" ? frame.op.node.explain : undefined;
    const finding = explain?.({ span, found, atStart: adjoins(frame.place, miss.place) });
    if (finding) return finding;
  }
  return undefined;
}
