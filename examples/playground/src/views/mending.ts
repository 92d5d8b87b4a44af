import { button, element, withCode } from "../dom.js";
import type { Change, Mending } from "../protocol.js";
import { counted, cutNotice, figure } from "./parts.js";

/** What Fix all has changed, the guesses first. */
export function mendingView(
  { changes, changeCount, guessCount }: Mending,
  undo: () => void,
  close: () => void,
): HTMLElement[] {
  const doubt =
    guessCount === 0
      ? "No fix was a guess."
      : `${figure(guessCount)} ${guessCount === 1 ? "was a guess: check it" : "were guesses: check them"}.`;
  const summary = element("p", { role: "status" }, `Fix all made ${counted(changeCount, "change")}. ${doubt}`);
  return [
    element("header", {}, summary, button("", undo, "Undo"), button("", close, "Close")),
    element("ul", { tabindex: "0", "aria-label": "Changes" }, ...changes.map(itemOf)),
    ...(changes.length < changeCount ? [cutNotice(`Only the first ${changes.length} are listed.`)] : []),
  ];
}

function itemOf({ line, message, isGuess, pieces }: Change): HTMLElement {
  const sureness = isGuess ? "guess" : "safe";
  const difference = pieces.map(({ text, style }) =>
    style ? element(style === "removed" ? "del" : "ins", {}, text.replaceAll("\n", "↵\n")) : text,
  );
  return element(
    "li",
    {},
    element("span", { class: `pill ${sureness}` }, sureness),
    element("span", { class: "summary" }, `Line ${line}: `, ...withCode(message)),
    element("pre", {}, ...difference),
  );
}
