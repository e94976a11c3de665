import { sameSequence } from "../../support/packed";
import { Block } from "../block";
import type { Format } from "../format";
import { alphabetOf, divide, joined, phoneSetOf } from "./alphabets";
import { PLS } from "./dialect";
import { PlsReader } from "./reader";
import { wellFormed } from "./well-formed";
import { escaped } from "./xml";

const NAMESPACE = "http://www.w3.org/2005/01/pronunciation-lexicon";
/** Enough to see a file's habits in, should it be all one line. */
const SAMPLE_LENGTH = 100_000;

/** The W3C's Pronunciation Lexicon Specification 1.0. */
export const pls: Format = {
  id: "pls",
  fit: (sample) => (sample.some((line) => line.includes(NAMESPACE) || /<(\w+:)?lexeme[\s>]/.test(line)) ? 1 : 0),
  open: (sample) => new PlsReader(alphabetOf(sample.join("\n").slice(0, SAMPLE_LENGTH)), PLS),
  validate: wellFormed,
  write(entries, notation, lose, language = "und") {
    const id = notation.phoneSet?.id ?? "unknown";
    const alphabet = { name: phoneSetOf(id) ?? `x-${id}`, spaced: !phoneSetOf(id) };
    const lines = [
      '<?xml version="1.0" encoding="UTF-8"?>',
      `<lexicon version="1.0" xmlns="${NAMESPACE}" alphabet="${alphabet.name}" xml:lang="${language}">`,
    ];
    entries.forEach(({ headword, symbols, tag, numbers }, index) => {
      const sameLexeme = (other: number): boolean =>
        entries[other]?.headword === headword && entries[other].tag === tag;
      const phones = joined(symbols, alphabet);
      if (numbers?.length) lose("probabilities");
      if (!sameSequence(divide(phones, alphabet).symbols, symbols)) lose("the division into phones");
      const role = tag === undefined ? "" : ` role="${escaped(tag).replaceAll('"', "&quot;")}"`;
      if (!sameLexeme(index - 1)) lines.push(`  <lexeme${role}>`, `    <grapheme>${escaped(headword)}</grapheme>`);
      lines.push(`    <phoneme>${escaped(phones)}</phoneme>`);
      if (!sameLexeme(index + 1)) lines.push("  </lexeme>");
    });
    return `${lines.join("\n")}\n</lexicon>\n`;
  },
};

/** The `xml:lang` at the head of a file. */
export function declaredLanguage(blocks: readonly Block[]): string | undefined {
  const head = blocks.slice(0, 50).map(({ text }) => text.slice(0, SAMPLE_LENGTH));
  return /\sxml:lang\s*=\s*["']([\w-]+)/.exec(head.join("\n"))?.[1];
}
