import type { Attributes } from "@djot/djot";
import type { Outline } from "../document/outline.js";

/** The title and its attributes, and every heading with its own. */
export function metadataJson({ title, headings }: Outline): string {
  const data = {
    title: title?.text ?? null,
    attributes: title?.attributes ?? {},
    headings: headings.map(({ level, text, id, attributes }) => ({ level, text, id, attributes })),
  };
  return `${JSON.stringify(data, undefined, 2)}\n`;
}

/** The same for `eval` in a POSIX shell. Every name begins with `NOTEBOOK_`, so that no document can set `PATH`. */
export function metadataShell({ title, headings }: Outline): string {
  const variables = [
    ["TITLE", title?.text ?? ""],
    ...variablesOf("", title?.attributes ?? {}),
    ["HEADINGS", String(headings.length)],
    ...headings.flatMap(({ level, text, id, attributes }, index) => {
      const heading = `HEADING_${index + 1}_`;
      return [
        [`${heading}LEVEL`, String(level)],
        [`${heading}TEXT`, text],
        [`${heading}ID`, id],
        ...variablesOf(heading, attributes),
      ];
    }),
  ];
  return variables.map(([name, value = ""]) => `NOTEBOOK_${name}='${value.replaceAll("'", "'\\''")}'\n`).join("");
}

function variablesOf(prefix: string, attributes: Attributes): string[][] {
  return Object.entries(attributes).map(([key, value]) => [
    `${prefix}ATTR_${key.toUpperCase().replace(/\W/g, "_")}`,
    value,
  ]);
}
