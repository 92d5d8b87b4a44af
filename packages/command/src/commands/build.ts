import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { basename, dirname, extname, join, resolve } from "node:path";
import { gzipSync } from "node:zlib";
import { type Job, stdout } from "@darn/cli";
import type { Diagnostic } from "@darn/errors";
import { BANNER } from "../build/assemble.js";
import { build } from "../build/build.js";
import { squeeze } from "../build/squeeze.js";
import { shownPath } from "../load/places.js";
import { readablePath } from "../load/refusal.js";
import { declarationsOf } from "../types/declarations.js";
import { removeStale, writeFiles } from "./output.js";

export interface BuildFlags {
  readonly outDir: string;
  readonly withRepair?: boolean;
}

/** `darn build`. Nothing is written until all of it has been made. */
export async function buildCommand(job: Job, path: string, { outDir, withRepair = false }: BuildFlags): Promise<void> {
  const [grammar, folder, name] = [readablePath(path), resolve(outDir), basename(path, extname(path))];
  const repairName = (hash: string): string => `${name}.repair-${hash}.js`;
  const specifierOf = (hash: string): string => `./${repairName(hash).replace(/[%#?\\]/g, encodeURIComponent)}`;
  const { entry, repair, plan, inputs, notes } = await build(grammar, join(folder, `${name}.js`), {
    withRepair,
    isForBundler: false,
    specifierOf,
  });
  const text = await squeeze(entry.text, BANNER);
  const declarations = await declarationsOf(grammar, name, plan);

  const isOwnFolder = !existsSync(folder) || (statSync(folder).isDirectory() && readdirSync(folder).length === 0);
  const type = moduleTypeOf(folder);
  // The entry comes last, so that it never names a repair which is not there yet.
  const files = new Map([
    ...declarations.files,
    ...(type !== "module" && isOwnFolder ? [["package.json", '{ "type": "module" }\n'] as const] : []),
    ...(repair ? [[repairName(repair.hash), repair.text] as const] : []),
    [`${name}.js`, text],
  ]);
  writeFiles(folder, files, inputs);
  const isRepair = (file: string): boolean =>
    file.startsWith(name) && /^\.repair-\w{8}\.js$/.test(file.slice(name.length));
  removeStale(folder, BANNER, (file) => isRepair(file) && !files.has(file));
  removeStale(join(folder, `${name}.types`), BANNER, (file) => !files.has(`${name}.types/${file}`));

  const notEs: Diagnostic = {
    severity: "warning",
    code: "build/commonjs",
    message: `Node will not load ${name}.js as an ES module, because its package has the type "commonjs"`,
    help: ['give an --out-dir of its own, or set "type": "module" in package.json'],
  };
  job.report(
    [...notes.diagnostics, ...declarations.notes, ...(type === "commonjs" && !isOwnFolder ? [notEs] : [])],
    notes.sources,
  );
  job.flush();
  const row = (file: string, text: string, when: string): string[] => [
    shownPath(join(folder, file)),
    kilobytes(Buffer.byteLength(text)),
    `${kilobytes(gzipSync(text, { level: 9 }).length)} gzipped`,
    when,
  ];
  const rows = [row(`${name}.js`, text, repair ? "loaded at first" : "with repair")];
  if (repair) rows.push(row(repairName(repair.hash), repair.text, "loaded by parseAsync, at the first mistake"));
  stdout.write(tableOf(rows));
}

const kilobytes = (bytes: number): string => `${(bytes / 1000).toFixed(1)} kB`;

/** The first and the last column stand to the left, and the sizes between them to the right. */
function tableOf(rows: readonly (readonly string[])[]): string {
  const width = (column: number): number => Math.max(...rows.map((row) => row[column]?.length ?? 0));
  return rows
    .map(
      ([file = "", size = "", zipped = "", when]) =>
        `${file.padEnd(width(0))}  ${size.padStart(width(1))}  ${zipped.padStart(width(2))}  ${when}\n`,
    )
    .join("");
}

/** The `type` of the package that a folder lies in. */
function moduleTypeOf(folder: string): unknown {
  const manifest = join(folder, "package.json");
  if (!existsSync(manifest)) return dirname(folder) === folder ? undefined : moduleTypeOf(dirname(folder));
  try {
    return (JSON.parse(readFileSync(manifest, "utf8")) as { type?: unknown }).type;
  } catch {
    return undefined;
  }
}
