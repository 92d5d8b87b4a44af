import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { readSource } from "@darn/cli";
import { Source } from "@darn/errors";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { canCopyAttributes } from "../src/io/attributes.js";
import { rewriteFile } from "../src/io/rewrite.js";

let folder = "";
let path = "";

beforeEach(() => {
  folder = fs.mkdtempSync(join(tmpdir(), "darn-cli-"));
  path = join(folder, "file");
  fs.writeFileSync(path, "old");
});

afterEach(() => fs.rmSync(folder, { recursive: true }));

const isSuperuser = process.getuid?.() === 0;

describe("readSource", () => {
  test.each([
    ["missing", "there is no such file"],
    [".", "it is a folder, not a file"],
    ["file/within", "a part of the path is not a folder"],
  ])("says why %j cannot be read", (name, reason) => {
    const message = `cannot read \`${join(folder, name)}\`: ${reason}`;
    expect(readSource(join(folder, name))).toMatchObject({ status: "unreadable", diagnostic: { message } });
  });

  test.skipIf(isSuperuser)("says that permission is denied", () => {
    fs.chmodSync(path, 0);
    expect(readSource(path).diagnostic.message).toMatch(/permission denied$/);
  });

  test("refuses a file by its size, as a source would, without holding it", () => {
    fs.truncateSync(path, Source.maxBytes + 1);
    const bytes = new Uint8Array(Source.maxBytes + 1);
    bytes.set(Buffer.from("old"));
    const { source, diagnostics } = Source.fromBytes(bytes, { name: path });
    expect(readSource(path)).toEqual({ status: "undecodable", source, diagnostics });
    const cli = JSON.stringify(new URL("../dist/index.js", import.meta.url));
    const script = `(await import(${cli})).readSource(process.argv[1]); console.log(process.resourceUsage().maxRSS);`;
    const kilobytes = Number(execFileSync(process.execPath, ["--input-type=module", "-e", script, path]));
    expect(kilobytes * 1024).toBeLessThan(Source.maxBytes / 2);
  });

  test("reads a file of many chunks", () => {
    const text = "名".repeat(100_000);
    fs.writeFileSync(path, text);
    expect(readSource(path)).toMatchObject({ status: "ok", source: { text, name: path } });
  });
});

describe("rewriteFile", () => {
  test("keeps the encoding, the mark, the permissions and a symbolic link", async () => {
    const link = join(folder, "link");
    fs.writeFileSync(path, "\ufeffold", "utf16le");
    fs.chmodSync(path, 0o764);
    fs.symlinkSync("file", link);
    expect(await rewriteFile(link, readSource(link).source, "new")).toBeUndefined();
    expect(fs.readFileSync(path, "utf16le")).toBe("\ufeffnew");
    expect(fs.statSync(path).mode & 0o777).toBe(0o764);
    expect(fs.readlinkSync(link)).toBe("file");
    expect(fs.readdirSync(folder).sort()).toEqual(["file", "link"]);
  });

  test.runIf(isSuperuser)("keeps the owner", async () => {
    fs.chownSync(path, 1234, 5678);
    expect(await rewriteFile(path, readSource(path).source, "new")).toBeUndefined();
    expect(fs.statSync(path)).toMatchObject({ uid: 1234, gid: 5678 });
  });

  test.runIf(canCopyAttributes())("never shows a reader a mixture", async () => {
    const reader = fs.openSync(path, "r");
    await rewriteFile(path, readSource(path).source, "new");
    expect([fs.readFileSync(reader, "utf8"), fs.readFileSync(path, "utf8")]).toEqual(["old", "new"]);
    fs.closeSync(reader);
  });

  test("keeps the set-ID bits", async () => {
    fs.chmodSync(path, 0o6755);
    const { mode } = fs.statSync(path);
    expect(await rewriteFile(path, readSource(path).source, "new")).toBeUndefined();
    expect(fs.statSync(path).mode).toBe(mode);
  });

  test.each(["", "n", "longer than before"])("gives every hard link the text %j", async (text) => {
    fs.linkSync(path, join(folder, "twin"));
    expect(await rewriteFile(path, readSource(path).source, text)).toBeUndefined();
    expect([fs.readFileSync(join(folder, "twin"), "utf8"), fs.statSync(path).nlink]).toEqual([text, 2]);
  });

  test.each([240, 255])("writes a file whose name has %i bytes", async (length) => {
    const long = join(folder, "n".repeat(length));
    fs.renameSync(path, long);
    expect(await rewriteFile(long, readSource(long).source, "new")).toBeUndefined();
    expect(fs.readFileSync(long, "utf8")).toBe("new");
  });

  test.each([
    ["has changed", () => fs.writeFileSync(path, "odd")],
    ["read-only", () => fs.chmodSync(path, 0o444)],
    ["has left its old content", () => fs.writeFileSync(join(folder, ".file.darn-backup"), "older")],
    ["has left `", () => fs.writeFileSync(join(folder, ".file.darn-partial"), "ol")],
    ["no such file", () => fs.rmSync(path)],
  ])("leaves everything as it is: %s", async (reason, interfere) => {
    const contents = () => fs.readdirSync(folder).map((name) => [name, fs.readFileSync(join(folder, name), "utf8")]);
    const { source } = readSource(path);
    interfere();
    const before = contents();
    expect((await rewriteFile(path, source, "new")).message).toContain(reason);
    expect(contents()).toEqual(before);
  });
});
