import { cached } from "../../graph/cached.js";
import { ANY, ASCII, type CharSet, charsOf, classAt, only } from "../char-set.js";
import { child, type Op } from "../op.js";
import { type Pattern, parsePattern } from "../pattern.js";

/** The texts that an op matches, in one form for combinators and for the inside of a RegExp. */
export type Shape =
  /** One character. `spaces` has the white space that it matches, if it matches nothing else. */
  | { readonly kind: "char"; readonly set: CharSet; readonly spaces: string | undefined }
  | { readonly kind: "sequence" | "alternatives"; readonly items: readonly Shape[]; readonly origin?: Origin }
  | { readonly kind: "repeat"; readonly item: Shape; readonly min: number; readonly max: number }
  /** It consumes nothing. */
  | { readonly kind: "look" }
  /** A rule inside itself. */
  | { readonly kind: "again" }
  /** Only a callback knows, or it has a say in errors. */
  | { readonly kind: "opaque" };

/** What a sequence was read from. */
export type Origin = { readonly op: Op } | { readonly pattern: Pattern; readonly flags: string };

const SPACES = "\t\n\v\f\r \u0085\u00a0\u1680\u2000\u2003\u2009\u200a\u2028\u2029\u202f\u205f\u3000\ufeff";
/** Characters outside ASCII that no class of white space has. */
const SOLIDS = "éЖ中§";

export const setOf = (chars: string): CharSet => [...chars].reduce((set, char) => set | only(classAt(char, 0)), 0n);

const VISIBLE = only(127) - only(33);

const LOOK: Shape = { kind: "look" };
const AGAIN: Shape = { kind: "again" };
const OPAQUE: Shape = { kind: "opaque" };

const PASSIVE: ReadonlySet<Op["kind"]> = new Set(
  /* @__PURE__ */ "rule token map constant matchedText label context placeholder".split(" ") as Op["kind"][],
);

/** Whether an op matches what its only child matches, and asks no callback about it. */
export const isPassive = (op: Op): boolean => PASSIVE.has(op.kind);

const shapes = new WeakMap<Op, Shape>();

export function shapeOf(op: Op): Shape {
  if (!shapes.has(op)) shapes.set(op, AGAIN).set(op, read(op));
  return shapes.get(op) as Shape;
}

function read(op: Op): Shape {
  switch (op.kind) {
    case "text":
      return { kind: "sequence", items: [...op.node.text].map(literal), origin: { op } };
    case "regex":
      return inPattern(parsePattern(op.node.pattern), op.node.pattern.flags);
    case "end":
    case "lookahead":
      return LOOK;
    case "seq":
      return { kind: "sequence", items: op.children.map(shapeOf), origin: { op } };
    case "choice":
      return { kind: "alternatives", items: op.children.map(shapeOf) };
    case "optional":
      return { kind: "repeat", item: shapeOf(child(op)), min: 0, max: 1 };
    case "repeat":
      return { ...op.node, kind: "repeat", item: { kind: "sequence", items: op.children.map(shapeOf) } };
    default:
      return isPassive(op) ? shapeOf(child(op)) : OPAQUE;
  }
}

const literal = (char: string): Shape => ({
  kind: "char",
  set: setOf(char),
  spaces: SPACES.includes(char) ? char : undefined,
});

function inPattern(pattern: Pattern, flags: string): Shape {
  switch (pattern.kind) {
    case "char": {
      const set = charsOf(pattern, flags);
      if (set & VISIBLE) return { kind: "char", set, spaces: undefined };
      const all = new RegExp(pattern.source, `${flags.replace("y", "")}g`);
      return { kind: "char", set, spaces: SOLIDS.match(all) ? undefined : SPACES.match(all)?.join("") };
    }
    case "sequence":
    case "alternatives":
      return { ...pattern, items: pattern.items.map((item) => inPattern(item, flags)), origin: { pattern, flags } };
    case "repeat":
      return { ...pattern, item: inPattern(pattern.item, flags) };
    case "assertion":
      return LOOK;
    default:
      return { kind: "char", set: ANY, spaces: undefined };
  }
}

/** Only the start of a shape matters, and a grammar that shares its rules can spell one of any length. */
const MAX_PARTS = 32;

/** The parts that consume something, one after another, with nested sequences flattened. */
export function partsOf(shape: Shape): readonly Shape[] {
  if (shape.kind === "look") return [];
  return shape.kind === "sequence"
    ? cached(parts, shape, () => shape.items.flatMap(partsOf).slice(0, MAX_PARTS))
    : [shape];
}

const parts = new WeakMap<Shape, readonly Shape[]>();

/** Works `test` out once for each shape, since a grammar shares its rules. */
export function oncePerShape<Result>(test: (shape: Shape) => Result): (shape: Shape) => Result {
  const known = new WeakMap<Shape, Result>();
  return (shape) => (known.has(shape) ? known : known.set(shape, test(shape))).get(shape) as Result;
}

/** The one ASCII character that a shape matches, if there is but one. */
export function charOf(shape: Shape | undefined): string | undefined {
  const set = shape?.kind === "char" ? shape.set & ASCII : 0n;
  return set !== 0n && (set & (set - 1n)) === 0n ? String.fromCharCode(set.toString(2).length - 1) : undefined;
}

const PROSE = /* @__PURE__ */ setOf("a ");

/** Whether it can start with one of a class that has letters and spaces, as the inside of a string or a comment does. */
export const isFreeText: (shape: Shape) => boolean = oncePerShape((shape) => {
  if (shape.kind === "char") return (shape.set & PROSE) === PROSE;
  if (shape.kind === "repeat") return isFreeText(shape.item);
  if (shape.kind === "alternatives") return shape.items.some(isFreeText);
  return shape.kind === "sequence" && partsOf(shape).slice(0, 1).some(isFreeText);
});
