import { mergeSpans, Source } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const texts = fc
  .array(fc.constantFrom("a", "é", "名", "😀", "\t", "\n", "\r\n", "\r"), { maxLength: 300, size: "max" })
  .map((pieces) => pieces.join(""));

function boundaries(text) {
  let offset = 0;
  return [0, ...Array.from(text, (character) => (offset += character.length))];
}

describe("positions", () => {
  test.each([
    ["", 0, 1, 1],
    ["a\nb\r\nc\rd", 7, 4, 1],
    ["a\r\nb", 2, 1, 2],
    ["f(1,\n", 5, 2, 1],
    ["😀\tx", 3, 1, 3],
    ["abc", 99, 1, 4],
    ["abc", Number.NaN, 1, 1],
  ])("%j at %d is %d:%d", (text, offset, line, column) => {
    expect(new Source(text).position(offset)).toEqual({ line, column });
  });

  test("a fragment counts from its first line, both ways", () => {
    const source = new Source("a\nbc", { firstLine: 40 });
    expect(source.position(3)).toEqual({ line: 41, column: 2 });
    expect(source.span({ line: 41, column: 2 })).toEqual({ start: 3, end: 3 });
  });
});

describe("span", () => {
  test("carries the source's name", () => {
    const source = new Source("é = 1", { name: "a.ini" });
    expect(source.span({ byte: 3 }, { line: 1, column: 4 })).toEqual({ start: 2, end: 3, source: "a.ini" });
  });

  test.each([
    [{ line: 1, column: 99 }, 3],
    [{ line: 9, column: 1 }, 7],
    [{ line: 0, column: 2 }, 0],
    [{ line: 2, column: -1 }, 5],
    [{ byte: 3 }, 1],
    [{ byte: 99 }, 7],
    [{ byte: -1 }, 0],
    [{ byte: Number.NaN }, 0],
  ])("clamps %j to %d", (place, offset) => {
    expect(new Source("a😀\r\nbc").span(place)).toEqual({ start: offset, end: offset });
  });

  test("never ends before it starts", () => {
    expect(new Source("abc").span({ byte: 2 }, { byte: 1 })).toEqual({ start: 2, end: 2 });
  });

  test("undoes `position`, and agrees with the UTF-8 length of every prefix", () => {
    const law = fc.property(texts, (text) => {
      const source = new Source(text);
      const offsets = boundaries(text);
      const byByte = offsets.map((offset) => source.span({ byte: Buffer.byteLength(text.slice(0, offset)) }).start);
      expect(byByte).toEqual(offsets);
      const outsideCrlf = offsets.filter((offset) => text.slice(offset - 1, offset + 1) !== "\r\n");
      expect(outsideCrlf.map((offset) => source.span(source.position(offset)).start)).toEqual(outsideCrlf);
    });
    fc.assert(law, { seed: 1 });
  });
});

describe("mergeSpans", () => {
  test("covers its spans in any order", () => {
    expect(mergeSpans({ start: 4, end: 5 }, { start: 0, end: 1 }, { start: 2, end: 9 })).toEqual({ start: 0, end: 9 });
  });

  test("leaves out a span of another source", () => {
    const merged = mergeSpans({ start: 4, end: 5, source: "a" }, { start: 0, end: 9, source: "b" });
    expect(merged).toEqual({ start: 4, end: 5, source: "a" });
  });
});
