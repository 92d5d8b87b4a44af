import { applyFixes, plainText } from "@darn/errors";
import { parseJson } from "@darn/json";
import { expect, test } from "vitest";

const raw = String.raw;

test.each([
  ['{"c": {"a": 1, /* x */ }, "b": 2}', '{"c": {"a": 1 }, "b": 2}', [/trailing `,`/, /no comments/]],
  ['{"c": [1, // x\n], "d": {"a": 1, /* x */}}', '{"c": [1\n], "d": {"a": 1}}', [/./, /./, /trailing/, /no comments/]],
  ["[1, /* c */]", "[1]", [/trailing `,`/, /no comments/]],
  ['{"item": "a 27" monitor"}', raw`{"item": "a 27\" monitor"}`, [/./]],
  ["{'n': 'O'Neil'}", `{"n": "O'Neil"}`, [/double quotes/, /must start and end with `"`/]],
  ['["<a href="/x">go</a>"]', raw`["<a href=\"/x\">go</a>"]`, [/found `\/`/]],
  ['["say ""hi"" twice"]', raw`["say \"hi\" twice"]`, [/unexpected `""` in this string/]],
  [raw`"C:\Users\bob\test"`, raw`"C:\\Users\\bob\\test"`, [/escape character/]],
  [raw`["C:\Data\", 1]`, raw`["C:\\Data\\", 1]`, [/escape character/]],
  [raw`["C:\new\", "b"]`, raw`["C:\\new\\", "b"]`, [/./]],
  [raw`["a\\b \d\n"]`, raw`["a\\b \\d\n"]`, [/escape character/]],
  ["[1.2.3, 2.0.1]", '["1.2.3", "2.0.1"]', [/`1.2.3` is not a valid number/, /`2.0.1` is not a valid number/]],
  ["2024-10-18", '"2024-10-18"', [/is not a valid number/]],
  ["[01-02-2024]", '["01-02-2024"]', [/is not a valid number/]],
  ["02139", '"02139"', [/does not write numbers like/]],
  [raw`{"a": "cut \u20`, '{"a": "cut "}', [/unclosed string/]],
  ['```json\n{"a": 1}\n```\n', '{"a": 1}\n', [/fence of a Markdown code block/]],
  ['Here it is:\r\n\r\n```\r\n{"a": 1}\r\n```\r\nAsk for more.', '{"a": 1}\r\n', [/fence of a Markdown code block/]],
  ['Here it is:\n\n{"a": 1}\n\nHope that helps!\n', '{"a": 1}\n', [/prose/, /prose/]],
  ['Here it is: {"a": 1} Hope that helps!', '{"a": 1}', [/prose/, /prose/]],
  ['{"id": 1}\n{"id": 2}\n', '[{"id": 1},\n{"id": 2}]\n', [/JSON Lines/]],
  ['{"id": 1}\n{"id" 2}\n[3]', '[{"id": 1},\n{"id": 2},\n[3]]', [/JSON Lines/, /missing `:`/]],
  ['"require": {"a": 1}', '{"require": {"a": 1}}', [/found `:`/]],
  ["[1, 2, ...]", "[1, 2]", [/ellipsis/]],
  ['{"a": 1, …, "b": 2}', '{"a": 1, "b": 2}', [/ellipsis/]],
])("%j is mended to %j", (broken, fixed, messages) => {
  const { value, diagnostics } = parseJson(broken);
  expect(applyFixes(broken, diagnostics, { applicability: "maybe" }).text).toBe(fixed);
  expect(diagnostics.map(({ message }) => plainText(message))).toEqual(
    messages.map((part) => expect.stringMatching(part)),
  );
  expect(value).toEqual(JSON.parse(fixed));
});

test.each([
  "[1.2.3, 2.0.1]",
  "2024-10-18",
  "02139",
  '["say ""hi"" twice"]',
  '{"item": "a 27" monitor"}',
  raw`"C:\Users\bob"`,
])("%s has no safe fix", (broken) => expect(applyFixes(broken, parseJson(broken).diagnostics).text).toBe(broken));
