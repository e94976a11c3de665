import type { Command } from "commander";
import { isAligned } from "../../core/align/aligned-corpus";
import { Alphabet } from "../../core/align/alphabet";
import { lineNumberOf } from "../../core/formats/block";
import { Phrasing } from "../../core/phrasing";
import { sequenceAt } from "../../core/support/packed";
import { counted, shortened } from "../../core/support/wording";
import { alignSnapshot } from "../engine/learn";
import type { MethodOptions } from "./method";
import { alignerOption, openAnalysis, startWorkers, withLexiconOptions, type LexiconOptions } from "./options";
import { pinyinOption } from "./pinyin";
import { note, print, withProgress } from "./terminal";

export function addAlign(program: Command): void {
  const command = program
    .command("align")
    .description("print each entry's letters with the phones that they take")
    .argument("<file>", "the lexicon")
    .addOption(alignerOption())
    .addOption(pinyinOption());
  withLexiconOptions(command).action(printAlignments);
}

async function printAlignments(path: string, options: LexiconOptions & MethodOptions): Promise<void> {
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
    return alignSnapshot(analysis, snapshot, startWorkers(options), options.pinyin ?? options.aligner);
  });
  const alphabet = new Alphabet(corpus);
  const phrasing = new Phrasing(analysis.lexicon, alphabet);
  const letterCells = corpus.graphemes.map((_, letter) => phrasing.letterCell(letter));
  const letterCell = (letters: number[]): string =>
    letters.length === 1 ? letterCells[letters[0]] : phrasing.letterCell(...letters);
  const phoneCells = alphabet.chunks.map((phones) => phrasing.phonesCell(phones));
  const lines = own.map(({ headword }, example) => {
    if (!isAligned(corpus, example)) return `${headword}\t\t`;
    const letters = sequenceAt(corpus.spellings, example);
    const links = sequenceAt(corpus.links, example);
    const widths = corpus.letterWidths ? sequenceAt(corpus.letterWidths, example) : letters.map(() => 1);
    const spelled = widths.map((width) => letterCell(letters.splice(0, width)));
    const said = widths.map((width) => phoneCells[links.splice(0, width)[0]]);
    return `${headword}\t${spelled.join("|")}\t${said.join("|")}`;
  });
  print(lines.join("\n"));
  const unaligned = own.filter((_, example) => !isAligned(corpus, example));
  if (unaligned.length === 0) return;
  const first = `${shortened(unaligned[0].headword)} on line ${lineNumberOf(unaligned[0])}`;
  note(`${path}: Could not align ${counted(unaligned.length, "entry", "entries")}, starting with ${first}.`);
}
