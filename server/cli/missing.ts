import { Command } from "commander";
import { counted, number, shortened } from "../../core";
import { findMissing } from "../engine/missing";
import { compareOption, formatOption, hostOf, openAnalysis, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, printJson } from "./terminal";

interface MissingOptions extends LexiconOptions {
  readonly lexicon: string;
  readonly format: "text" | "json";
}

/** More remarks of one kind would bury the rest. JSON has them all. */
const MOST_REMARKS = 30;

export function addMissing(program: Command): void {
  const command = program
    .command("missing")
    .description("print the words of transcripts that the lexicon lacks: word, count, phones and probability")
    .argument("<text...>", "files or folders of transcripts, or - for standard input")
    .requiredOption("--lexicon <file>", "the lexicon")
    .addOption(compareOption())
    .addOption(formatOption("the words"));
  withLexiconOptions(command).action(async (paths: readonly string[], options: MissingOptions) => {
    const { coverage, words } = await findMissing(openAnalysis(options.lexicon, options), paths, hostOf(options));
    if (options.format === "json") printJson({ coverage, words });
    else
      print(
        words
          .map(({ word, count, candidates }) =>
            [word, count, candidates.at(0)?.pronunciation, candidates.at(0)?.probability ?? 0].join("\t"),
          )
          .join("\n"),
      );
    remark(words.flatMap(({ word, typoOf }) => (typoOf === undefined ? [] : `${word} may be a typo of ${typoOf}.`)));
    remark(
      words.flatMap(({ word, reason }) =>
        reason === undefined ? [] : `Cannot predict ${shortened(word)}: ${reason}.`,
      ),
    );
    const covers = (part: number, whole: number, noun: string): string =>
      `${number(part)} of ${counted(whole, noun)} (${(Math.floor((1000 * part) / whole) / 10).toFixed(1)}%)`;
    const { tokens, coveredTokens, words: all, coveredWords } = coverage;
    note(
      tokens === 0
        ? "The text has no words."
        : `The lexicon covers ${covers(coveredTokens, tokens, "token")} and ${covers(coveredWords, all, "word")}.`,
    );
  });
}

function remark(remarks: readonly string[]): void {
  remarks.slice(0, MOST_REMARKS).forEach(note);
  if (remarks.length > MOST_REMARKS)
    note(`And ${number(remarks.length - MOST_REMARKS)} more like these, which --format json has.`);
}
