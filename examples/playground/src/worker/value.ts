import { MAX_VALUE_DEPTH } from "../limits.js";
import type { Piece, ShownValue } from "../protocol.js";
import { Allowance, clipLine } from "./clip.js";

/** A list or an object stays on one line if it takes no more than this. */
const MAX_INLINE_LENGTH = 56;

interface Group {
  readonly open: string;
  readonly close: string;
  readonly members: Iterable<Member>;
}

interface Member {
  readonly key?: string;
  readonly value: unknown;
}

/** Lays out any value as coloured text, which for JSON's values is JSON. Size, depth and cycles are all bounded. */
export function showValue(value: unknown, hiddenKey?: string): ShownValue {
  const writer = new Writer(hiddenKey);
  writer.write(value, []);
  return { pieces: writer.pieces, isCut: writer.isCut };
}

export function textOf({ pieces }: Pick<ShownValue, "pieces">): string {
  return pieces.map(({ text }) => text).join("");
}

class Writer {
  readonly pieces: Piece[] = [];
  readonly #allowance = new Allowance();
  readonly #hiddenKey: string | undefined;
  #wasTooDeep = false;

  constructor(hiddenKey: string | undefined) {
    this.#hiddenKey = hiddenKey;
  }

  get isCut(): boolean {
    return this.#wasTooDeep || this.#allowance.isSpent;
  }

  write(value: unknown, ancestors: readonly unknown[]): void {
    const group = groupOf(value, this.#hiddenKey);
    const short = group ? this.#inline(value, MAX_INLINE_LENGTH) : [atomOf(value)];
    if (short) this.#add(...short);
    else if (ancestors.includes(value)) this.#add({ text: "(circular)", style: "comment" });
    else if (group && ancestors.length < MAX_VALUE_DEPTH) this.#writeGroup(group, [...ancestors, value]);
    else {
      this.#wasTooDeep = true;
      this.#add({ text: "…", style: "comment" });
    }
  }

  #writeGroup({ open, close, members }: Group, ancestors: readonly unknown[]): void {
    const lineBreak = (depth: number): string => `\n${"  ".repeat(depth)}`;
    let before = open;
    for (const member of members) {
      if (this.#allowance.isSpent) return;
      this.#add({ text: before + lineBreak(ancestors.length) }, ...keyOf(member));
      this.write(member.value, ancestors);
      before = ",";
    }
    this.#add({ text: lineBreak(ancestors.length - 1) + close });
  }

  #inline(value: unknown, room: number): Piece[] | undefined {
    if (room < 0) return undefined;
    const group = groupOf(value, this.#hiddenKey);
    const pieces = [group ? { text: group.open } : atomOf(value)];
    for (const member of group?.members ?? []) {
      if (pieces.length > 1) pieces.push({ text: ", " });
      pieces.push(...keyOf(member));
      const inner = this.#inline(member.value, room - textOf({ pieces }).length);
      if (!inner) return undefined;
      pieces.push(...inner);
    }
    if (group) pieces.push({ text: group.close });
    return textOf({ pieces }).length <= room ? pieces : undefined;
  }

  #add(...pieces: Piece[]): void {
    for (const piece of pieces) this.pieces.push({ ...piece, text: this.#allowance.take(piece.text) });
  }
}

function groupOf(value: unknown, hiddenKey: string | undefined): Group | undefined {
  if (typeof value !== "object" || value === null || value instanceof RegExp || value instanceof Date) return undefined;
  if (Array.isArray(value)) return { open: "[", close: "]", members: itemsOf(value) };
  if (value instanceof Map) return { open: "Map [", close: "]", members: itemsOf(value) };
  if (value instanceof Set) return { open: "Set [", close: "]", members: itemsOf(value) };
  return { open: "{", close: "}", members: propertiesOf(value, hiddenKey) };
}

function* itemsOf(values: Iterable<unknown>): Generator<Member> {
  for (const value of values) yield { value };
}

function* propertiesOf(object: object, hiddenKey: string | undefined): Generator<Member> {
  for (const key of Object.keys(object)) if (key !== hiddenKey) yield { key, value: Reflect.get(object, key) };
}

function keyOf({ key }: Member): Piece[] {
  return key === undefined ? [] : [{ text: JSON.stringify(clipLine(key)), style: "key" }, { text: ": " }];
}

function atomOf(value: unknown): Piece {
  switch (typeof value) {
    case "string":
      return { text: JSON.stringify(clipLine(value)), style: "string" };
    case "number":
      return { text: Object.is(value, -0) ? "-0" : String(value), style: "number" };
    case "bigint":
      return { text: `${value}n`, style: "number" };
    case "function":
      return { text: "(function)", style: "comment" };
    default:
      return { text: String(value), style: "keyword" };
  }
}
