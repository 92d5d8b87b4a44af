import { spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { MAIN, scratch } from "./native/scratch.js";

// How `mini build` finds and drives its tools, which are scripts here. The real ones are at work in native/.

/** A tool that tells a version, notes its name and arguments, and writes its name to the file after `-o`. */
const working = (version = 19, target = "x86_64-pc-linux-gnu") => `
  if [ "$1" = --version ]; then echo "Debian LLVM version ${version}.0.1"; echo "  Default target: ${target}"; exit; fi
  echo "\${0##*/} $*" >> "$LOG"
  for last; do :; done
  echo "\${0##*/}" > "$last"`;

const failing = (how) => `if [ "$1" = --version ]; then exit; fi\nfor last; do :; done\n${how}`;

/** A folder with a program, and a PATH with only these tools. */
function project(context, tools = { llc: working(), cc: working() }) {
  const folder = scratch(context);
  const bin = join(folder.root, "bin");
  const log = join(folder.root, "log");
  fs.mkdirSync(bin);
  for (const [name, script] of Object.entries(tools)) {
    fs.writeFileSync(join(bin, name), `#!/bin/sh\n${script}\n`, { mode: 0o755 });
  }
  folder.save("lib.mini", "fn one() -> int { return 1; }");
  folder.save("a.mini", 'import "lib.mini"; print one();');
  const env = { PATH: bin, LOG: log, TMPDIR: folder.temporary };
  return {
    ...folder,
    bin,
    env,
    mini: (line) => folder.mini(line.split(" "), { env }),
    log: () => (fs.existsSync(log) ? fs.readFileSync(log, "utf8") : ""),
  };
}

describe.concurrent("finding the tools", () => {
  test.for([
    [{ llc: working(), "llc-20": working(20), cc: working(), gcc: working() }, /^llc -O2/m, "cc"],
    [
      { "llc-9": working(9), "llc-15": working(15), "llc-14": working(14), "gcc-12": working() },
      /^llc-15 -O2/m,
      "gcc-12",
    ],
    [{ llc: working(11), "llc-14": working(14), clang: working() }, /^llc-14 -opaque-pointers -O2/m, "clang"],
  ])("the plain name first, then the newest version that will do: %#", async ([tools, llc, cc], context) => {
    const { mini, log, read, leftovers } = project(context, tools);
    expect(await mini("build a.mini -o a")).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(log()).toMatch(llc);
    expect([read("a"), leftovers()]).toEqual([`${cc}\n`, []]);
  });

  test.for([
    ["i686-pc-linux-gnu", /^llc -mattr=\+sse2 /m, /^cc .*-msse2 -mfpmath=sse .*runtime\.c/m],
    ["riscv64-unknown-linux-gnu", /^llc -mattr=\S*\+d\S* -target-abi=lp64d /m, /^cc (?!.* -m).*runtime\.c/m],
  ])("the tools get the flags that doubles need on %s", async ([target, llc, cc], context) => {
    const { mini, log } = project(context, { llc: working(19, target), cc: working() });
    expect((await mini("build a.mini -o a")).status).toBe(0);
    expect([log(), log()]).toEqual([expect.stringMatching(llc), expect.stringMatching(cc)]);
  });

  test("an option names a tool, and no shell reads it", async (context) => {
    const { mini, read, list } = project(context, { "my;llc": working(), "$(cc)>x": working() });
    expect((await mini("build a.mini -o a --llc my;llc --cc ../bin/$(cc)>x")).status).toBe(0);
    expect([read("a"), list()]).toEqual(["$(cc)>x\n", ["a", "a.mini", "lib.mini"]]);
  });

  test("emit-ir needs none", async (context) => {
    const { status, stdout } = await project(context, {}).mini("emit-ir a.mini");
    expect([status, stdout]).toEqual([0, expect.stringContaining("define internal i64 @fn.one(")]);
  });
});

describe.concurrent("a build that fails says why, and leaves all as it was", () => {
  test.for([
    [{}, "", /cannot find LLVM's `llc`.*install LLVM 14.*cannot find a C compiler.*install GCC/s],
    [{ llc: working(13), cc: working() }, "", /LLVM 13, which is too old.*install LLVM 14/s],
    [{ llc: working() }, " --cc nowhere", /cannot start `nowhere`.*install GCC.*caused by: there is no such file/s],
    [{ llc: "echo no libLLVM >&2; exit 127", cc: working() }, "", /with 127.*install LLVM.*caused by: no libLLVM/s],
    [{ llc: failing("kill -SEGV $$"), cc: working() }, "", /failed to compile the program: it was ended by SIGSEGV/s],
    [{ llc: failing(""), cc: working() }, "", /it wrote no file/],
    [
      { llc: working(), cc: failing('echo half > "$last"; printf "no \\033[2Jstdio.h"; exit 1') },
      "",
      /tool\/failed.*install GCC.*caused by: no stdio\.h/s,
    ],
  ])("%#", async ([tools, options, message], context) => {
    const { mini, save, read, list, leftovers } = project(context, tools);
    save("a", "the last build");
    const { status, stderr } = await mini(`build a.mini -o a${options}`);
    expect([status, stderr.replace(/[\s│]+/g, " ")]).toEqual([70, expect.stringMatching(message)]);
    expect([read("a"), list(), leftovers()]).toEqual(["the last build", ["a", "a.mini", "lib.mini"], []]);
  });

  test.for(["build bad.mini -o a", "run --native bad.mini", "emit-ir bad.mini"])(
    "%s exits 65",
    async (line, context) => {
      const { mini, save, list, log } = project(context);
      save("bad.mini", "print 1 +;");
      expect(await mini(line)).toMatchObject({ status: 65, stdout: "", stderr: expect.stringContaining("E0202") });
      expect([list(), log()]).toEqual([["a.mini", "bad.mini", "lib.mini"], ""]);
    },
  );

  test.for([
    ["./a.mini", "it is a source of the program"],
    ["lib.mini", "it is a source of the program"],
    ["link", "it is a source of the program"],
    ["../bin", "it is a folder, not a file"],
    ["none/a", "there is no folder `none`"],
  ])("-o %s", async ([output, reason], context) => {
    const { mini, cwd, log } = project(context);
    fs.symlinkSync("a.mini", join(cwd, "link"));
    const stderr = `error[io/write]: cannot write \`${output}\`: ${reason}\n`;
    expect([await mini(`build a.mini -o ${output}`), log()]).toEqual([{ status: 70, stdout: "", stderr }, ""]);
  });

  test.for(["build a.mini", "build a.mini -o -", "run a.mini --llc llc"])(
    "%s is wrong usage",
    async (line, context) => {
      expect((await project(context).mini(line)).status).toBe(64);
    },
  );

  test.for(["SIGINT", "SIGTERM"])("%s stops the tools too", async (signal, context) => {
    const slow = failing('echo x > "$TMPDIR/pass"; echo "started $$" >> "$LOG"; /bin/sleep 60');
    const { cwd, env, log, list, leftovers } = project(context, { llc: slow, cc: slow });
    const child = spawn(process.execPath, [MAIN, "build", "a.mini", "-o", "a"], { cwd, env });
    await vi.waitUntil(() => log().match(/started/g)?.length === 2, { timeout: 30_000 });
    child.kill(signal);
    const [ending, noise] = await Promise.all([once(child, "close"), child.stderr.toArray()]);
    expect([ending, noise, list(), leftovers()]).toEqual([[null, signal], [], ["a.mini", "lib.mini"], []]);
    for (const id of log().match(/\d+/g)) expect(() => process.kill(Number(id), 0)).toThrow("ESRCH");
  });
});
