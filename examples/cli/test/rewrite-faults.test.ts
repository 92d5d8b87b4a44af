import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { checkRecords, fixInput, type Job, readSource } from "@darn/cli";
import type { Diagnostic, Source } from "@darn/errors";
import { afterEach, beforeEach, describe, expect, test, vi } from "vitest";

type Outcome = { failure: string; files: Record<string, string> };
type Hook = (call: string, args: readonly unknown[]) => void;

/** `before` runs ahead of each call that opens, changes or syncs a file, and can make that call fail. */
const hooks = vi.hoisted((): { before?: Hook } => ({}));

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

const fs = await vi.importActual<typeof import("node:fs")>("node:fs");

const OLD = "first line\nsecond ? line\nthird ? line\n";
const BACKUP = ".file.darn-backup";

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
  hooks.before = undefined;
  fs.rmSync(folder, { recursive: true });
});

const contents = (): Record<string, string> =>
  Object.fromEntries(fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]));

const succeeds = (command: string, ...args: string[]): boolean => spawnSync(command, args).status === 0;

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
    const steps: string[] = [];
    const nameOf = (file: unknown): string | undefined => {
      if (typeof file === "string") return basename(file);
      const { ino } = fs.fstatSync(file as number);
      return [".", ...fs.readdirSync(folder)].find((name) => fs.statSync(join(folder, name)).ino === ino);
    };
    await fix((call, [file]) => {
      const name = /open|close|ftruncate/.test(call) ? undefined : nameOf(file);
      if (name && !name.endsWith(".tmp") && steps.at(-1) !== `${call} ${name}`) steps.push(`${call} ${name}`);
    });
    expect(steps).toEqual([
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

  test.each([BACKUP, ".file.darn-partial"])("a %s that another run makes meanwhile is not touched", async (name) => {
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
  ])("a file that %s while it is backed up is left as it is", async (_, file, interfere) => {
    expect(await fix((call) => call === "rename" && interfere())).toContain("it has changed since it was read");
    expect(contents()).toEqual({ file });
  });

  test("access never widens, under an access control list and a default one", async ({ skip }) => {
    fs.chmodSync(path, 0o600);
    const hasLists =
      succeeds("setfacl", "-m", "u:1234:rw", path) && succeeds("setfacl", "-dm", "u:5678:rwx,o:r", folder);
    skip(!hasLists, "setfacl or its support is missing");
    const listOf = (name: string): string => spawnSync("getfacl", ["-cne", join(folder, name)]).stdout.toString();
    const before = listOf("file");
    expect(before).toMatch(/^user:1234:rw-.*\ngroup::---/m);
    const lists = new Set<string>();
    const copies = new Set<string>();
    const look = (): void => {
      for (const name of fs.readdirSync(folder)) (name === "file" ? lists : copies).add(listOf(name));
    };
    expect(await fix(look)).toBe("");
    look();
    expect([contents(), [...lists]]).toEqual([{ file: NEW }, [before]]);
    expect([...copies]).toEqual([expect.stringMatching(/^user:5678:rwx\s+#effective:---$.*^mask::---\nother::---$/ms)]);
  });

  test("extended attributes stay", async ({ skip }) => {
    skip(!succeeds("setfattr", "-n", "user.origin", "-v", "loom", path), "setfattr or its support is missing");
    expect([await fix(), contents()]).toEqual(["", { file: NEW }]);
    expect(spawnSync("getfattr", ["--only-values", "-n", "user.origin", path]).stdout.toString()).toBe("loom");
  });
});
