import type { Analysis, Mode } from "../protocol.js";
import { caption, codeOf, cutNotice, emptyState } from "./parts.js";

export function valueView({ value, status }: Analysis, mode: Mode): HTMLElement[] {
  if (!value) return [emptyState("No value", "The parse failed, and recovery found no way to go on.")];
  const subject = mode === "mini" ? "syntax tree" : "value";
  const lead =
    status === "ok" ? `The ${subject} of the text.` : `The text is broken, and here is its ${subject} anyway.`;
  return [
    caption(mode === "mini" ? `${lead} Its spans are left out.` : lead),
    ...(value.isCut ? [cutNotice("The value is too large or too deep to draw in full.")] : []),
    codeOf(value),
  ];
}
