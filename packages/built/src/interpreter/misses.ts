import type { Explainer, Node, Registers } from "@darn/combinators/internal";
import type { ErrorNode, Expectation, Finding, ViolationNode } from "@darn/errors";

/** The `.label` and `.explain` parsers that the interpreter is in, the innermost first. */
export interface Wrapper {
  readonly node: { readonly name?: string | undefined; readonly explain?: Explainer; readonly kind: string };
  /** Where the last token before it ended. */
  readonly previousEnd: number;
  readonly outer: Wrapper | undefined;
}

/** What a failure says of itself, beyond the node that failed. */
export interface Said {
  readonly expected?: readonly Expectation[] | undefined;
  readonly explanation?: Finding | undefined;
  readonly violation?: ViolationNode;
}

/** One of the failures that got furthest, the latest first. */
export interface Miss {
  readonly node: Node;
  readonly offset: number;
  readonly previousEnd: number;
  readonly wrapper: Wrapper | undefined;
  readonly said: Said;
  readonly previous: Miss | undefined;
}

/** With no lexicon, what was found is a word or one character, and a long word is cut. A literal would slow each start. */
const FOUND = "^(?:\\p{ID_Continue}{1,40}|.)";

/** The leaf of the error tree for a parse that failed with these misses. */
export function leafOf(last: Miss, registers: Registers): ErrorNode {
  const misses: Miss[] = [];
  for (let miss: Miss | undefined = last; miss; miss = miss.previous) misses.push(miss);
  const { offset, previousEnd } = misses.reverse()[0] as Miss;
  const text = new RegExp(FOUND, "su").exec(registers.input.text.slice(offset))?.[0] ?? "";
  const span = text ? registers.span(offset, offset + text.length) : registers.span(previousEnd, previousEnd);
  const expected = new Map<string, Expectation>();
  let explanation: Finding | undefined;
  for (const miss of misses) {
    const { violation } = miss.said;
    if (violation) return { ...violation, span: registers.span(violation.span.start, violation.span.end) };
    let own = miss.said.expected ?? nameOf(miss.node);
    explanation ??= miss.said.explanation;
    for (let wrapper = miss.wrapper; wrapper; wrapper = wrapper.outer) {
      const atStart = wrapper.previousEnd === miss.previousEnd;
      if (wrapper.node.explain) explanation ??= wrapper.node.explain({ span, found: text, atStart });
      else if (atStart) own = nameOf(wrapper.node as Node);
    }
    if (miss.node.kind !== "mistake") for (const item of own) expected.set(JSON.stringify(item), item);
  }
  return {
    kind: "expected",
    span,
    expected: [...expected.values()],
    found: text ? { kind: "token", text } : { kind: "end" },
    previousEnd,
    ...(explanation && { explanation }),
  };
}

function nameOf(node: Node): readonly Expectation[] {
  const { kind } = node;
  if (kind === "label") return node.name ? [{ kind, label: node.name }] : [];
  if (kind === "regex") return [{ kind: "pattern", pattern: `${node.pattern}`.slice(0, -1) }];
  return kind === "text" ? [{ kind, text: node.text }] : kind === "end" ? [{ kind }] : [];
}
