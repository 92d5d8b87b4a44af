import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { checkRecords, fixInput, type Job, readSource } from "@darn/cli";
import type { Diagnostic, Source } from "@darn/errors";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";
import { canCopyAttributes } from "../src/io/attributes.js";

type Outcome = { failure: string; files: Record<string, string> };
type Tool = (name: string, args: readonly string[]) => string | undefined;
type Hook = (call: string, args: readonly unknown[]) => void;

/**
 * `before` runs ahead of each call that opens, changes or syncs a file, and of each tool, and can make it fail. `tool`
 * can give a tool's output, and that tool is then not run.
 */
const hooks = vi.hoisted((): { before?: Hook; tool?: Tool } => ({}));

vi.mock("node:fs", async (original) => {
  const real = await original<Record<string, (...args: unknown[]) => unknown>>();
  const hooked = ["open", "write", "ftruncate", "fsync", "rename", "unlink", "close"].map((call) => [
    `${call}Sync`,
    (...args: unknown[]): unknown => {
      hooks.before?.(call, args);
      // Short writes give a fault the chance to fall in the middle of the text.
      if (call === "write") args[3] = Math.min(args[3] as number, 8);
      return real[`${call}Sync`](...args);
    },
  ]);
  return { ...real, ...Object.fromEntries(hooked) };
});

vi.mock("node:child_process", async (original) => {
  const real = await original<typeof import("node:child_process")>();
  const execFileSync = (name: string, args: string[], options: object): unknown => {
    hooks.before?.(name, args);
    return hooks.tool?.(name, args) ?? real.execFileSync(name, args, options);
  };
  return { ...real, execFileSync };
});

const fs = await vi.importActual<typeof import("node:fs")>("node:fs");

const OLD = "first line\nsecond ? line\nthird ? line\n";
const BACKUP = ".file.darn-backup";
const PARTIAL = ".file.darn-partial";
const hasGnuCp = canCopyAttributes();

let folder = "";
let path = "";

function reset(): void {
  hooks.before = undefined;
  for (const name of fs.readdirSync(folder)) fs.rmSync(join(folder, name));
  fs.writeFileSync(path, OLD);
}

beforeEach(() => {
  folder = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "darn-cli-")));
  path = join(folder, "file");
  reset();
});

afterEach(() => {
  hooks.tool = undefined;
  hooks.before = undefined;
  fs.rmSync(folder, { recursive: true });
});

const contents = (): Record<string, string> =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]));

const succeeds = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;

const accessTo = (name: string): string => spawnSync("getfacl", ["-cne", join(folder, name)]).stdout.toString();

function listing(line: string): Tool {
  return (name) => (name === "ls" ? line : undefined);
}

function useAnotherCp(): void {
  hooks.tool = () => "BusyBox";
}

function diskFull(): never {
  throw Object.assign(new Error("no space left on device"), { code: "ENOSPC" });
}

/** A language whose one mistake is a ` ? `. */
function checkerOf(mended: string): (source: Source) => { diagnostics: Diagnostic[] } {
  return (source) => ({
    diagnostics: Array.from(source.text.matchAll(/ \? /g), ({ index }) => {
      const span = { start: index, end: index + 3 };
      const fix = { message: "replace it", applicability: "safe", edits: [{ span, text: mended }] } as const;
      return { severity: "error", message: "a question mark", labels: [{ span }], fixes: [fix] };
    }),
  });
}

describe.each([
  ["a whole file that grows", fixInput, " and then "],
  ["a whole file that shrinks", fixInput, " "],
  ["records that grow", checkRecords, " and then "],
  ["records that shrink", checkRecords, " "],
])("fixing %s", (_, fixer, mended) => {
  const NEW = OLD.replaceAll(" ? ", mended);
  // Only a write in place can tell growing from shrinking.
  const triesRename = hasGnuCp && NEW.length > OLD.length;

  /** Returns the messages of the failures. */
  async function fix(before?: Hook): Promise<string> {
    const failures: Diagnostic[] = [];
    const ignore = (): void => {};
    const job = {
      read: (name: string) => readSource(name).source,
      fail: (failure: Diagnostic) => failures.push(failure),
      reportFault: (reading: { diagnostic: Diagnostic }) => failures.push(reading.diagnostic),
      notify: ignore,
      notifyLine: ignore,
      reportLine: ignore,
    };
    hooks.before = before;
    await fixer(job as unknown as Job, path, { check: checkerOf(mended), fix: true });
    hooks.before = undefined;
    return failures.map(({ message }) => message).join("\n");
  }

  /** Fixes the file anew for each call that `calls` matches, with that call and the next `count - 1` failing. */
  async function outcomesOfFaults(calls: RegExp, count: number): Promise<Outcome[]> {
    const outcomes = [];
    for (let first = 0; ; first++) {
      reset();
      let made = 0;
      const failure = await fix((call, [, flags]) => {
        if (!calls.test(call) || (call === "open" && flags === "r")) return;
        const index = made++;
        if (index >= first && index < first + count) diskFull();
      });
      if (made <= first) return outcomes;
      outcomes.push({ failure, files: contents() });
    }
  }

  async function stepsOfFix(): Promise<string[]> {
    const steps: string[] = [];
    const nameOf = (file: unknown): string | undefined => {
      if (typeof file === "string") return basename(file);
      const { ino } = fs.fstatSync(file as number);
      return [".", ...fs.readdirSync(folder)].find((name) => fs.statSync(join(folder, name)).ino === ino);
    };
    await fix((call, [file]) => {
      const name = /write|fsync|rename|unlink/.test(call) ? nameOf(file) : undefined;
      if (name && !name.endsWith(".tmp") && steps.at(-1) !== `${call} ${name}`) steps.push(`${call} ${name}`);
    });
    return steps;
  }

  describe.for(triesRename ? ["by a rename"] : [])("%s", () => {
    test("a crash or a reader at any moment finds the old content or the new", async () => {
      const seen = new Set<string | undefined>();
      expect(await fix(() => seen.add(contents().file))).toBe("");
      expect([[...seen], contents()]).toEqual([[OLD, NEW], { file: NEW }]);
    });

    test("the new file is synced before the rename, and the folder after it", async () => {
      expect(await stepsOfFix()).toEqual([`write ${PARTIAL}`, `fsync ${PARTIAL}`, `rename ${PARTIAL}`, "fsync ."]);
    });

    test("one failure, wherever it falls, is reported and leaves the old file, unless it is the folder's sync", async () => {
      const outcomes = await outcomesOfFaults(/open|write|ftruncate|fsync/, 1);
      expect(outcomes.pop()).toEqual({ failure: "", files: { file: NEW } });
      expect(outcomes.length).toBeGreaterThan(5);
      for (const outcome of outcomes) {
        expect(outcome).toEqual({ failure: expect.stringContaining("no space left"), files: { file: OLD } });
      }
    });

    test.each<[string, Hook, Tool?]>([
      ["`cp` is missing", (call) => call === "cp" && diskFull()],
      ["`cp` fails", (call, [first]) => call === "cp" && first !== "--version" && diskFull()],
      ["`cp` leaves the mode out", () => {}, (_, [first]) => (first === "--attributes-only" ? "" : undefined)],
      ["a list cannot be read", (call) => call === "getfacl" && diskFull(), listing("-rw-r--r--+")],
      ["a list is not a POSIX one", () => {}, listing("-rw-r--r--+")],
      ["the rename is refused", (call, [, to]) => call === "rename" && to === path && diskFull()],
    ])("gives way to writing in place if %s", async (_, before, tool) => {
      fs.chmodSync(path, 0o644);
      const { ino, mode } = fs.statSync(path);
      hooks.tool = tool;
      expect([await fix(before), contents()]).toEqual(["", { file: NEW }]);
      expect(fs.statSync(path)).toMatchObject({ ino, mode });
    });

    test("gives way to writing in place if a hard link is made meanwhile", async () => {
      const failure = await fix((call) => call === "ls" && fs.linkSync(path, join(folder, "twin")));
      expect([failure, contents()]).toEqual(["", { file: NEW, twin: NEW }]);
    });
  });

  describe("in place", () => {
    beforeEach(useAnotherCp);

    test("a crash at any moment leaves the content in the file or in a whole backup", async () => {
      const moments: Record<string, string>[] = [];
      expect(await fix(() => moments.push(contents()))).toBe("");
      expect(contents()).toEqual({ file: NEW });
      expect(moments.some(({ file }) => file !== OLD && file !== NEW)).toBe(true);
      for (const files of moments) {
        if (BACKUP in files) expect(files[BACKUP]).toBe(OLD);
        else expect([OLD, NEW]).toContain(files.file);
      }
    });

    test("the backup and its name are synced before the file changes, and the file before the backup goes", async () => {
      expect(await stepsOfFix()).toEqual([
        "write .file.darn-partial",
        "fsync .file.darn-partial",
        "rename .file.darn-partial",
        "fsync .",
        "write file",
        "fsync file",
        `unlink ${BACKUP}`,
      ]);
    });

    test("one failure, wherever it falls, is reported and leaves the old file alone in its folder", async () => {
      const outcomes = await outcomesOfFaults(/open|write|ftruncate|fsync|rename/, 1);
      expect(outcomes.length).toBeGreaterThan(10);
      for (const outcome of outcomes) {
        expect(outcome).toEqual({ failure: expect.stringContaining("no space left"), files: { file: OLD } });
      }
    });

    test("where the old content cannot be put back, the backup stays and is named", async () => {
      const outcomes = await outcomesOfFaults(/write|ftruncate|fsync/, Infinity);
      expect(outcomes.some(({ files }) => files.file !== OLD)).toBe(true);
      for (const { failure, files } of outcomes) {
        const isNamed = failure.includes(`its old content is in \`${join(folder, BACKUP)}\``);
        expect(files).toEqual(isNamed ? { file: expect.any(String), [BACKUP]: OLD } : { file: OLD });
      }
    });

    test("a backup that cannot be removed is reported by the next run, though nothing is left to fix", async () => {
      expect(await fix((call, [file]) => call === "unlink" && file === join(folder, BACKUP) && diskFull())).toBe("");
      expect(await fix()).toContain(`has left its old content in \`${join(folder, BACKUP)}\``);
      expect(contents()).toEqual({ file: NEW, [BACKUP]: OLD });
    });
  });

  describe.for(triesRename ? ["by a rename", "in place"] : ["in place"])("safeguards, %s", (way) => {
    beforeEach(() => {
      if (way === "in place") useAnotherCp();
    });

    async function expectFixedThisWay(before?: Hook): Promise<void> {
      const { ino } = fs.statSync(path);
      expect([await fix(before), contents()]).toEqual(["", { file: NEW }]);
      expect(fs.statSync(path).ino === ino ? "in place" : "by a rename").toBe(way);
    }

    test.each([BACKUP, PARTIAL])("a %s that another run makes meanwhile is not touched", async (name) => {
      const failure = await fix((call, [, flags]) => {
        if (call === "open" && flags === "wx") fs.writeFileSync(join(folder, name), "theirs");
      });
      expect([failure, contents()]).toEqual([expect.stringContaining("cannot write"), { file: OLD, [name]: "theirs" }]);
    });

    test.each([
      ["is written to", "theirs", () => fs.writeFileSync(path, "theirs")],
      [
        "is saved by a rename",
        OLD,
        () => {
          fs.writeFileSync(`${path}~`, OLD);
          fs.renameSync(`${path}~`, path);
        },
      ],
    ])("a file that %s meanwhile is left as it is", async (_, file, interfere) => {
      const failure = await fix((call, [, flags]) => call === "open" && flags === "wx" && interfere());
      expect(failure).toContain("it has changed since it was read");
      expect(contents()).toEqual({ file });
    });

    test.for([
      ["a list of its own", "u::rw,u:1234:rw,g::-,o::-"],
      ["no list", "u::rw,g::rw,o::-"],
    ])("a file with %s gains no access from the folder's default list", async ([, entries], { skip }) => {
      const hasLists =
        succeeds("setfacl", "--set", entries, path) && succeeds("setfacl", "-dm", "u:5678:rwx,o:r", folder);
      skip(!hasLists, "setfacl or its support is missing");
      // With a set-ID bit, `cp` sets the mode before the list.
      fs.chmodSync(path, 0o4660);
      const before = accessTo("file");
      await expectFixedThisWay((_, [first]) => {
        // Once the list is right, no order in which `cp` works can widen it.
        if (first === "--attributes-only") expect.soft(accessTo(PARTIAL)).toBe(before);
        for (const name of fs.readdirSync(folder)) {
          // The bits of the group are the mask, so without them no entry of a list counts.
          const isPrivate = (fs.statSync(join(folder, name)).mode & 0o77) === 0;
          if (!isPrivate && name !== "file") expect.soft(accessTo(name)).toBe(before);
        }
      });
      expect([accessTo("file"), fs.statSync(path).mode & 0o7777]).toEqual([before, 0o4660]);
    });

    test("extended attributes stay", async ({ skip }) => {
      skip(!succeeds("setfattr", "-n", "user.origin", "-v", "loom", path), "setfattr or its support is missing");
      await expectFixedThisWay();
      expect(spawnSync("getfattr", ["--only-values", "-n", "user.origin", path]).stdout.toString()).toBe("loom");
    });
  });
});
