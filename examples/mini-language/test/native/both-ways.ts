import { fileURLToPath } from "node:url";
import { Source } from "@darn/errors";
import { check, emitIr, run } from "@darn/mini-language";
import { afterAll, beforeAll, expect } from "vitest";
import { type Build, compileIr, link } from "../../src/native/tools/stages.js";
import { findToolchain } from "../../src/native/tools/toolchain.js";
import { inWorkspace } from "../../src/native/tools/workspace.js";
import { start } from "./scratch.js";

const COUNTING_RUNTIME = fileURLToPath(new URL("counting-runtime.c", import.meta.url));

export function checked(text, { name = "main.mini", ...options } = {}) {
  const result = check(new Source(text, { name }), options);
  expect(result.diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  return result;
}

/** What `mini run` would give: it does not keep what it prints. */
export function interpreted(program, { maxSteps } = {}) {
  const lines = [];
  const { diagnostics, steps } = run(program, { maxSteps, print: (line) => lines.push(`${line}\n`) });
  const stdout = Buffer.from(lines.join("")).toString("latin1");
  return { outcome: { status: diagnostics.length > 0 ? 70 : 0, stdout, error: diagnostics[0] }, steps };
}

/**
 * The compiler for the tests of one file. It compiles the run-time library once, with a check that every block is freed.
 * MINI_LLC and MINI_CC name other tools to test with.
 */
export function useCompiler() {
  let build: Build;
  let runtime = "";
  let close = () => {};
  let closed: Promise<void>;
  let count = 0;

  beforeAll(async () => {
    const workspace = await new Promise((opened, failed) => {
      closed = inWorkspace(async (made) => {
        await new Promise((finished) => {
          close = finished;
          opened(made);
        });
      }).catch(failed);
    });
    const tools = await findToolchain({ llc: process.env.MINI_LLC, cc: process.env.MINI_CC }, workspace);
    build = { tools, workspace };
    runtime = workspace.path("runtime.o");
    const strict = ["-std=c11", "-O2", "-ffp-contract=off", ...tools.flags.cc, "-Wall", "-Wextra"];
    const compiled = await workspace.runTool(tools.cc, [...strict, "-c", COUNTING_RUNTIME, "-o", runtime]);
    expect(compiled).toMatchObject({ status: 0, output: "" });
  }, 60_000);

  afterAll(() => {
    close();
    return closed;
  });

  async function compile(program, options = {}) {
    const name = `program-${count++}`;
    return link([await compileIr(emitIr(program, options), build, name), runtime], build, name);
  }

  /** Expects the same bytes, exit code and diagnostic from both ways of running, and gives them. */
  async function agree(program, options = {}) {
    const running = compile(program, options).then((executable) => start(executable, ["--json"]));
    const { outcome } = interpreted(program, options);
    const { status, stdout, stderr } = await running;
    expect({ status, stdout, error: stderr.startsWith("{") ? JSON.parse(stderr) : stderr || undefined }).toEqual(
      outcome,
    );
    return outcome;
  }

  return { compile, agree };
}
