import type { Command } from "commander";
import { alignedChunks, counted, lineNumberOf, shortened } from "../../core";
import { alignSnapshot } from "../engine/learn";
import type { MethodOptions } from "./method";
import { alignerOption, hostOf, openAnalysis, withLexiconOptions, type LexiconOptions } from "./options";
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
    return alignSnapshot(analysis, snapshot, hostOf(options).run, options.pinyin ?? options.aligner);
  });
  const chunks = alignedChunks(analysis.lexicon, corpus, own.length);
  const cells = (parts: readonly string[] = []): string => parts.join("|");
  print(
    own.map(({ headword }, i) => `${headword}\t${cells(chunks[i]?.letters)}\t${cells(chunks[i]?.phones)}`).join("\n"),
  );
  const unaligned = own.filter((_, i) => !chunks[i]);
  if (unaligned.length === 0) return;
  const first = `${shortened(unaligned[0].headword)} on line ${lineNumberOf(unaligned[0])}`;
  note(`${path}: Could not align ${counted(unaligned.length, "entry", "entries")}, starting with ${first}.`);
}
