import type { ReviewItem, StatusParams } from "../server/lsp/protocol";
import type { Content, Row } from "./table/messages";

/** The Review tab for a lexicon's findings. There is no `name` while none is open. */
export function reviewContent(
  items: readonly ReviewItem[],
  done: number,
  name?: string,
  status?: StatusParams,
): Content {
  const rows = items.map(({ id, word, pronunciation, proposals, place, message, score, group }): Row => ({
    id,
    word,
    listed: [{ text: pronunciation, differs: false }],
    proposals,
    kind: place.rule,
    reason: message,
    score,
    members: place.members || undefined,
    group,
  }));
  const left = items.filter(({ group }) => group === undefined).length;
  return {
    rows,
    columns: { word: "Word", listed: "Pronunciation", proposal: "Proposal", score: "Score", reason: "Reason" },
    actions: { accept: "Accept", dismiss: "Mark Right", undo: "Undo" },
    summary:
      name === undefined ? "Open a lexicon to review its findings." : `${name}: ${progressOf(left, done, status)}`,
  };
}

function progressOf(left: number, done: number, status?: StatusParams): string {
  const counts = `${done.toLocaleString("en")} done, ${left.toLocaleString("en")} left.`;
  if (!status || status.state === "learning")
    return `${left > 0 ? `${counts} ` : ""}Still learning (${Math.floor(100 * (status?.progress ?? 0))}%).`;
  if (status.state !== "ready")
    return `${left + done > 0 ? `${counts} ` : ""}Only the structure is checked. ${status.message}`;
  return left > 0 ? counts : `${done > 0 ? `${done.toLocaleString("en")} done. ` : ""}Nothing is left to review.`;
}
