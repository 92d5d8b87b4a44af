import type { Outline, OutlineEntry } from "../document/outline.js";
import type { Settings } from "../document/settings.js";
import { escapeHtml } from "./cell-html.js";

/** The table of contents, or nothing if it would be empty. */
export function tocHtml({ title, headings }: Outline, { tocTitle, tocDepth }: Settings): string {
  const listed = headings.filter(
    (heading) =>
      (heading !== title || tocTitle) &&
      heading.level <= tocDepth &&
      !heading.attributes.class?.split(" ").includes("unlisted"),
  );
  return listed.length === 0 ? "" : `<nav class="nb-toc" aria-label="Contents">\n${listOf(listed)}</nav>\n`;
}

/** Each heading holds the deeper ones that follow it, however many levels they skip. */
function listOf(headings: readonly OutlineEntry[]): string {
  const items: [OutlineEntry, OutlineEntry[]][] = [];
  for (const heading of headings) {
    const [parent, children] = items.at(-1) ?? [];
    if (parent && heading.level > parent.level) children?.push(heading);
    else items.push([heading, []]);
  }
  const html = items.map(([{ id, text }, children]) => {
    const inner = children.length > 0 ? `\n${listOf(children)}` : "";
    return `<li><a href="#${escapeHtml(id)}">${escapeHtml(text)}</a>${inner}</li>\n`;
  });
  return `<ol>\n${html.join("")}</ol>\n`;
}
