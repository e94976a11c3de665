import { setImmediate as pause } from "node:timers/promises";
import type { Analysis } from "../../core/analysis/analysis";
import { wordWriterOf, type Spelled } from "../../core/features/spell/spelled";
import { spellerOf, type Speller } from "../../core/features/spell/speller";
import { hasMarks, withoutMarks } from "../../core/features/spell/typed-phones";
import { Syllabifier } from "../../core/phones/syllables/syllabifier";
import { alignSnapshot } from "./learn";
import type { Run } from "./pool";
import { trainModel, type Method } from "./train";

/** Takes a pronunciation as the lexicon writes it. */
type SymbolSpeller = (symbols: readonly string[], count: number) => ReturnType<Speller>;

/**
 * Stress and tone tell something of a spelling, so a model learns with them. Another learns without, for what comes
 * without them or with marks that the first has not met. Each is trained only if it is needed.
 */
export async function spellAll(
  analysis: Analysis,
  method: Method,
  pronunciations: readonly (readonly string[])[],
  count: number,
  run: Run,
): Promise<Spelled[][]> {
  const { notation } = analysis.lexicon;
  const write = wordWriterOf(analysis);
  let marked: SymbolSpeller | undefined;
  let bare: SymbolSpeller | undefined;
  const answers: Spelled[][] = [];
  for (const symbols of pronunciations) {
    let found: ReturnType<Speller> = [];
    if (hasMarks(symbols, notation)) {
      marked ??= await trainSpeller(analysis, method, (own) => own, run);
      found = marked(symbols, count);
    }
    if (found.length === 0 && symbols.length > 0) {
      bare ??= await trainSpeller(analysis, method, (own) => withoutMarks(own, notation), run);
      found = bare(withoutMarks(symbols, notation), count);
    }
    answers.push(found.map(({ letters, probability }) => ({ word: write(letters), probability })));
    // So that Ctrl-C is heard during a long list.
    await pause();
  }
  return answers;
}

async function trainSpeller(
  analysis: Analysis,
  method: Method,
  recode: (symbols: readonly string[]) => readonly string[],
  run: Run,
): Promise<SymbolSpeller> {
  const snapshot = analysis.snapshot();
  const entries = snapshot.entries
    .map((entry) => ({ ...entry, symbols: recode(entry.symbols) }))
    .filter(({ symbols }) => symbols.length > 0);
  const corpus = await alignSnapshot(analysis, { ...snapshot, entries }, run);
  const spell = spellerOf(
    await trainModel(method, method.learner.reversible ? corpus : await run("invertCorpus", corpus), run),
  );
  const syllabifier = new Syllabifier(corpus.syllables);
  return (symbols, count) => spell(analysis.lexicon.notation.phones(syllabifier.undivided(symbols)), count);
}
