import { Option, type Command } from "commander";
import { aligners, DEFAULT_ALIGNER, type AlignerName } from "../../core/align";
import { isAligned } from "../../core/align/aligned-corpus";
import { Alphabet } from "../../core/align/alphabet";
import { lineNumberOf } from "../../core/formats/block";
import { Phrasing } from "../../core/phrasing";
import { sequenceAt } from "../../core/support/packed";
import { counted, shortened } from "../../core/support/wording";
import { alignSnapshot } from "../engine/learn";
import { openAnalysis, startWorkers, withLexiconOptions, type LexiconOptions } from "./options";
import { note, print, printable, withProgress } from "./terminal";

export function addAlign(program: Command): void {
  const command = program
    .command("align")
    .description("print each entry's letters with the phones that they take")
    .argument("<file>", "the lexicon")
    .addOption(
      new Option("--aligner <name>", "the method that aligns").choices(Object.keys(aligners)).default(DEFAULT_ALIGNER),
    );
  withLexiconOptions(command).action(printAlignments);
}

async function printAlignments(path: string, options: LexiconOptions & { aligner: AlignerName }): Promise<void> {
  const { analysis } = openAnalysis(path, options);
  const snapshot = analysis.snapshot();
  const own = snapshot.entries.slice(0, snapshot.ownCount);
  const fillers = analysis.lexicon.entryCount - own.length;
  if (fillers > 0) note(`${path}: Left out ${counted(fillers, "entry", "entries")} for silence or noise.`);
  if (own.length === 0) {
    note(`${path}: The lexicon has no entries to align.`);
    return;
  }
  const corpus = await withProgress((progress) => {
    progress("Aligning letters and phones", 0);
    return alignSnapshot(analysis, snapshot, startWorkers(options), options.aligner);
  });
  const alphabet = new Alphabet(corpus);
  const phrasing = new Phrasing(analysis.lexicon, alphabet);
  const letterCells = corpus.graphemes.map((_, letter) => phrasing.letterCell(letter));
  const phoneCells = alphabet.chunks.map((phones) => phrasing.phonesCell(phones));
  const lines = own.map(({ headword }, example) => {
    if (!isAligned(corpus, example)) return `${headword}\t\t`;
    const letters = sequenceAt(corpus.spellings, example).map((letter) => letterCells[letter]);
    const phones = sequenceAt(corpus.links, example).map((link) => phoneCells[link]);
    return `${headword}\t${letters.join("|")}\t${phones.join("|")}`;
  });
  print(printable(lines.join("\n")));
  const unaligned = own.filter((_, example) => !isAligned(corpus, example));
  if (unaligned.length === 0) return;
  const first = `${shortened(unaligned[0].headword)} on line ${lineNumberOf(unaligned[0])}`;
  note(`${path}: Could not align ${counted(unaligned.length, "entry", "entries")}, starting with ${first}.`);
}
