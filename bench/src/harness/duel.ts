import { readFileSync } from "node:fs";

// A program that times the `parse` of two modules on one file, in turn, and prints the mean processor time of a call to each.
// It is for modules that share no code and differ little, where a slow spell between two processes would outweigh that.

/** A turn takes in its share of garbage collection, which one call may always get or always miss. */
const CALLS_IN_TURN = 7;
const WARM_UP_MS = 3000;
const SAMPLE_MS = 3000;

const [file = "", ...modules] = process.argv.slice(2);
const text = readFileSync(file, "utf8");
const parsers: ((text: string) => unknown)[] = await Promise.all(modules.map(async (url) => (await import(url)).parse));
if (new Set(parsers.map((parse) => JSON.stringify(parse(text)))).size > 1)
  throw new Error(`The parsers differ on ${file}`);

function meansOver(ms: number): number[] {
  const totals = parsers.map(() => 0);
  let calls = 0;
  for (const end = performance.now() + ms; performance.now() < end; calls += CALLS_IN_TURN) {
    for (const [index, parse] of parsers.entries()) {
      const before = process.cpuUsage();
      for (let call = 0; call < CALLS_IN_TURN; call++) parse(text);
      const { user, system } = process.cpuUsage(before);
      totals[index] = (totals[index] ?? 0) + (user + system) / 1000;
    }
  }
  return totals.map((total) => total / calls);
}

meansOver(WARM_UP_MS);
console.log(JSON.stringify(meansOver(SAMPLE_MS)));
