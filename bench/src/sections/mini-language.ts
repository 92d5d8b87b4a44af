import { measure, moduleUrl, scratchFile } from "../harness/measure.js";
import { milliseconds, table } from "../harness/table.js";

/** Each takes ten lines, with its call. */
const FUNCTIONS = 1000;

const functionAt = (index: number): string => `fn step${index}(limit: int, values: [int]) -> int {
    let total = ${index};
    let i = 0;
    while i < len(values) && total < limit {
        if values[i] % 2 == 0 { total = total + values[i] * 3; } else { total = total - 1; }
        i = i + 1; // on to the next
    }
    return total;
}
print step${index}(100, [1, 2, ${index}]);
`;

const LONG = Array.from({ length: FUNCTIONS }, (_, index) => functionAt(index)).join("");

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
