import type { Proposal } from "./protocol";
import { markedAgainst, readTyped, Lexicon } from "../../core";
import type { Feature } from "./workspace";
import { answer, lexiconAt } from "./requests";
import { speechOf } from "../engine/speech";

export function proposalOf(
  lexicon: Lexicon,
  symbols: readonly string[],
  listed: readonly string[],
  note: string,
): Proposal {
  return {
    pronunciation: lexicon.reader.join(symbols),
    marked: markedAgainst(lexicon, symbols, listed.length > 0 ? listed : symbols),
    listed: markedAgainst(lexicon, listed, symbols),
    note,
  };
}

/** What the table needs of any pronunciation: to check it as it is typed, and to hear it. */
export const proposals: Feature = (workspace) => {
  answer(workspace, "phonolint/readTyped", ({ uri, text, listed = "" }) => {
    const { analysis } = lexiconAt(workspace, uri).session;
    const { symbols, fault } = readTyped(analysis, text);
    return { proposal: proposalOf(analysis.lexicon, symbols, readTyped(analysis, listed).symbols, "typed"), fault };
  });

  answer(workspace, "phonolint/speak", async ({ uri, pronunciation }) => {
    const { analysis } = lexiconAt(workspace, uri).session;
    const speech = await speechOf(analysis.lexicon, readTyped(analysis, pronunciation).symbols);
    return { wav: (await speech.record()).toString("base64"), phonemes: speech.phonemes };
  });
  return {};
};
