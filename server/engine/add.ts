import type { LeftOut } from "../../core/features/pronounce/new-words";
import { readTyped } from "../../core/features/pronounce/typed";
import { textAfter } from "../../core/lexicon/edits";
import type { Meant } from "../../core/lexicon/read-back";
import { writerOf } from "../../core/lexicon/writer";
import { InputError } from "../../core/support/input-error";
import { wordKey } from "../../core/support/text";
import { number, shortened } from "../../core/support/wording";
import { aboutFile, rewriteLexicon } from "./files";
import type { Host } from "./host";
import type { Opened } from "./open";
import { predictFromLexicon } from "./predict";

export interface Addition {
  readonly word: string;
  /** Without any, they are predicted. */
  readonly phones?: string;
  /** Of the input, for messages. */
  readonly line?: number;
}

export interface Added {
  readonly added: readonly { readonly word: string; readonly pronunciation: string }[];
  readonly skipped: readonly LeftOut[];
}

/** Writes nothing if any given phone is unknown. A word that cannot be predicted or written is skipped. */
export async function addEntries(opened: Opened, additions: readonly Addition[], host: Host): Promise<Added> {
  const { analysis, file } = opened;
  const { lexicon } = analysis;
  const writer = writerOf(lexicon);
  const skipped: LeftOut[] = [];
  const given = additions.map(({ word, phones, line }) => {
    const typed = phones ? readTyped(analysis, phones) : undefined;
    if (typed?.fault === undefined) return typed?.symbols;
    throw new InputError(
      `${line ? `Line ${number(line)}: ` : ""}${shortened(word)} cannot be added: ${typed.fault}. Nothing was changed.`,
      { line },
    );
  });
  const wanted = [
    ...new Set(
      additions.filter(({ word, phones }) => phones === undefined && !writer.hasWord(word)).map(({ word }) => word),
    ),
  ];
  const predicted = await predictFromLexicon(opened, {}, host)(wanted, { nbest: 1 });
  const byWord = new Map(predicted.map((answer) => [answer.word, answer]));
  const entries = new Map<string, Meant>();
  const words = new Set<string>();
  additions.forEach(({ word, phones }, i) => {
    const answer = phones === undefined ? byWord.get(word) : undefined;
    const guess = answer?.candidates.at(0)?.pronunciation;
    const symbols = given[i] ?? (guess === undefined ? undefined : writer.symbols(guess));
    const headword = lexicon.lookUp(word).find((entry) => entry.headword === word)?.headword ?? writer.headword(word);
    const lack = phones === "" ? "it has no pronunciation" : (answer?.reason ?? "it is listed already");
    const reason = symbols ? writer.obstacleTo({ headword, symbols }) : lack;
    if (reason !== undefined) skipped.push({ word, reason });
    else if (symbols && (given[i] || !words.has(wordKey(word))))
      entries.set(`${headword}\t${symbols.join(" ")}`, { headword, symbols });
    if (reason === undefined) words.add(wordKey(word));
  });
  if (entries.size > 0)
    rewriteLexicon(
      file,
      textAfter(
        lexicon,
        aboutFile(file.path, () => writer.add([...entries.values()])),
      ),
    );
  return {
    added: Array.from(entries.values(), ({ headword, symbols }) => ({
      word: headword,
      pronunciation: lexicon.reader.join(symbols),
    })),
    skipped,
  };
}
