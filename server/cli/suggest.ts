import type { Command } from "commander";
import { counted, suggestWords } from "../../core";
import { readWordList } from "../engine/word-list";
import { openAnalysis, positiveInteger, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print } from "./terminal";

interface SuggestOptions extends LexiconOptions {
  readonly lexicon: string;
  readonly count: number;
}

export function addSuggest(program: Command): void {
  const command = program
    .command("suggest")
    .description("print the words most worth transcribing next, the most useful first")
    .argument("<wordlist>", "a file with one word a line")
    .requiredOption("--lexicon <file>", "the lexicon so far; it may be empty")
    .option("--count <n>", "how many words", positiveInteger, 20);
  withLexiconOptions(command).action(suggest);
}

function suggest(path: string, options: SuggestOptions): void {
  const { analysis } = openAnalysis(options.lexicon, options);
  const { words, doubt } = readWordList(path);
  if (doubt !== undefined) note(`${path}: ${doubt}`);
  const chosen = suggestWords(analysis, words, options.count);
  if (chosen.length < options.count) {
    const has = chosen.length === 0 ? "no word" : `only ${counted(chosen.length, "word")}`;
    note(`${path}: The list has ${has} that the lexicon lacks.`);
  }
  print(chosen.join("\n"));
}
