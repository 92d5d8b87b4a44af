import type { QuickFix } from "@darn/editor";
import type { Span } from "@darn/errors";
import { type Child, element, withCode } from "../dom.js";
import type { Fault, ShownValue, Status } from "../protocol.js";

/** What a view can do to the text beside it. */
export interface Target {
  spotlight(spans: readonly Span[], options?: { reveal?: boolean }): void;
  select(span: Span): void;
  applyFix(fix: QuickFix): void;
}

export const figure = (count: number): string => count.toLocaleString("en");

export const counted = (count: number, noun: string): string => `${figure(count)} ${noun}${count === 1 ? "" : "s"}`;

export const caption = (text: string): HTMLElement => element("p", { class: "caption" }, ...withCode(text));

/** Says that something was left out. */
export const cutNotice = (text: string): HTMLElement => element("p", { class: "cut" }, text);

export const statusPill = (status: Status): HTMLElement => element("span", { class: `pill ${status}` }, status);

export function emptyState(heading: string, text: string, ...more: Child[]): HTMLElement {
  const words = [element("h2", {}, heading), element("p", {}, ...withCode(text))];
  return element("div", { class: "empty" }, ...words, ...more);
}

/** The one place where markup enters the page. `html` must come from `render` or `toRailroad`, which escape all text. */
export function picture(html: string): HTMLElement {
  const card = element("article", { class: "picture" });
  card.innerHTML = html;
  return card;
}

export function codeOf({ pieces }: ShownValue): HTMLElement {
  const code = element("pre", { class: "code" });
  for (const { text, style } of pieces) code.append(style ? element("span", { class: `token-${style}` }, text) : text);
  return code;
}

/** Lights up spans in the editor while the pointer or the focus is on `source`. */
export function linkToSpans(source: HTMLElement, spans: readonly Span[], target: Target): void {
  source.addEventListener("pointerenter", () => target.spotlight(spans));
  source.addEventListener("focusin", () => target.spotlight(spans, { reveal: true }));
  for (const event of ["pointerleave", "focusout"]) {
    source.addEventListener(event, () => source.matches(":focus-within") || target.spotlight([]));
  }
}

export function faultView({ html, message }: Fault): HTMLElement {
  return html ? picture(html) : emptyState("The worker failed", message);
}
