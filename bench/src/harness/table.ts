/** A Markdown table whose first row is its head. All columns but the first hold figures. */
export function table(head: readonly string[], rows: readonly (readonly string[])[]): string {
  const rule = head.map((_, index) => (index === 0 ? "---" : "---:"));
  const line = (cells: readonly string[]): string =>
    `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
  return [head, rule, ...rows].map(line).join("\n");
}

const figure = (value: number): string =>
  value.toLocaleString("en", {
    maximumFractionDigits: value < 100 ? 1 : 0,
    minimumFractionDigits: value < 100 ? 1 : 0,
  });

export const milliseconds = (ms: number): string => `${figure(ms)} ms`;
export const megabytes = (bytes: number): string => `${figure(bytes / 1e6)} MB`;
export const kilobytes = (bytes: number): string => `${figure(bytes / 1e3)} kB`;
export const times = (ratio: number): string => `${figure(ratio)}×`;
