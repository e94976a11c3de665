import { Command } from "commander";
import { InputError, shortened } from "../../core";
import { writeAtomically } from "../engine/atomic-write";
import { aboutFile } from "../engine/files";
import { speechOf } from "../engine/speech";
import { openAnalysis, withLexiconOptions, type LexiconOptions } from "./options";
import { print } from "./terminal";

interface SayOptions extends LexiconOptions {
  readonly lexicon: string;
  readonly output?: string;
}

export function addSay(program: Command): void {
  const command = program
    .command("say")
    .description("speak a word's listed phones, with an installed eSpeak NG")
    .argument("<word>", "the word")
    .requiredOption("--lexicon <file>", "the lexicon")
    .option("--output <wav>", "write the first pronunciation to this file, instead of playing them all");
  withLexiconOptions(command).action(async (word: string, options: SayOptions) => {
    const { analysis } = openAnalysis(options.lexicon, options);
    const { lexicon } = analysis;
    const { output } = options;
    const entries = analysis.lookUp(word).slice(0, output === undefined ? undefined : 1);
    if (entries.length === 0) throw new InputError(`${options.lexicon}: ${shortened(word)} is not listed.`);
    for (const { headword, symbols } of entries) {
      const speech = await speechOf(lexicon, symbols);
      print(`${headword}\t${lexicon.reader.join(symbols)}\t[[${speech.phonemes}]]`);
      if (output !== undefined) {
        const wav = await speech.record();
        aboutFile(output, () => writeAtomically(output, wav));
      } else if (!(await speech.play()))
        throw new InputError("The sound could not be played. --output writes it to a file.");
    }
  });
}
