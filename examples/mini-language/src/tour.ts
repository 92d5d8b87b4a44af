import { stdout } from "@darn/cli";
import { applyFixes, type Diagnostic, Source } from "@darn/errors";
import { parseJson } from "@darn/json";
import { print } from "@darn/render";
import { attemptsOn, summaryOf } from "./command/compare.js";
import { check, highlight, run } from "./index.js";

const SETTINGS = `{
  "name": "sock",
  "sizes": [38, 39 40],
  "darned": True
}`;

const VALID = `fn fib(n: int) -> int {
    if n < 2 { return n; }
    return fib(n - 1) + fib(n - 2);
}
print "fib(20) is " + string(fib(20));`;

const BROKEN = `fn area(width: int, height: int) -> int {
    retrun width * height;
}
let floor = area(3, "four");
if floor = 12 {
    print (floor + 1;
}`;

const say = (text: string): void => void stdout.write(`${text}\n`);

const indented = (text: string): string => text.replace(/^/gm, "    ");

function heading(title: string): void {
  say(`\n${title}\n${"=".repeat(title.length)}\n`);
}

function show(diagnostics: readonly Diagnostic[], source: Source): void {
  print(diagnostics, source, { stream: stdout, highlight: source.name?.endsWith(".mini") ? highlight : undefined });
}

function brokenJson(): void {
  heading("1. Broken JSON: each mistake once, with a fix, and a value all the same");
  const source = new Source(SETTINGS, { name: "settings.json" });
  const { diagnostics, value } = parseJson(source);
  show(diagnostics, source);
  say(`\nThe recovered value: ${JSON.stringify(value)}`);
}

function validProgram(): void {
  heading("2. A valid program in the mini-language runs");
  say(`${indented(VALID)}\n`);
  run(check(VALID), { print: (line) => say(`It prints: ${line}`) });
}

function brokenProgram(source: Source): void {
  heading("3. A broken program: the type error shows beside the syntax errors");
  say(`${indented(source.text)}\n`);
  const { diagnostics } = check(source);
  show(diagnostics, source);
  say(`\nWith the fixes applied:\n\n${indented(applyFixes(source, diagnostics, { applicability: "maybe" }).text)}`);
}

function strategies(source: Source): void {
  heading("4. The recovery strategies, on the syntax errors of the same program");
  say(summaryOf(attemptsOn(source)));
  say("\nThe last is the default. Now try your own:\n");
  say(indented("npm run mini -- repl\nnpm run mini -- run examples/mini-language/samples/valid/life.mini"));
  say(indented("npm run json -- FILE"));
}

const broken = new Source(BROKEN, { name: "floor.mini" });
brokenJson();
validProgram();
brokenProgram(broken);
strategies(broken);
