import { gzipSync } from "node:zlib";
import { describe, expect, test } from "vitest";
import { splitLines } from "../src/records/split-lines.js";

const text = '{"a": 1}\r\n\r\n"é 上ਊ😀\ufffd"\n\ufeffb\rc\nlast';
const texts = ['{"a": 1}', "", '"é 上ਊ😀\ufffd"', "\ufeffb\rc", "last"];

describe.each([1, 2, 3, 7, 1000])("in chunks of %d bytes", (size) => {
  function split(bytes, maxLineBytes) {
    const count = Math.ceil(bytes.length / size);
    const chunks = Array.from({ length: count }, (_, at) => bytes.subarray(at * size, (at + 1) * size));
    const lines = [...splitLines(chunks, "log", maxLineBytes)].flat();
    expect(Buffer.concat(lines.map((line) => line.bytes))).toEqual(bytes);
    return lines;
  }

  const outline = (lines) =>
    lines
      .filter(({ source }) => source.text)
      .map(({ source, fault }) => [source.firstLine, fault?.code ?? source.text]);

  test.each([
    ["UTF-8", Buffer.from(text)],
    ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16LE", Buffer.from(text, "utf16le")],
    ["UTF-16LE with a mark", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["UTF-16BE", Buffer.from(text, "utf16le").swap16()],
    ["UTF-16BE with a mark", Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
  ])("%s gives its lines", (_, bytes) => {
    const lines = split(bytes);
    expect(outline(lines)).toEqual(texts.map((line, index) => [index + 1, line]).filter(([, line]) => line));
    expect(lines.reduce((sum, { length }) => sum + length, 0)).toBe(text.length);
  });

  test.each([
    ["a legacy encoding", Buffer.from("a\ncafé;\nb", "latin1"), "encoding/legacy"],
    ["bytes like a mark", Buffer.from("a\n\xff\xfexy\nb", "latin1"), "encoding/legacy"],
    ["half a surrogate pair", Buffer.from("\ufeffa\n\ud800x\nb", "utf16le"), "encoding/invalid"],
    ["a long line", Buffer.from(`a\n${"é".repeat(30)}\nb`), "encoding/too-large"],
  ])("%s costs only its line", (_, bytes, code) => {
    expect(outline(split(bytes, 20))).toEqual([
      [1, "a"],
      [2, code],
      [3, "b"],
    ]);
  });
});

test.each([
  ["encoding/utf-32", Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0, 0x0a, 0, 0, 0])],
  ["encoding/binary", gzipSync("1\n2\n")],
])("%s refuses the whole input", (code, bytes) => {
  expect([...splitLines([bytes], "log")]).toMatchObject([{ status: "undecodable", diagnostics: [{ code }] }]);
});
