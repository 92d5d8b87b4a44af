import { type CatalogueEntry, type Diagnostic, plainText, type Severity } from "@darn/errors";
import type * as Sarif from "sarif";
import type { Entry } from "../../resolve/entries.js";
import type { Settings } from "../../resolve/settings.js";
import { safeLine, safeLink, safeMessage } from "../../text/safe.js";

/** The most characters that GitHub takes in a rule's description. */
const MAX_DESCRIPTION = 1024;

export const LEVELS: Readonly<Record<Severity, Sarif.Result.level>> = {
  bug: "error",
  error: "error",
  warning: "warning",
  note: "note",
  help: "note",
};

// Viewers group results by rule, and some refuse a result that has none.
export function ruleIdOf({ code, severity }: Diagnostic): string {
  return code || severity;
}

/** One rule for each code that occurs, with all that GitHub requires of it. */
export function rulesOf(entries: readonly Entry[], settings: Settings): Sarif.ReportingDescriptor[] {
  const urls = new Map<string, string | undefined>();
  for (const { diagnostic } of entries) {
    const id = ruleIdOf(diagnostic);
    urls.set(id, urls.get(id) ?? (diagnostic.code ? safeLink(diagnostic.url) : undefined));
  }
  return Array.from(urls, ([id, url]) => ruleOf(id, url, settings.catalogue?.entry(id), settings));
}

/** A message with fields is of one occurrence, so it cannot describe the rule. */
function ruleOf(
  id: string,
  url: string | undefined,
  entry: CatalogueEntry | undefined,
  { charset }: Settings,
): Sarif.ReportingDescriptor {
  const fixed = (part: CatalogueEntry["help"]): string =>
    part === undefined || typeof part === "function" ? "" : safeMessage(plainText(part), charset).trim();
  const explanation = fixed(entry?.explanation);
  const paragraph = safeLine(explanation.split(/\n\s*\n/, 1)[0] ?? "", charset);
  const summary =
    fixed(entry?.title) ||
    fixed(entry?.message) ||
    paragraph.split(/(?<=[.!?]) (?=\p{Lu})/u, 1)[0] ||
    safeLine(id, charset);
  const helpUri = url ?? safeLink(entry?.url);
  const help = [explanation || summary, fixed(entry?.help), helpUri && `See ${helpUri}`].filter(Boolean).join("\n\n");
  return {
    id,
    shortDescription: descriptionOf(summary),
    fullDescription: descriptionOf(paragraph || summary),
    help: messageOf(help),
    helpUri,
    defaultConfiguration: entry && { level: LEVELS[entry.severity] },
  };
}

function descriptionOf(text: string): { text: string } {
  const characters = [...text];
  let description = messageOf(text);
  // Escapes make it longer, and must not be cut in half.
  for (let kept = MAX_DESCRIPTION - 1; description.text.length > MAX_DESCRIPTION; kept--)
    description = messageOf(`${characters.slice(0, kept).join("")}…`);
  return description;
}

/** In a SARIF message `{0}` is a placeholder and `[a](b)` a link, so neither may arise by chance. */
export function messageOf(text: string): { text: string } {
  const literal = text.includes("](") ? text.replace(/[\\[\]]/g, "\\$&") : text;
  return { text: literal.replace(/[{}]/g, "$&$&") };
}
