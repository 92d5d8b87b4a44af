import { gzipSync } from "node:zlib";
import { Source } from "@darn/errors";
import fc from "fast-check";
import { describe, expect, test } from "vitest";

const encoders = {
  "utf-8": (text) => Buffer.from(text),
  "utf-16le": (text) => Buffer.from(text, "utf16le"),
  "utf-16be": (text) => Buffer.from(text, "utf16le").swap16(),
};
const latin1 = (text) => Buffer.from(text, "latin1");
const utf32le = (text) => Buffer.from(Uint32Array.from(text, (character) => character.codePointAt(0)).buffer);

describe.each(Object.entries(encoders))("%s", (encoding, encode) => {
  test.each([
    "1",
    "1\n",
    "[]",
    '"é"',
    '{"a": 1}\r\n',
    '"你好"',
    '"一二三一一最开言"',
    '"あいうえおかきくけこ"',
    '["😀😀😀"]',
    "你好世界\n",
    "春眠不觉晓，处处闻啼鸟。\n夜来风雨声，花落知多少。\n　一",
    "안녕하세요 여러분 반갑습니다",
    "привет, мир",
    '"नमस्ते दुनिया"',
    `"${"天地玄黄宇宙洪荒".repeat(5000)}\n"`,
    `"${"天地玄黄宇宙洪荒".repeat(5000)}"`,
    '{"icon": "\ue000", "lost": "\ufffd"}',
  ])("reads sample %# with and without a mark", (text) => {
    for (const byteOrderMark of [true, false]) {
      const bytes = encode(byteOrderMark ? `\ufeff${text}` : text);
      const { source, diagnostics } = Source.fromBytes(bytes);
      expect(diagnostics).toEqual([]);
      expect(source).toMatchObject({ text, encoding, byteOrderMark });
      expect(bytes.equals(source.toBytes())).toBe(true);
    }
  });

  test("writes another text the same way", () => {
    const { source } = Source.fromBytes(encode("\ufeff[1 2]\r\n"), { name: "a.json" });
    const changed = source.withText("[1, 2]\r\n");
    expect(changed.name).toBe("a.json");
    expect(Buffer.from(changed.toBytes())).toEqual(encode("\ufeff[1, 2]\r\n"));
  });

  test("can be declared where the bytes are ambiguous", () => {
    expect(Source.fromBytes(encode("你好"), { encoding }).source.text).toBe("你好");
  });
});

test.each(["", "\0", "[\0]", "123\0", '["a\0a"]', '["a\0a\0"]', '{"name": "a\0b"}\n', '{"é": "名前\0"}', "ab\n\0"])(
  "%j is UTF-8, whatever NULs stray in it",
  (text) => {
    expect(Source.fromBytes(Buffer.from(text))).toMatchObject({ source: { text, encoding: "utf-8" }, diagnostics: [] });
  },
);

test("only the first mark is one", () => {
  expect(Source.fromBytes(Buffer.from("\ufeff\ufeffa")).source.text).toBe("\ufeffa");
});

test.each([
  ["Windows-1252", latin1('{\n "caf\xe9": 1}'), "legacy", "2:6", "`é`"],
  ["Windows-1252 at the very end", latin1("caf\xe9"), "legacy", "1:4", "0xE9"],
  ["a Windows-1252 quote", latin1("\x93a\x94"), "legacy", "1:1", "`“`"],
  ["Windows-1252 with a NUL", latin1('{"caf\xe9": "a\0b"}\n'), "legacy", "1:6", "`é`"],
  ["mixed encodings", Buffer.concat([Buffer.from("éé\ufffd "), latin1("\xe9 ")]), "invalid", "1:5", "0xE9"],
  ["a stray byte before UTF-8", Buffer.concat([latin1("a\xff"), Buffer.from("é")]), "invalid", "1:2", "0xFF"],
  ["GBK that starts like UTF-8", latin1("\xc9\xbd\xcc\xef\xd7\xf4\xcc\xd9\n"), "legacy", "1:2", "0xCC"],
  ["cut UTF-8", Buffer.from("ab名").subarray(0, -1), "truncated", "1:3", "UTF-8"],
  ["cut UTF-16", encoders["utf-16le"]("\ufeff[1]").subarray(0, -1), "truncated", "1:3", "UTF-16"],
  ["cut UTF-16 with no mark", encoders["utf-16be"]("[1, 2]").subarray(0, -1), "truncated", "1:6", "UTF-16"],
  ["UTF-16 cut within a pair", encoders["utf-16le"]("\ufeffa😀").subarray(0, -2), "truncated", "1:2", "UTF-16"],
  ["a lone surrogate", encoders["utf-16le"]("\ufeffa\udc00b"), "invalid", "1:2", "0xDC00"],
  ["UTF-32 with a mark", utf32le("\ufeff[]"), "utf-32", "1:1", "UTF-32"],
  ["UTF-32LE", utf32le("[名]"), "utf-32", "1:1", "UTF-32"],
  ["UTF-32BE", utf32le("[1]").swap32(), "utf-32", "1:1", "UTF-32"],
  ["gzip", gzipSync("[1, 2]"), "binary", "1:1", "gzip"],
  ["zeros", Buffer.alloc(64), "binary", "1:1", "0x00"],
  ["a program", latin1("\x7fELF\x02\x01\x01\0\0\0\0\0\0\0\0\0\x03\0\xb7\0"), "binary", "1:5", "0x02"],
  ["too many bytes", new Uint8Array(Source.maxBytes + 1), "too-large", "1:1", "500 MB"],
])("refuses %s", (_, bytes, code, position, mention) => {
  const { source, diagnostics } = Source.fromBytes(bytes, { name: "in" });
  expect(diagnostics).toMatchObject([{ severity: "error", code: `encoding/${code}` }]);
  const { span } = diagnostics[0].labels[0];
  const { line, column } = source.position(span.start);
  expect(`${span.source}:${line}:${column}`).toBe(`in:${position}`);
  expect(JSON.stringify(diagnostics)).toContain(mention);
  expect(() => source.withText("mended").toBytes()).toThrow(RangeError);
});

test("a lone surrogate is not written as something else", () => {
  expect(() => new Source("a\ud800").toBytes()).toThrow(/lone surrogate/);
});

test("any bytes are either given back exactly or refused at a place in the source", () => {
  const byte = fc.oneof(fc.constantFrom(0, 0x0a, 0x22, 0x61, 0xc3, 0xa9, 0xd8, 0xdc, 0xfe, 0xff), fc.nat(255));
  const law = fc.property(fc.array(byte), (list) => {
    const { source, diagnostics } = Source.fromBytes(Uint8Array.from(list));
    if (diagnostics.length === 0) return void expect([...source.toBytes()]).toEqual(list);
    const { start, end } = diagnostics[0].labels[0].span;
    expect(0 <= start && start <= end && end <= source.text.length).toBe(true);
  });
  fc.assert(law, { seed: 2, numRuns: 3000 });
});

test("random bytes are not taken for text", () => {
  const law = fc.property(fc.noBias(fc.uint8Array({ minLength: 200, maxLength: 2000 })), (bytes) => {
    expect(Source.fromBytes(bytes).diagnostics).toHaveLength(1);
  });
  fc.assert(law, { seed: 3, numRuns: 300 });
});
