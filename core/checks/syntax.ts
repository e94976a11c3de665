import type { Check } from "./finding";

export const syntax: Check = {
  name: "syntax",
  severity: "error",
  summary: "A line that the file's format does not allow, or a character lost in decoding.",
  prepare: () => (block, report) => {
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
  },
};
