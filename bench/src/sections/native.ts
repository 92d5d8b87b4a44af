import { execFileSync, spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { measure, moduleUrl, scratchFile } from "../harness/measure.js";
import { megabytes, milliseconds, table, times } from "../harness/table.js";

const MINI = fileURLToPath(new URL("main.js", import.meta.resolve("@darn/mini-language")));

const ROUNDS = 5;

const FIBONACCI = `fn fib(n: int) -> int {
    if n < 2 { return n; } else { return fib(n - 1) + fib(n - 2); }
}
print fib(35);
`;

const SIEVE = `fn count_primes(limit: int) -> int {
    let is_struck: [bool] = [];
    while len(is_struck) < limit { push(is_struck, false); }
    let count = 0;
    let n = 2;
    while n < limit {
        if !is_struck[n] {
            count = count + 1;
            let multiple = n * n;
            while multiple < limit { is_struck[multiple] = true; multiple = multiple + n; }
        }
        n = n + 1;
    }
    return count;
}
print count_primes(5000000);
`;

/** Each turn makes two strings. */
const strings = (count: number): string => `let total = 0;
let i = 0;
while i < ${count / 2} { total = total + len("item " + string(i)); i = i + 1; }
print total;
`;

const JOBS = [
  { name: "`fib(35)`", text: FIBONACCI },
  { name: "A sieve of the primes below 5,000,000", text: SIEVE },
  { name: "Make 10,000,000 short strings", text: strings(1e7) },
];

function timed<Result>(work: () => Result): { readonly ms: number; readonly result: Result } {
  const start = performance.now();
  const result = work();
  return { ms: performance.now() - start, result };
}

const median = (values: readonly number[]): number =>
  values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Gives the executable. */
function build(source: string): string {
  execFileSync(process.execPath, [MINI, "build", source, "-o", `${source}.out`]);
  return `${source}.out`;
}

function speedOf({ name, text }: (typeof JOBS)[number]): string[] {
  const source = scratchFile("native.mini", text);
  const rounds = Array.from({ length: ROUNDS }, () => {
    const interpreted = measure(moduleUrl("language/mini"), source, { entry: "evaluate", sampleMs: 0 });
    const building = timed(() => build(source));
    const native = timed(() => Number(execFileSync(building.result, { encoding: "utf8" })));
    if (native.result !== interpreted.digest) throw new Error(`${name}: ${native.result} is not ${interpreted.digest}`);
    return { interpreted, native, building };
  });
  const middle = (way: keyof (typeof rounds)[number]): number => median(rounds.map((round) => round[way].ms));
  const [interpreted, native] = [middle("interpreted"), middle("native")];
  return [
    name,
    milliseconds(interpreted),
    milliseconds(native),
    times(interpreted / native),
    milliseconds(middle("building")),
  ];
}

/** Only a process that still runs has its peak on record, so the program waits after it has printed. */
async function memoryOf(count: number): Promise<string[]> {
  const child = spawn(build(scratchFile("native.mini", `${strings(count)}while true {}\n`)));
  await once(child.stdout, "readable");
  const status = readFileSync(`/proc/${child.pid}/status`, "utf8");
  child.kill();
  return [count.toLocaleString("en"), megabytes(1024 * Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]))];
}

/** Whether `mini build` finds its tools. If not, it has said what to install. */
export function canCompile(): boolean {
  const source = scratchFile("native.mini", "");
  return spawnSync(process.execPath, [MINI, "build", source, "-o", `${source}.out`], { stdio: "inherit" }).status === 0;
}

export async function native(): Promise<string> {
  const speed = table(["A mini program", "Interpreted", "Native", "Speed-up", "`mini build`"], JOBS.map(speedOf));
  if (!existsSync("/proc/self/status")) return speed;
  const memory = table(["Short strings made", "Peak memory, native"], [await memoryOf(1e6), await memoryOf(1e8)]);
  return `${speed}\n\n${memory}`;
}
