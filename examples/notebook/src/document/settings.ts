import type { Diagnostic } from "@darn/errors";
import { catalogue } from "../catalogue.js";
import { grouped } from "../limits.js";
import type { AttributePlaces } from "./attributes.js";
import type { Outline } from "./outline.js";

export const THEMES = ["auto", "light", "dark"] as const;

/** What both a document and the command line can set. Nothing here names a file or a program, or grants trust. */
export interface Settings {
  readonly toc: boolean;
  /** Whether the table of contents lists the title. */
  readonly tocTitle: boolean;
  /** The deepest level of heading that it lists. */
  readonly tocDepth: number;
  readonly theme: (typeof THEMES)[number];
  readonly lang: string | undefined;
  readonly maxSteps: number;
}

/** The settings of the command line. Its `maxSteps` is one that a document can lower, and the others win. */
export type GivenSettings = Partial<Settings> & Pick<Settings, "maxSteps">;

/** The values that a setting takes, and how to read one. */
type Values<Value> = readonly [wanted: string, read: (text: string) => Value | undefined];

const FLAG: Values<boolean> = [
  "`true` or `false`",
  (text) => (/^(true|false)$/.test(text) ? text === "true" : undefined),
];

const THEME: Values<Settings["theme"]> = ["`auto`, `light` or `dark`", (text) => THEMES.find((name) => name === text)];

const upTo = (most: number): Values<number> => [
  `a whole number from 1 to ${grouped(most)}`,
  (text) => (/^[1-9]\d*$/.test(text) && Number(text) <= most ? Number(text) : undefined),
];

/** Each setting is that of the command line, or else that of the first heading that has it. */
export function settingsOf(
  { title, headings }: Outline,
  places: AttributePlaces,
  given: GivenSettings,
): { readonly settings: Settings; readonly diagnostics: readonly Diagnostic[] } {
  const diagnostics: Diagnostic[] = [];
  const own = <Value>(name: string, [wanted, read]: Values<Value>): Value | undefined => {
    const heading = headings.find(({ attributes }) => name in attributes);
    if (!heading) return undefined;
    const value = read(heading.attributes[name] ?? "");
    const labels = [{ span: places.find(heading.node, name), message: `expected ${wanted}` }];
    if (value === undefined) diagnostics.push(catalogue.create("djot/setting", { name }, { labels }));
    return value;
  };
  // Where there are several headings of level 1, the first is a chapter like the others.
  const hasChapters = headings.some((heading) => heading.level === 1 && heading !== title);
  const settings: Settings = {
    toc: given.toc ?? own("toc", FLAG) ?? false,
    tocTitle: given.tocTitle ?? own("toc-title", FLAG) ?? hasChapters,
    tocDepth: given.tocDepth ?? own("toc-depth", upTo(6)) ?? Number.POSITIVE_INFINITY,
    theme: given.theme ?? own("theme", THEME) ?? "auto",
    lang: title?.attributes.lang,
    maxSteps: own("max-steps", upTo(given.maxSteps)) ?? given.maxSteps,
  };
  return { settings, diagnostics };
}
