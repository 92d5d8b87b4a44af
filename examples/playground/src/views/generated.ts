import { element } from "../dom.js";
import type { Drawing, ShownValue } from "../protocol.js";
import { caption, codeOf, cutNotice, emptyState, figure, picture } from "./parts.js";

export function diagramsView({ diagrams, ruleCount, ebnf }: Drawing): HTMLElement[] {
  const cards = diagrams.map(({ name, svg }) => {
    const card = picture(svg);
    card.classList.add("diagram");
    card.prepend(element("h2", {}, name));
    return card;
  });
  const notice = `Only ${figure(cards.length)} of ${figure(ruleCount)} rules are drawn.`;
  return [
    caption("Your grammar, from `toRailroad`. Labels and contexts name the rules."),
    ...(cards.length < ruleCount ? [cutNotice(notice)] : []),
    ...cards,
    caption(`The same from \`toEbnf\`${ebnf.isCut ? ", of which only the start is shown" : ""}.`),
    codeOf(ebnf),
  ];
}

export function irView(ir: ShownValue | undefined): HTMLElement[] {
  if (!ir) return [emptyState("Not compiled", "The text has errors. Mend them first.")];
  const cut = ir.isCut ? [cutNotice("The IR is too long: only its start is shown.")] : [];
  return [caption("What `mini emit-ir` prints, and `mini build` gives to LLVM."), ...cut, codeOf(ir)];
}
