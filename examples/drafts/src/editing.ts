import { isolateHistory } from "@codemirror/commands";
import { type Extension, Transaction } from "@codemirror/state";
import { EditorView } from "@codemirror/view";

/** Calls `save` after each change that was made in this editor. A text that it only follows is never saved again. */
export function onEdit(save: () => void): Extension {
  return EditorView.updateListener.of(({ transactions }) => {
    if (transactions.some((one) => one.docChanged && !one.annotation(Transaction.remote))) save();
  });
}

/** Takes over the text that another tab has saved, as one step to undo. Only what differs changes, so the cursor stays. */
export function follow(view: Pick<EditorView, "state" | "dispatch">, saved: string): void {
  const [before, after] = [view.state.doc.toString(), view.state.toText(saved).toString()];
  if (before === after) return;
  const shorter = Math.min(before.length, after.length);
  let head = 0;
  while (head < shorter && before[head] === after[head]) head++;
  let tail = 0;
  while (head + tail < shorter && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  view.dispatch({
    changes: { from: head, to: before.length - tail, insert: after.slice(head, after.length - tail) },
    annotations: [Transaction.remote.of(true), isolateHistory.of("full")],
  });
}
