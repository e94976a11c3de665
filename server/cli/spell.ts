import type { Command } from "commander";
import { InputError, PhoneReader, shortened } from "../../core";
import { shortfall } from "../engine/learn";
import { spellAll } from "../engine/spell";
import { methodsOf, settingOption, type MethodOptions } from "./method";
import {
  formatOption,
  hostOf,
  learnerOption,
  openAnalysis,
  positiveInteger,
  withLexiconOptions,
  type LexiconOptions,
} from "./options";
import { note, print, printJson, readInputLines, withProgress } from "./terminal";

interface SpellOptions extends LexiconOptions, Pick<MethodOptions, "option"> {
  readonly lexicon: string;
  readonly learner: string;
  readonly nbest: number;
  readonly format: "text" | "json";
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
    .option("--nbest <n>", "spellings for each pronunciation", positiveInteger, 1)
    .addOption(formatOption("the answers"));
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
    return spellAll(analysis, method, pronunciations, Math.min(options.nbest, MOST_SPELLINGS), hostOf(options).run);
  });
  const pronunciations = answers.map((spellings, i) => ({
    pronunciation: lines[i].replace(/[\t\r\n]/g, " "),
    candidates: spellings.map(({ word, probability }) => ({ word, probability: Number(probability.toPrecision(4)) })),
    reason: spellings.length > 0 ? undefined : (typed[i].obstacle ?? "the lexicon gives its phones no letters"),
  }));
  const rows = pronunciations.flatMap(({ pronunciation, candidates, reason }) => {
    if (reason === undefined)
      return candidates.map(({ word, probability }) => `${pronunciation}\t${word}\t${probability}`);
    note(`Cannot spell ${shortened(pronunciation)}: ${reason}.`);
    return `${pronunciation}\t\t0`;
  });
  if (options.format === "json") printJson({ pronunciations });
  else print(rows.join("\n"));
}
