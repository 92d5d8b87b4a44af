import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

/** How long a task warms up, and then how long it is timed. */
const SAMPLE_MS = 600;
const ROUNDS = 5;

export interface Task {
  /** The URL of a module. */
  readonly module: string;
  /** Its export that is called with the text of `file`. */
  readonly entry: string;
  readonly file: string;
  /** With 0, only the first call is timed. */
  readonly sampleMs: number;
  /** The calls in one sample, for those too short to time alone. */
  readonly calls: number;
}

export interface Measurement {
  readonly importMs: number;
  /** The median time of a call. */
  readonly ms: number;
  /** The most memory that the process had held by the end of the first call. */
  readonly peakBytes: number;
  /** The result if it is a number, and otherwise a hash of it. */
  readonly digest: string | number;
}

/** The URL of one of the benchmark's modules, such as `json/darn`. */
export const moduleUrl = (name: string): string => new URL(`../${name}.js`, import.meta.url).href;

/** Runs a task in a process of its own, so that no parser is slowed by what V8 learnt from another. */
export function measure(module: string, file: string, options: Partial<Task> = {}): Measurement {
  const task: Task = { module, file, entry: "parse", sampleMs: SAMPLE_MS, calls: 1, ...options };
  const worker = fileURLToPath(moduleUrl("harness/worker"));
  return JSON.parse(execFileSync(process.execPath, [worker, JSON.stringify(task)], { encoding: "utf8" }));
}

type RaceOptions = Partial<Task> & { readonly rounds?: number };

/** Measures tasks in turn, several times round, and keeps the median of each: a slow spell of the host then hits all. */
export function measureInTurn(
  tasks: readonly Pick<Task, "module" | "file">[],
  { rounds = ROUNDS, ...options }: RaceOptions = {},
): Measurement[] {
  const results = Array.from({ length: rounds }, () => tasks.map(({ module, file }) => measure(module, file, options)));
  return tasks.flatMap(
    (_, index) => results.flatMap((round) => round[index] ?? []).sort((a, b) => a.ms - b.ms)[rounds >> 1] ?? [],
  );
}

export interface Contender {
  readonly name: string;
  readonly module: string;
}

/** Measures each contender on one file. Throws unless all give the same result. */
export function race(contenders: readonly Contender[], file: string, options: RaceOptions = {}): Measurement[] {
  const measurements = measureInTurn(
    contenders.map(({ module }) => ({ module, file })),
    options,
  );
  const odd = measurements.findIndex(({ digest }) => digest !== measurements[0]?.digest);
  if (odd >= 0) throw new Error(`${contenders[odd]?.name} and ${contenders[0]?.name} differ on ${file}`);
  return measurements;
}

let folder: string | undefined;

/** Writes a file that lasts until this process ends, and gives its path. */
export function scratchFile(name: string, text: string): string {
  if (!folder) {
    const made = mkdtempSync(join(tmpdir(), "darn-bench-"));
    process.on("exit", () => rmSync(made, { recursive: true, force: true }));
    folder = made;
  }
  const file = join(folder, name);
  writeFileSync(file, text);
  return file;
}
