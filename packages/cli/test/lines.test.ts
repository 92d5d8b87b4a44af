import { describe, expect, test } from "vitest";
import { linesOf } from "../src/io/lines.js";

const text = "print 1;\r\n\r\né 上😀\rb\n\nlast";
const lines = ["print 1;", "", "é 上😀", "b", "", "last"];

describe.each([1, 2, 3, 7, 1000])("in chunks of %d bytes", (size) => {
  const read = (bytes) => [
    ...linesOf(
      Array.from({ length: Math.ceil(bytes.length / size) }, (_, at) => bytes.subarray(at * size, (at + 1) * size)),
    ),
  ];

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
    ["UTF-16BE with a mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("%s gives its lines", (_, bytes) => {
    expect(read(bytes)).toEqual(lines);
  });

  test("a line that cannot be decoded is the last, and knows its number", () => {
    const [first, { source, diagnostics }, ...rest] = read(Buffer.from("a\r\ncafé;\r\nb\r\n", "latin1"));
    expect([first, diagnostics[0].code, rest]).toEqual(["a", "encoding/legacy", []]);
    expect(source.position(diagnostics[0].labels[0].span.start)).toEqual({ line: 2, column: 4 });
  });

  test("UTF-32 is refused", () => {
    const bytes = Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0, 0x0a, 0, 0, 0]);
    expect(read(bytes)).toMatchObject([{ diagnostics: [{ code: "encoding/utf-32" }] }]);
  });
});
