import type { Analysis } from "./analysis";
import type { Example } from "./align/corpus";
import type { Alignment, Subject } from "./checks/evidence/subject";
import type { Learned } from "./learned";
import { defaultRefine } from "./learners/default-refine";
import { code, link, paragraph, strong, type Inline, type Passage } from "./passages";
import { reasonsOf, USUAL_REASONERS } from "./reasons";
import { examplesOfRule, traceRules } from "./rule-trace";
import { sameSequence } from "./support/packed";
import { counted, listed, percent, shortened } from "./support/wording";

type Ids = Pick<Subject, "letters" | "phones">;

const SHOWN_PREDICTIONS = 3;

/**
 * What is known so far of why an entry sounds as it does. One without symbols is explained by its prediction.
 * The letter that takes the symbol at `focus` is set first. `ruleTarget` gives the link to a letter's rule.
 */
export function explain(
  { lexicon, learned }: Analysis,
  entry: Example,
  focus?: number,
  ruleTarget?: (letter: number) => string,
  reasoners = USUAL_REASONERS,
): Passage[] {
  const { headword } = entry;
  const isListed = entry.symbols.length > 0;
  const predictor = !isListed || learned?.canHoldOut ? learned : undefined;
  const { predictions = [], obstacle } = predictor?.predict(headword, SHOWN_PREDICTIONS, isListed) ?? {};
  const symbols = isListed ? entry.symbols : (predictions[0]?.symbols ?? []);
  const title = [strong(shortened(headword))];
  const ipa = lexicon.notation.ipa(symbols);
  if (symbols.length > 0) title.push("  ", code(lexicon.reader.join(symbols)));
  if (ipa && ipa !== symbols.join("")) title.push(`  /${ipa}/`);
  const passages = [paragraph(...title)];
  if (!learned) return passages;

  const subject = symbols.length > 0 ? learned.idsOf({ headword, symbols }) : undefined;
  const alignment = subject && learned.joint.align(subject.letters, subject.phones);
  const focused = subject && alignment && letterOfSymbol(learned, symbols, subject, alignment, focus);
  if (subject && alignment) passages.push(alignmentTable(learned, subject, alignment, focused));
  const guesses = predictions
    .filter(({ probability }, i) => i === 0 || probability >= 0.01)
    .flatMap((guess, i): Inline[] => {
      const asWritten = isListed && sameSequence(guess.symbols, symbols) ? ", as written" : "";
      return [
        i > 0 ? ", " : "",
        code(lexicon.reader.join(guess.symbols)),
        ` (${percent(guess.probability)}${asWritten})`,
      ];
    });
  if (obstacle !== undefined) passages.push(paragraph(`No prediction: ${obstacle}.`));
  else if (predictor)
    passages.push(paragraph(isListed ? "Predicted without this word: " : "Not listed. Predicted: ", ...guesses));
  for (const name of reasoners.names) {
    if (name !== defaultRefine.name) passages.push(...reasonsOf(name, reasoners, learned, entry));
    else if (subject && alignment && learned.rules) {
      const positions = [...subject.letters.keys()].sort((a, b) => +(b === focused) - +(a === focused));
      if (reasoners.names.length > 1) passages.push(paragraph(strong(name), " has these rules:"));
      passages.push({
        kind: "list",
        items: positions.map((at) => ruleOfLetter(learned, subject, alignment, at, ruleTarget?.(at))),
      });
    }
  }
  return passages;
}

export function letterOfSymbol(
  { alphabet }: Learned,
  symbols: readonly string[],
  { phones }: Ids,
  { cuts }: Alignment,
  symbol: number | undefined,
): number | undefined {
  if (symbol === undefined) return undefined;
  const undivided = alphabet.syllabifier.origins(symbols).filter((origin) => origin < symbol).length;
  return cuts.findIndex((cut) => alphabet.symbols(phones.slice(0, cut)).length > undivided) - 1;
}

function alignmentTable(learned: Learned, { letters, phones }: Ids, { cuts }: Alignment, focused?: number): Passage {
  const { phrasing, alphabet, lexicon } = learned;
  const chunks = letters.map((_, i) => phones.slice(cuts[i], cuts[i + 1]));
  const rows = [
    letters.map((letter) => phrasing.letterCell(letter)),
    chunks.map((chunk) => phrasing.phonesCell(chunk)),
  ];
  const ipa = chunks.map((chunk) => lexicon.notation.ipa(alphabet.symbols(chunk)) ?? "");
  if (ipa.join("") !== "" && ipa.join("") !== alphabet.symbols(phones).join("")) rows.push(ipa);
  return {
    kind: "table",
    rows: rows.map((row) => row.map((cell, i) => (i === focused && cell ? strong(cell) : cell))),
  };
}

function ruleOfLetter(
  learned: Learned,
  { letters, phones }: Ids,
  { cuts, links }: Alignment,
  at: number,
  target?: string,
): Inline[] {
  const { phrasing } = learned;
  const trace = traceRules(learned, letters, at);
  if (!trace) return [`No rule covers ${phrasing.quoted([letters[at]])}.`];
  const { fired, overridden } = trace;
  const examples = listed(examplesOfRule(learned, fired.rule, letters, 3));
  const support =
    fired.support === 0
      ? "no other word"
      : `${counted(fired.support, "other word")}${fired.support > 3 ? ", such as" : ":"} ${examples}`;
  const notation = phrasing.ruleNotation(fired.rule);
  const parts: Inline[] = [
    target === undefined ? code(notation) : link(notation, target),
    `  ${phrasing.ruleInWords(fired.rule)}, in ${support}.`,
  ];
  if (overridden) {
    parts.push(
      " Overrides ",
      code(phrasing.ruleNotation(overridden.rule)),
      ` (${counted(overridden.support, "word")}).`,
    );
  }
  if (fired.rule.link !== links[at])
    parts.push(" ", strong(`Here it is ${phrasing.sound(phones.slice(cuts[at], cuts[at + 1]))}.`));
  return parts;
}
