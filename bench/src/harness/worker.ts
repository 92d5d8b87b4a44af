import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import type { Measurement, Task } from "./measure.js";

// The program that `measure` starts. It runs one task, and prints the measurement.

const MIN_SAMPLES = 5;

const task: Task = JSON.parse(process.argv[2] ?? "");
const text = readFileSync(task.file, "utf8");

const started = performance.now();
const run: (text: string) => unknown = (await import(task.module))[task.entry];
const loaded = performance.now();
const value = run(text);
const finished = performance.now();
const peakBytes = process.resourceUsage().maxRSS * 1024;

async function medianMs(): Promise<number> {
  const { Bench } = await import("tinybench");
  const time = task.sampleMs;
  const bench = new Bench({
    time,
    iterations: MIN_SAMPLES,
    warmupTime: time,
    warmupIterations: MIN_SAMPLES,
    throws: true,
  });
  bench.add("run", () => {
    for (let call = 0; call < task.calls; call++) run(text);
  });
  return (bench.runSync()[0]?.result?.latency.p50 ?? Number.NaN) / task.calls;
}

const measurement: Measurement = {
  importMs: loaded - started,
  ms: task.sampleMs > 0 ? await medianMs() : finished - loaded,
  peakBytes,
  digest:
    typeof value === "number"
      ? value
      : createHash("sha256")
          .update(String(JSON.stringify(value)))
          .digest("hex"),
};
console.log(JSON.stringify(measurement));
