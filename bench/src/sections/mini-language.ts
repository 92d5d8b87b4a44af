import { measure, moduleUrl, scratchFile } from "../harness/measure.js";
import { milliseconds, table } from "../harness/table.js";
import { functions } from "../language/mini-programs.js";

const LONG = functions(1000);

const FIBONACCI = `fn fib(n: int) -> int {
    if n < 2 { return n; } else { return fib(n - 1) + fib(n - 2); }
}
print fib(30);
`;

const JOBS = [
  { name: "Parse and check 10,000 lines", entry: "countDiagnostics", text: LONG, expected: 0 },
  {
    name: "The same, with a `;` missing",
    entry: "countDiagnostics",
    text: LONG.replace("= 900;", "= 900"),
    expected: 1,
  },
  { name: "Run `fib(30)`", entry: "evaluate", text: FIBONACCI, expected: 832_040 },
];

export function miniLanguage(): string {
  const rows = JOBS.map(({ name, entry, text, expected }) => {
    const { ms, digest } = measure(moduleUrl("language/mini"), scratchFile("mini", text), { entry, sampleMs: 0 });
    if (digest !== expected) throw new Error(`${name} gave ${digest}, not ${expected}`);
    return [name, milliseconds(ms)];
  });
  return table(["The mini-language", "First call in a new process"], rows);
}
