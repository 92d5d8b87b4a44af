import { child, findWrapper, givenName, isTerminal, type Op, OUTSIDE, unwrap } from "../analysis/op.js";
import { type Role, roleUnder } from "../analysis/roles.js";
import type { Operator } from "../grammar/precedence.js";
import { tagOf } from "../graph/build.js";
import { cached } from "../graph/cached.js";
import { inSeparator } from "../machine/lists.js";
import { type Frame, openerPlace, type Place, type Recorder } from "../machine/state.js";
import { labelAround } from "../machine/terminals.js";
import type { Trail } from "../machine/trail.js";

/** Something has ended. Its entry on the trail says where it began: an offset, and a count of patches. */
export type Mark = { readonly kind: "reading"; readonly of: "recorder" } & Ended;

type Ended =
  | { readonly what: "rule"; readonly name: string }
  /** A rule that began with the seed of the innermost left recursion. */
  | { readonly what: "tail"; readonly names: readonly string[] }
  /** A part of a record. */
  | { readonly what: "part"; readonly field: string | undefined }
  | { readonly what: "piece"; readonly operator: Operator | undefined }
  | { readonly what: "patch"; readonly op: Op; readonly name: string | undefined; readonly role: Role }
  | { readonly what: "group" | "record" | "item" | "round" | "expression" | "seed" | "whole" };

const markOf = (ended: Ended): Mark => ({ kind: "reading", of: "recorder", ...ended });

const GROUP = /* @__PURE__ */ markOf({ what: "group" });
const RECORD = /* @__PURE__ */ markOf({ what: "record" });
const ROUND = /* @__PURE__ */ markOf({ what: "round" });
const ITEM = /* @__PURE__ */ markOf({ what: "item" });

/** Logs the end of each construct that a syntax tree shows. */
export class TreeRecorder implements Recorder {
  readonly #trail: Trail;
  /** For a record, that of each part. For a wrapper, its own, if it has one. */
  readonly #marks = new Map<Op, readonly Mark[]>();

  constructor(trail: Trail) {
    this.#trail = trail;
  }

  succeeded(trail: number, frame: Frame): number {
    const { op, index, place } = frame;
    if (op.scope.raw || op.scope.peeking) return trail;
    if (op.kind === "repeat")
      return inSeparator(frame) ? trail : this.#log(trail, op.node.left ? ROUND : ITEM, frame.inner ?? place);
    if (op.kind !== "seq" && op.kind !== "map" && op.kind !== "label" && op.kind !== "context") return trail;
    const mark = cached(this.#marks, op, () => endsOf(op).map(markOf))[index];
    let last = mark ? this.#log(trail, mark, place) : trail;
    for (const group of op.groups) {
      // A group whose opener is outside its sequence would cross the rules that begin between the two.
      if (group.last === index)
        last = this.#log(last, GROUP, group.open === OUTSIDE ? place : openerPlace(frame, group));
    }
    return op.kind === "seq" && mark && index === op.children.length - 1 ? this.#log(last, RECORD, place) : last;
  }

  patched(trail: number, op: Op, caller: Frame | undefined, place: Place): number {
    if (op.scope.peeking) return trail;
    const name = findWrapper(op, "label")?.node.name ?? labelAround(op, caller);
    return this.#log(trail, markOf({ what: "patch", op, name, role: roleUnder(caller) }), place);
  }

  #log(trail: number, mark: Mark, { offset, patchIndex }: Place): number {
    return this.#trail.note(trail, mark, offset, patchIndex);
  }
}

function endsOf(op: Op): Ended[] {
  if (op.kind === "seq") {
    const { shape, kept } = op.node;
    return typeof shape === "string"
      ? []
      : op.children.map((_, at) => ({ what: "part", field: shape[kept.indexOf(at)] }));
  }
  const left = "left" in op.node ? op.node.left : undefined;
  if (typeof left === "object") return left.length > 0 ? [{ what: "tail", names: left }] : [];
  if (left === "seed" || left === "whole") return [{ what: left }];
  const purpose = op.kind === "map" ? op.node.purpose : undefined;
  if (purpose?.kind === "piece") return [{ what: "piece", operator: purpose.operator as Operator | undefined }];
  if (purpose?.kind === "expression") return [{ what: "expression" }];
  // The label of a terminal is its leaf's.
  if (op.kind === "label" && isTerminal(unwrap(child(op)))) return [];
  const name = givenName(op) ?? tagOf(op.node);
  return name === undefined ? [] : [{ what: "rule", name }];
}
