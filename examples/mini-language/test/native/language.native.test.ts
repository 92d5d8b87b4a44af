import { describe, expect, test } from "vitest";
import { programsIn, readSample } from "../support.js";
import { checked, useCompiler } from "./both-ways.js";
import { start } from "./scratch.js";

const { agree, compile } = useCompiler();

const sample = (name) => checked(readSample(name), { name, readFile: readSample });
const expectedOf = (name) => readSample(name.replace(/mini$/, "txt"));

test.concurrent.each(programsIn("valid"))("%s prints what is expected", async (name) => {
  const { status, stdout } = await agree(sample(name));
  expect([status, stdout]).toEqual([0, Buffer.from(expectedOf(name)).toString("latin1")]);
});

test.concurrent.each(programsIn("invalid").filter((name) => name.includes("E04")))(
  "%s fails with the interpreter's picture",
  async (name) => {
    const maxSteps = Number(readSample(name).match(/^\/\/ --max-steps (\d+)/)?.[1]) || undefined;
    await agree(sample(name), { maxSteps });
    expect(await start(await compile(sample(name), { maxSteps }))).toMatchObject({
      status: 70,
      stderr: expectedOf(name),
    });
  },
);

const LONG = 'let long = "0123456789"; while len(long) < 100 { long = long + long; }';

test.concurrent.each([
  ["nothing", ""],
  [
    "arithmetic at the limits",
    `let most = 9007199254740991; print [7 / 2, -7 / 2, 7 % -2, -7 % 2, most / -1, -most, most - 1 + 1, 94906265 * 94906265];
     print [-0.0, 0.0 * -1.0, float(0 * -1), sqrt(-0.0), -7.5 % 2.0, 1e21, 1e20, 1e-6, 1e-7, 0.1 + 0.2, float(most)];
     print [int(-2.9), int(9007199254740991.0), int(-0.5)]; print [-0.0] == [0.0];`,
  ],
  [
    "numbers in strings",
    `print [int(" -12\\t"), int("+007"), int("\\u00a0\\ufeff1\\u2028"), int("-0"), int("9007199254740991")];
     print [float("1e3"), float("-2.50E-2"), float("1e-999"), float("0e999999999999"), float("2.4703282292062328e-324")];`,
  ],
  [
    "halves of pairs",
    `let high = "a\\ud83d"; let low = "\\ude00b"; let both = high + low;
     print high; print low; print both; print [len(high), len(both)]; print [both[1], high[1], "\\0"];
     print ["\\uffff" < "\\u{10000}", "\\uffff" > "\\u{10000}", "" < "\\0", "a" <= "a", both == "a\\u{1F600}b"];`,
  ],
  [
    "strings that share a buffer",
    `${LONG} let a = long + "a"; let b = long + "b"; let c = "c" + long; let d = "d" + long; let e = a + a;
     a = "(" + a + ")"; print [long, a, b, c, d, e, c + "!", "" + b + ""];`,
  ],
  [
    "long strings that are joined, kept and dropped at random",
    `${LONG} let all = [long, "a", "\\ud83d", "\\ude00", long + "\\u{1F600}", ""]; let state = 1; let turn = 0;
     fn below(count: int) -> int { state = state * 48271 % 2147483647; return state % count; }
     while turn < 3000 {
       let joined = all[below(len(all))] + all[below(len(all))];
       if len(joined) > 400 { joined = joined[below(len(joined))]; }
       if len(all) < 30 { push(all, joined); } else { all[6 + below(24)] = joined; }
       if turn % 50 == 0 { print all; }
       turn = turn + 1;
     }`,
  ],
  [
    "a call that changes what a waiting operand came from",
    `let s = "a" + "b"; let all = [[s + "c"]];
     fn spoil() -> string { s = "x" + "y"; all[0][0] = s + s; all = [[s + "z"]]; return "!"; }
     fn first(a: string, b: [string]) -> string { spoil(); return a + b[0]; }
     print s + spoil(); print all[0][0] + spoil(); print first(s, all[0]); print [s, spoil(), s];
     all[0][len(spoil()) - 1] = "lost"; push(all[0], spoil()); print all;
     print s + string(len(s) > 5 && spoil() == ""); print s + string(len(s) > 0 && spoil() == "");
     print all[0][0] + string(len(pop(all))); s = s; print s;`,
  ],
  [
    "jumps out of blocks that hold strings",
    `fn find(words: [string], stop: string) -> string {
       let i = 0;
       while true {
         let word = words[i] + ""; let marked = [word + "!"]; i = i + 1;
         if word == "skip" { continue; }
         { let inner = marked[0] + "?"; if word == stop { return inner; } }
         if i == len(words) { break; }
       }
       stop = stop + " is absent";
       return stop;
     }
     print [find(["skip", "a", "b"], "b"), find(["skip", "a"], "c")];`,
  ],
  [
    "names that LLVM or C know",
    `fn llvm(entry: int, frame: int, exit: int) -> int { let ok = entry + frame; { let ok = exit; entry = ok; } return ok + entry; }
     fn malloc() {} fn mini_print() {} fn größe(${"長".repeat(2000)}: int) -> int { return 1; }
     let run = llvm(1, 2, 3); malloc(); mini_print(); print run + größe(0); fn main() -> [float] { return [1.0]; }`,
  ],
  [
    "arrays that are held many times over",
    `let a0 = [1]; let b0 = [1];
     ${Array.from({ length: 60 }, (_, n) => `let a${n + 1} = [a${n}, a${n}]; let b${n + 1} = [b${n}, b${n}];`).join("")}
     print a60 == b60; b0[0] = 2; print a60 == b60;`,
  ],
  [
    "many joins at both ends",
    `let s = ""; let t = ""; let i = 0;
     while i < 300000 { s = s + "é\\u{1F600}"; t = "ab" + t; i = i + 1; }
     let size = len(s); let same = 0; i = 0;
     while i < 300 { if s[i] == s[size - 2 - i] { same = same + 1; } i = i + 1; } print [size, len(t), same];`,
  ],
  [
    "equal strings, which count once",
    `${LONG} let all = [long]; while len(all) < 400000 { push(all, long + "x"); } print all[399999];`,
  ],
  ["the deepest recursion", "fn f(n: int) -> int { if n == 1 { return 1; } return 1 + f(n - 1); } print f(100000);"],
])("%s", async (_, text) => {
  expect((await agree(checked(text))).status).toBe(0);
});

const lets = (count) => Array.from({ length: count }, (_, index) => `let v${index} = n;`).join(" ");

test.concurrent.each([
  ["print -9007199254740991 - 1;", "E0404"],
  ["print 4294967296 * 4294967296;", "E0404"],
  ["print -1e308 * 10.0;", "E0404"],
  ["print 1.0 / 5e-324;", "E0404"],
  ["print int(1e16);", "E0404"],
  ['print int("9007199254740992");', "E0404"],
  ['print float("1e999");', "E0404"],
  ["print 1.0 % -0.0;", "E0401"],
  ["print 1 % 0;", "E0401"],
  ["let a = [1]; a[-1] = 0;", "E0402"],
  ['print ""[0];', "E0402"],
  ['print "\\u{1F600}"[1];', "E0402"],
  ["let a: [string] = []; print pop(a);", "E0407"],
  ["print sqrt(-1.0);", "E0407"],
  ['print int("1.0");', "E0407"],
  ['print float("1.");', "E0407"],
  ['print float("1\\0");', "E0407"],
  ['print int("123456789012345678901234567890\\u{1F600}");', "E0407"],
  ["fn f() -> int { return n; } let n = f();", "E0408"],
  ['fn f(s: string, a: [float], b: bool) { s = ""; push(a, 1e21); b = 1 / 0 > 0; } f("\\n", [1.0], true);', "E0401"],
  ["fn f(n: int) { print 1 / n; f(n - 1); } f(8);", "E0401"],
  ["fn f(n: int) { print 1 / n; f(n - 1); } f(9);", "E0401"],
  ["fn main() { main(); }", "E0403"],
  [`fn f(n: int) -> int { n = n + 1; ${lets(150)} return len([n, n, 1 + f(n)]); } print f(0);`, "E0403"],
  ["let a = [true]; while true { push(a, false); }", "E0406"],
  [
    'let a = ["x"]; while len(a[0]) < 2000000 { a[0] = a[0] + a[0]; } while true { push(a, a[len(a) - 1] + "x"); }',
    "E0406",
  ],
  [
    'let s = "x"; while len(s) < 1000000 { s = s + s; } let a = [""]; while len(a) < 1500 { push(a, s + "!" + s); print len(a); }',
    "E0406",
  ],
  ['fn f(s: string) { f(s + s[0]); } f("x");', "E0406"],
])("%s fails with %s", async (text, code) => {
  expect((await agree(checked(text))).error.code).toBe(code);
});

test("the step limit stops both ways at each step alike", async () => {
  const program = checked("fn f(n: int) { n = n; while n > 0 || false { if true { break; } } } f(1);");
  const outcomes = await Promise.all([0, 1, 3, 8, 12, 14, 17, 18, 19].map((maxSteps) => agree(program, { maxSteps })));
  expect(new Set(outcomes.map(({ status }) => status))).toEqual(new Set([70, 0]));
});

describe("depth", () => {
  const deep = (text, count = 5000) => text.repeat(count);
  const nested = (item) => deep("[", 19_000) + item + deep("]", 19_000);

  test.concurrent.each([
    ["a sum that is too long to optimise", `let x = 1; print ${deep("x + ")}0;`],
    ["arrays that are compared, shown and freed", `let a = ${nested('"x"')}; print [a] == [[a[0]]]; print a;`],
    ["blocks", `fn main() -> int { ${deep("if true { ")}return 1;${deep("} else { return 2; }")} }`],
  ])("%s", async (_, text) => {
    expect((await agree(checked(text))).status).toBe(0);
  });
});

describe("memory", () => {
  async function mostBytes(text) {
    const { status, stderr } = await start(await compile(checked(text)), [], { env: { REPORT_MOST_BYTES: "1" } });
    expect(status).toBe(0);
    return Number(stderr);
  }

  test("a loop that makes short strings holds no more after twenty million than after four", async () => {
    const loop = (count) => `let i = 0; let s = ""; while i < ${count / 2} { s = "n" + string(i % 10); i = i + 1; }`;
    const [few, many] = await Promise.all([mostBytes(loop(4e6)), mostBytes(loop(2e7))]);
    expect([many, many < 1e6]).toEqual([few, true]);
  });

  test("a long string that is held many times over counts once", async () => {
    const text = `let s = "x"; while len(s) < 1000000 { s = s + s; }
      let a = [""]; while len(a) < 200 { push(a, s + ""); let t = s + "!"; } print len(a);`;
    expect((await agree(checked(text))).stdout).toBe("200\n");
  });

  test("an array that is emptied gives its room back", async () => {
    const text = `let all = [[0]]; while len(all) < 50 {
      let a = [0]; while len(a) < 100000 { push(a, 0); } while len(a) > 1 { pop(a); } push(all, a); }`;
    expect(await mostBytes(text)).toBeLessThan(4e6);
  });
});

describe("the picture of an error", () => {
  const pictureOf = async (text, options) => (await start(await compile(checked(text, options)))).stderr;

  test("keeps the program's text from steering the terminal", async () => {
    const text = 'fn f(s: string) {\r\n\tprint "日\u001b[2J\u202e" + s[9];\r\n}\r\nf("\\u001b]0;\\u009b");';
    expect(await pictureOf(text, { name: "a\u001b[31m\n.mini" })).toMatchInlineSnapshot(`
      "error[E0402]: index 9 is out of range for a length of 5
        ╭─ a␛[31m␊.mini:2:19
        │
      2 │     print "日␛[2J<U+202E>" + s[9];
        │                              ━━━━ the last index is 4
        │
        ╰─ note: in \`f(s = "␛]0;<U+009B>")\`, called at a␛[31m␊.mini:4:1
      "
    `);
  });

  test("shows a part of a long line, and the first line of a long expression", async () => {
    const picture = await pictureOf(`print ${"1 + ".repeat(100)}1 / (${"0 + ".repeat(100)}\n0);`);
    expect(picture.split("\n").slice(3, 5)).toEqual([
      expect.stringMatching(/^1 │ …(?:1 \+ ){20}1 \/ \([0+ ]{115}…$/),
      expect.stringMatching(/^ {2}│ {82}━{120} the right side is zero$/),
    ]);
  });
});
