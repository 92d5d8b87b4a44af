import { readFileSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";

const PAGE = new URL("../../docs/performance.md", import.meta.url);
const CHART = new URL("../../docs/performance.svg", import.meta.url);

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in the page on performance. */
export function writeSection(name: string, markdown: string): void {
  const page = readFileSync(PAGE, "utf8");
  const [open, close] = [`<!-- ${name} -->`, `<!-- /${name} -->`];
  const [start, end] = [page.indexOf(open), page.indexOf(close)];
  if (start < 0 || end < start) throw new Error(`docs/performance.md has no ${open} followed by ${close}`);
  writeFileSync(PAGE, `${page.slice(0, start)}${open}\n\n${markdown}\n\n${page.slice(end)}`);
}

export const writeChart = (svg: string): void => writeFileSync(CHART, svg);

export const hardware = (): string =>
  `Measured with Node ${process.versions.node} on ${process.platform} ${process.arch}, ` +
  `with ${availableParallelism()} cores of ${cpus()[0]?.model.trim() ?? "an unknown processor"}.`;
