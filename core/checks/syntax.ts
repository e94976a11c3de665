import { Block } from "../formats/block";
import type { TextFault } from "../formats/format";
import { Lexicon } from "../lexicon/lexicon";
import type { Check, Fault } from "./finding";

export const syntax: Check = {
  name: "syntax",
  severity: "error",
  summary: "A line that the file's format does not allow, or a character lost in decoding.",
  *prepare(lexicon) {
    const fault = lexicon.format.validate && (yield* lexicon.format.validate(lexicon.text));
    const located = fault && locate(lexicon, fault);
    return (block, report) => {
      if (block === located?.block) report(located);
      for (const { span, message, severity, trait = "cannot be read", mended } of block.problems) {
        const fixes =
          mended === undefined ? [] : [{ title: "Mend the line", edits: [{ block, text: mended }], safe: true }];
        report({ span, message, severity, trait, fixes });
      }
      const lost = block.text.indexOf("\uFFFD");
      if (lost < 0) return;
      report({
        span: { start: lost, end: lost + 1 },
        entry: block.entries[0],
        message:
          "A character here could not be decoded (U+FFFD). If the file was opened in the wrong encoding, " +
          "reopen it in the right one before saving, or the character will be lost.",
        trait: "have characters that could not be decoded",
      });
    };
  },
};

/** Nothing where the reader has found an error by then, which is the likely cause. */
function locate({ blocks }: Lexicon, { offset, message }: TextFault): (Fault & { block: Block }) | undefined {
  const last = blocks.findLast(({ text }) => text.trim() !== "");
  for (const block of blocks) {
    if (block.problems.some(({ severity }) => !severity)) return undefined;
    const start = Math.max(0, Math.min(offset, block.text.length - 1));
    offset -= block.text.length + block.lineEnd.length;
    if (offset < 0 || block === last)
      return { block, span: { start, end: Math.min(block.text.length, start + 1) }, message };
  }
  return undefined;
}
