import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { Worker } from "node:worker_threads";
import type { Examined, Plan } from "@darn/built";
import type { Bundler } from "../load/bundler.js";
import { darnModules, nodeModules } from "../load/modules.js";
import { Places } from "../load/places.js";
import { Refusal } from "../load/refusal.js";
import { withScratch } from "../load/scratch.js";
import { type Gathered, gatheredModule } from "./gather.js";
import { replacing } from "./seams.js";

/** This leaves a thread about the stack of a main one, so the build takes the grammars that the library takes. */
const STACK_MB = 1.2;

/**
 * Runs the grammar's module, and has the compiler write its code. That happens in a thread, so that a timer which the module
 * leaves behind ends with it, and a bundler that watches gets a fresh run each time.
 */
export function probe(bundler: Bundler, gathered: Gathered): Promise<{ readonly plan: Plan; readonly places: Places }> {
  return withScratch(async (folder) => {
    const file = join(folder, "probe.mjs");
    const contents = `
      import { parentPort, workerData } from "node:worker_threads";
      import { examine } from "darn:built/probe/examine";
      parentPort.postMessage(await examine(() => import("darn-grammar"), workerData));`;
    const { text, map } = await bundler.bundle(file, {
      stdin: { contents },
      sourcemap: "external",
      define: { "import.meta.url": JSON.stringify(pathToFileURL(gathered.file).href), "import.meta.env": "{}" },
      plugins: [
        gatheredModule(gathered, gathered.variables),
        darnModules(replacing("built/probe/runner")),
        nodeModules,
      ],
    });
    writeFileSync(file, text);
    const examined = await inThread(file, gathered);
    const places = new Places(bundler.grammar, { file, map });
    if ("thrown" in examined) throw new Refusal(places.remarks([places.ofThrown(examined.thrown)]));
    return { plan: examined.plan, places };
  });
}

async function inThread(file: string, { clues }: Gathered): Promise<Examined> {
  const worker = new Worker(file, {
    workerData: clues,
    execArgv: [],
    stdout: true,
    resourceLimits: { stackSizeMb: STACK_MB },
  });
  // What the module logs must not get into the command's result.
  worker.stdout.on("data", (chunk: Buffer) => process.stderr.write(chunk));
  const failure = (message: string, stack = ""): Examined => ({ thrown: { message, stack, origins: [] } });
  try {
    return await new Promise<Examined>((resolve) => {
      worker.on("message", resolve);
      worker.on("error", (error) => resolve(failure(String(error), error?.stack)));
      worker.on("exit", () =>
        resolve(failure("the module ends the process as it loads, or awaits a promise that never settles")),
      );
    });
  } finally {
    await worker.terminate();
  }
}
