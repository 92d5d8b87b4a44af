import { expect, test } from "vitest";
import { checked, interpreted, useCompiler } from "./both-ways.js";
import { generateProgram, randomFrom } from "./programs.js";

const { agree } = useCompiler();

/** MINI_SEEDS asks for a longer search. */
const SEEDS = Array.from({ length: Number(process.env.MINI_SEEDS ?? 30) }, (_, index) => index + 1);

/** Calls within loops within calls can multiply. */
const MAX_STEPS = 200_000;

function programOf(seed) {
  const files = generateProgram(seed);
  return checked(files["main.mini"], { readFile: (path) => files[path] });
}

test.concurrent.each(SEEDS)("the program of seed %i runs alike both ways", async (seed) => {
  const program = programOf(seed);
  const { steps } = interpreted(program, { maxSteps: MAX_STEPS });
  // Every fifth is stopped on its way, which compares the order of evaluation step by step.
  const stop = seed % 5 === 0 ? Math.floor(steps * randomFrom(seed)()) : undefined;
  await agree(program, { maxSteps: steps === MAX_STEPS ? MAX_STEPS : stop });
});

test("the generated programs print much, and end in many ways", () => {
  const outcomes = SEEDS.map((seed) => interpreted(programOf(seed), { maxSteps: MAX_STEPS }).outcome);
  const endings = outcomes.map(({ error }) => error?.code ?? "ok");
  expect(endings.filter((ending) => ending === "ok").length).toBeGreaterThan(SEEDS.length / 2);
  expect(new Set(endings).size).toBeGreaterThan(3);
  expect(outcomes.flatMap(({ stdout }) => stdout.split("\n")).length).toBeGreaterThan(20 * SEEDS.length);
});

/** Floats of any bits, every power of two with its neighbours, and short decimals of every size. */
function floats() {
  const random = randomFrom(1);
  const bits = new DataView(new ArrayBuffer(8));
  const of = (pattern) => {
    bits.setBigUint64(0, pattern);
    return bits.getFloat64(0);
  };
  const word = () => BigInt(Math.floor(random() * 2 ** 32));
  const any = Array.from({ length: 100 * SEEDS.length }, () => of((word() << 32n) | word()));
  const powers = Array.from({ length: 2047 }, (_, power) => [-1n, 0n, 1n].map((by) => of((BigInt(power) << 52n) + by)));
  const short = Array.from({ length: 100 * SEEDS.length }, () =>
    Number(`${Math.floor(random() * 10 ** Math.ceil(random() * 17))}e${Math.floor(random() * 60) - 35}`),
  );
  return [...any, ...powers.flat(), ...short].filter(Number.isFinite);
}

test("floats are printed and read back as JavaScript does it", async () => {
  const written = floats().map((value) => value.toExponential());
  const text = `let all = [${written.join(", ")}]; let i = 0;
    while i < len(all) { print [all[i], float(string(all[i])), all[i] / 3.0, all[i] % 0.3]; i = i + 1; }`;
  const { status, stdout } = await agree(checked(text));
  expect([status, stdout.split("\n").length]).toEqual([0, written.length + 1]);
});
