import { DiagnosticError, Source } from "@darn/errors";
import { check, emitIr } from "@darn/mini-language";
import { expect, test } from "vitest";
import { readSample, samples } from "./support.js";

// What the IR does is tested where there is LLVM, in native/.

test("the IR of a sample reads as expected", async () => {
  const name = "invalid/E0401.mini";
  await expect(emitIr(check(new Source(readSample(name), { name })))).toMatchFileSnapshot(`${samples}invalid/E0401.ll`);
});

test("the IR of a program that has been through JSON is the same", () => {
  const checked = check(readSample("valid/sorting.mini"));
  expect(emitIr({ ...checked, program: JSON.parse(JSON.stringify(checked.program)) })).toBe(emitIr(checked));
});

test("a program with errors is refused with them", () => {
  expect(() => emitIr(check("print 1 +;"))).toThrow(DiagnosticError);
  expect(() => emitIr(check("print 1 +;"))).toThrow("expected expression");
});

test("a call of the host is refused at its place", () => {
  const host = { now: { parameters: [], result: "int", call: () => 1 } } as const;
  const diagnostic = { code: "native/host", labels: [expect.objectContaining({ span: { start: 6, end: 11 } })] };
  expect(() => emitIr(check("print now();", { host }))).toThrow(
    expect.objectContaining({ diagnostics: [expect.objectContaining(diagnostic)] }),
  );
});

test("text of the program starts no line of the IR, and holds nothing that steers a terminal", () => {
  const text = 'fn f() { print "\\"\\nevil\u001b\u202e\u2028"; /* \revil */ }\nif /* \nevil */ true { f(); }';
  const ir = emitIr(check(new Source(text, { name: 'a"\nevil\u009b.mini' })));
  expect(ir).toContain(String.raw`c"\22\0Aevil\1B\E2\80\AE\E2\80\A8\00"`);
  expect(ir).not.toMatch(/^evil|[^\n -~]/m);
});

const deep = (text, count = 10_000) => text.repeat(count);

test.each([
  ["a sum", `print ${deep("1 + ", 20_000)}0;`, / = add i64 %sum/g, 39_999],
  ["a conjunction", `print ${deep("true && ", 20_000)}true;`, / = phi i1 /g, 20_000],
  ["calls", `fn f(n: int) -> int { return n; } print ${deep("f(")}0${deep(")")};`, /call i64 @fn\.f/g, 10_000],
  ["arrays", `print ${deep("[")}7${deep("]")};`, /call ptr @mini_array/g, 10_000],
  ["loops", `${deep("while true { ")}${deep("break; }")}`, /^while\.body/gm, 10_000],
  ["else if", `${deep("if false {} else ")}{}`, /^if\.then/gm, 10_000],
])("depth costs no native stack: %s", (_, text, instruction, count) => {
  expect(emitIr(check(text)).match(instruction)).toHaveLength(count);
});
