import type { Diagnostic } from "@darn/errors";
import { shown } from "../analysis/check.js";
import { leadingChildren } from "../analysis/first.js";
import { child, Empty, findWrapper, givenName, isTerminal, literalOf, type Op, unwrap } from "../analysis/op.js";
import { parsePattern } from "../analysis/pattern.js";
import type { Node } from "../graph/node.js";
import type { Machine } from "../machine/machine.js";
import { Examples } from "./examples.js";
import { hidingOf } from "./hidden-alternatives.js";

/** How far into an alternative the check of its reach looks. */
const MAX_DEPTH = 12;

/** What a grammar most likely does not mean. Each check keeps silent where it cannot be sure. */
export function slipsIn(machine: Machine): Diagnostic[] {
  const examples = new Examples(machine);
  const warnings = new Map<Node, Diagnostic>();
  const seen = [new Set<Op>(), new Set<Op>()] as const;
  const visits = [{ op: machine.program.root, isNamed: false, within: undefined as string | undefined }];
  for (const { op, isNamed, within } of visits) {
    if (seen[isNamed ? 1 : 0].has(op) || op.kind === "mistake") continue;
    seen[isNamed ? 1 : 0].add(op);
    const warn = (about: Op, code: string, message: string, help: string): void => {
      const place = within === undefined ? "" : `in ${within}, `;
      if (!warnings.has(about.node))
        warnings.set(about.node, {
          severity: "warning",
          code: `grammar/${code}`,
          message: place + message,
          help: [help],
        });
    };
    if (op.kind === "regex" && !isNamed && op.empty !== Empty.Can && !op.scope.peeking)
      warn(
        op,
        "unlabelled-pattern",
        `${shown(op)} has no label, so errors will show the pattern`,
        "give it a .label()",
      );
    const eater =
      op.kind === "text" && !machine.program.isLexed
        ? op.scope.trivia.find((trivia) => eats(machine, trivia, op.node.text))
        : undefined;
    if (eater) {
      const message = `${shown(op)} can never match, since the trivia ${shown(eater)} takes it first`;
      warn(op, "eaten-literal", message, "leave it out of the trivia, or put it inside a token()");
    }
    for (const [index, item] of op.kind === "choice" ? op.children.entries() : []) {
      const before = op.children.slice(0, index);
      const earlier = before.find((other) => hides(machine, other, item, 0));
      const hiding = op.scope.peeking ? undefined : hidingOf(machine, examples, item, earlier ? [earlier] : before);
      const takes =
        hiding &&
        `takes ${hiding.taken === hiding.text ? "" : `${JSON.stringify(hiding.taken)} of `}${JSON.stringify(hiding.text)}`;
      if (earlier) {
        const example = takes && literalOf(item) === undefined ? ` and ${takes}` : "";
        const message = `${shown(item)} can never match, since ${shown(earlier)} comes before it${example}`;
        warn(item, "unreachable-alternative", message, "put the longer alternative first");
      } else if (hiding) {
        const message = `${shown(hiding.earlier)} comes before ${shown(item)}, and ${takes}`;
        warn(item, "hidden-alternative", message, "put the longer or the more special alternative first");
      }
    }
    const leading = leadingChildren(op, Empty.Maybe);
    for (const item of op.children) {
      const named = op.kind === "label" || (isNamed && (leading.includes(item) || op.kind === "token"));
      visits.push({ op: item, isNamed: named, within: givenName(op) ?? within });
    }
  }
  return [...warnings.values()];
}

function eats(machine: Machine, trivia: Op, text: string): boolean {
  return text !== "" && trivia.kind !== "mistake" && ["", "a"].every((more) => machine.probe(trivia, text + more) > 0);
}

/** Whether `first` is sure to match wherever `second` would. */
function hides(machine: Machine, first: Op, second: Op, depth: number): boolean {
  if (depth > MAX_DEPTH || first.kind === "mistake" || second.kind === "mistake") return false;
  if (first.node === second.node || alwaysMatches(first, 0)) return true;
  const [a, b] = [unwrap(first), unwrap(second)];
  const deeper = (one: Op, other: Op): boolean => hides(machine, one, other, depth + 1);
  if (b.kind === "choice") return b.children.length > 0 && b.children.every((item) => deeper(first, item));
  if (b.kind === "text" && isTerminal(a) && a.kind !== "custom" && a.kind !== "end") {
    const { text, keyword, caseless } = b.node;
    const texts = caseless ? [text.toLowerCase(), text.toUpperCase()] : [text];
    const after = keyword ? ["", " ", "("] : ["", " ", "(", "a", "1"];
    return texts.every((start) => after.every((more) => machine.probe(first, start + more) >= 0));
  }
  if (findWrapper(first, "filter")) return b.kind === "seq" && b.children.length > 0 && deeper(first, child(b));
  if (a.node === b.node) return true;
  if (a.kind === "choice") return a.children.some((item) => deeper(item, second));
  if (a.kind === "regex" && b.kind === "regex") return startsPattern(a.node.pattern, b.node.pattern);
  if (b.kind !== "seq" || b.children.length === 0) return false;
  const isPrefix =
    a.kind === "seq" &&
    a.children.length <= b.children.length &&
    a.children.every((item, at) =>
      at === a.children.length - 1 ? deeper(item, child(b, at)) : isSame(item, child(b, at)),
    );
  return isPrefix || deeper(first, child(b));
}

function isSame({ node: a }: Op, { node: b }: Op): boolean {
  return (
    a === b || (a.kind === "text" && b.kind === "text" && a.text === b.text && a.keyword === b.keyword && !b.caseless)
  );
}

/** As /\d+/ starts /\d+\.\d+/. */
function startsPattern(a: RegExp, b: RegExp): boolean {
  const isPlain =
    a.flags === b.flags && parsePattern(b).kind !== "alternatives" && !/\(\?<?[=!]|\\[bB]|\$/.test(a.source);
  return isPlain && b.source.startsWith(a.source) && !/^[?*{]/.test(b.source.slice(a.source.length));
}

function alwaysMatches(op: Op, depth: number): boolean {
  const inner = unwrap(op);
  if (depth > MAX_DEPTH || op.empty !== Empty.Can || findWrapper(op, "filter")) return false;
  if (inner.kind === "optional" || (inner.kind === "repeat" && inner.node.min === 0) || inner.kind === "text")
    return true;
  if (inner.kind === "regex") return !/\(\?<?[=!]|\\[bB]|\$|(?<!\[)\^/.test(inner.node.pattern.source);
  const matches = (item: Op): boolean => alwaysMatches(item, depth + 1);
  return inner.kind === "choice" ? inner.children.some(matches) : inner.kind === "seq" && inner.children.every(matches);
}
