import { plainText, type Run, type Text } from "@darn/errors";
import type { Entry, PlacedLabel } from "../resolve/entries.js";
import type { Settings } from "../resolve/settings.js";
import type { Piece, Row } from "../text/row.js";
import { type Charset, safeMessage } from "../text/safe.js";
import { ACCENTS } from "../theme/theme.js";

/** The longest labelled text, in code units, whose mention in backticks takes the label's colour. */
const MAX_MENTION = 80;

/** Gives the labels of one diagnostic their styles, and turns its messages into safe, styled pieces. */
export class Messages {
  readonly #charset: Charset;
  readonly #byLabel = new Map<PlacedLabel, string>();
  readonly #byRunStyle = new Map<string, string>();
  readonly #byMention = new Map<string, string>();

  constructor({ diagnostic: { severity }, allLabels, lead }: Entry, { styles, charset }: Settings) {
    this.#charset = charset;
    const unlike = ACCENTS.filter((name) => styles.get(name)?.color !== styles.get(severity)?.color);
    const accents = unlike.length > 0 ? unlike : ACCENTS;
    let turn = 0;
    for (const [index, label] of allLabels.entries()) {
      const style = label === lead ? severity : (accents[turn++ % accents.length] ?? severity);
      this.#byLabel.set(label, style);
      this.#byRunStyle.set(`label-${index}`, style);
      if (label.end - label.start > MAX_MENTION || !label.file.source) continue;
      const mention = `\`${label.file.source.text.slice(label.start, label.end)}\``;
      if (label === lead || !this.#byMention.has(mention)) this.#byMention.set(mention, style);
    }
  }

  styleOf(label: PlacedLabel): string | undefined {
    return this.#byLabel.get(label);
  }

  /** A message or a note, in which backticks set off code or the mention of a label. */
  prose(text: Text, style?: string): Row {
    return this.#runs(text).flatMap((run) => (run.style ? [run] : this.#withCode(run.text, style)));
  }

  /** A label's message, in the label's own style. */
  ofLabel(label: PlacedLabel): Row {
    const own = this.styleOf(label);
    const runs = this.#runs(label.label.message ?? "");
    return runs.map(({ text, style }) => ({ text, style: style && style !== "code" ? style : own }));
  }

  #runs(text: Text): Piece[] {
    if (plainText(text).trim() === "") return [];
    const runs = runsOf(text).map((run): Run => (typeof run === "string" ? { text: run } : run));
    return runs.map(({ text, style }) => ({
      text: safeMessage(text, this.#charset),
      style: style && (this.#byRunStyle.get(style) ?? style),
    }));
  }

  #withCode(text: string, style: string | undefined): Piece[] {
    return splitAtCode(text).map((part, index) => ({
      text: part,
      style: index % 2 === 0 ? style : (this.#byMention.get(part) ?? "code"),
    }));
  }
}

export function runsOf(text: Text): readonly (string | Run)[] {
  return typeof text === "string" ? [text] : text;
}

/** Prose at the even indices, and code with its backticks at the odd ones. */
export function splitAtCode(text: string): string[] {
  return text.split(/((?<!`)`[^`\n]+`(?!`))/);
}
