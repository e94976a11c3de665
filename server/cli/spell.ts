import type { Command } from "commander";
import { InputError } from "../../core/input-error";
import { PhoneReader } from "../../core/spell/typed-phones";
import { shortened } from "../../core/support/wording";
import { shortfall } from "../engine/learn";
import { spellAll } from "../engine/spell";
import { methodsOf, settingOption, type MethodOptions } from "./method";
import {
  learnerOption,
  openAnalysis,
  positiveInteger,
  startWorkers,
  withLexiconOptions,
  type LexiconOptions,
} from "./options";
import { note, print, readInputLines, withProgress } from "./terminal";

interface SpellOptions extends LexiconOptions, Pick<MethodOptions, "option"> {
  readonly lexicon: string;
  readonly learner: string;
  readonly nbest: number;
}

const MOST_SPELLINGS = 1000;

export function addSpell(program: Command): void {
  const command = program
    .command("spell")
    .description("print phones, word and probability for each pronunciation")
    .argument("[pronunciation...]", "each in quotes (default: one a line on standard input)")
    .requiredOption("--lexicon <file>", "the lexicon to learn from")
    .addOption(learnerOption())
    .addOption(settingOption())
    .option("--nbest <n>", "spellings for each pronunciation", positiveInteger, 1);
  withLexiconOptions(command).action(spell);
}

async function spell(given: readonly string[], options: SpellOptions): Promise<void> {
  const [method] = methodsOf([options.learner], options);
  const { analysis } = openAnalysis(options.lexicon, options);
  const lack = shortfall(analysis.snapshot().entries.length, "predict");
  if (lack) throw new InputError(`${options.lexicon}: ${lack} --learn-from adds a larger lexicon to learn from.`);
  const lines = given.length > 0 ? given : await readInputLines("the pronunciations");
  if (lines.length === 0) throw new InputError("There is nothing to spell. Give one pronunciation a line.");
  const reader = new PhoneReader(analysis.lexicon, analysis.references);
  const typed = lines.map((line) => reader.read(line));
  const answers = await withProgress((progress) => {
    progress("Learning to spell", 0);
    const pronunciations = typed.map(({ symbols }) => symbols);
    return spellAll(analysis, method, pronunciations, Math.min(options.nbest, MOST_SPELLINGS), startWorkers(options));
  });
  const rows = answers.flatMap((spellings, i) => {
    const phones = lines[i].replace(/[\t\r\n]/g, " ");
    if (spellings.length > 0)
      return spellings.map(({ word, probability }) => `${phones}\t${word}\t${Number(probability.toPrecision(4))}`);
    note(`Cannot spell ${shortened(phones)}: ${typed[i].obstacle ?? "the lexicon gives its phones no letters"}.`);
    return `${phones}\t\t0`;
  });
  print(rows.join("\n"));
}
