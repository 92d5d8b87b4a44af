import type { Problem, QuickFix } from "@darn/editor";
import { button, element, withCode } from "../dom.js";
import type { Analysis } from "../protocol.js";
import { cutNotice, emptyState, figure, linkToSpans, picture, type Target } from "./parts.js";

const SURENESS = { safe: "safe", maybe: "a good guess", placeholder: "leaves a gap to fill" } as const;

export function diagnosticsView({ pictures, problems, diagnosticCount }: Analysis, target: Target): HTMLElement[] {
  if (diagnosticCount === 0) {
    return [emptyState("Nothing to mend", "Break something: take out a comma or a bracket, or misspell a word.")];
  }
  const cards = pictures.map((html, index) => cardOf(html, problems[index], target));
  if (diagnosticCount === cards.length) return cards;
  const underlined = problems.length < diagnosticCount ? `, and the first ${figure(problems.length)} underlined` : "";
  const notice = `Only the first ${cards.length} of ${figure(diagnosticCount)} diagnostics are drawn${underlined}.`;
  return [cutNotice(notice), ...cards];
}

function cardOf(html: string, problem: Problem | undefined, target: Target): HTMLElement {
  const card = picture(html);
  if (!problem) return card;
  const fixes = problem.fixes.map((fix) => fixButton(fix, target));
  const [best] = problem.fixes;
  const sureness = best ? [element("small", {}, SURENESS[best.applicability])] : [];
  const locate = button("quiet", () => target.select(problem.span), "Show in editor");
  card.append(element("footer", {}, ...fixes, ...sureness, locate));
  linkToSpans(card, [problem.span], target);
  return card;
}

function fixButton(fix: QuickFix, target: Target): HTMLElement {
  return button("fix", () => target.applyFix(fix), element("span", {}, "Fix: ", ...withCode(fix.message)));
}
