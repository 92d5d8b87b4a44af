// V8 reads a typed array faster than a string, whose layout it checks at every character. Only a native `Buffer`
// copies a string into one quickly enough for that to pay. Without it, as in a browser, the string itself is read.

/** A shorter text is parsed before its copy would pay. */
const MIN_COPIED_LENGTH = 256;
/** The copy takes two bytes for each code unit, so it stops here and the rest is read from the string. */
const MAX_COPIED_LENGTH = 2 ** 23;

export const NO_CODE_UNITS: Uint16Array = new Uint16Array(0);

interface HostBuffer {
  readonly prototype: object;
  from(memory: ArrayBufferLike): { write(text: string, encoding: "utf16le"): number };
}

const hostBuffer = (globalThis as { Buffer?: HostBuffer }).Buffer;

/** Fresh memory is slow to touch, so the next parse gets the same, unless the garbage collector wants it first. */
let spare: WeakRef<Uint16Array> | undefined;
/** A callback may start a parse of its own, which must leave that memory alone. */
let inUse = false;

/** Polyfills of `Buffer`, which are slow, have no `ucs2Write`. A big-endian host would swap the bytes. */
export function canCopyCodeUnits(): boolean {
  return "ucs2Write" in (hostBuffer?.prototype ?? {}) && copy("\ud800", new Uint16Array(1))[0] === 0xd800;
}

export const isWorthCopying = (text: string): boolean => text.length >= MIN_COPIED_LENGTH;

/** Calls `use` with all, the first or none of the code units of `text`. They are valid until it returns. */
export function withCodeUnits<Result>(text: string, use: (codeUnits: Uint16Array) => Result): Result {
  if (inUse) return use(NO_CODE_UNITS);
  const length = Math.min(text.length, MAX_COPIED_LENGTH);
  let room = spare?.deref();
  if (!room || room.length < length) {
    // A weak reference holds on until the program next waits. Doubling keeps the outgrown arrays few.
    room = new Uint16Array(2 ** Math.ceil(Math.log2(length)));
    spare = new WeakRef(room);
  }
  inUse = true;
  try {
    return use(copy(text, room).subarray(0, length));
  } finally {
    inUse = false;
  }
}

function copy(text: string, room: Uint16Array): Uint16Array {
  hostBuffer?.from(room.buffer).write(text, "utf16le");
  return room;
}
