import type { Lexicon } from "../lexicon/lexicon";
import type { Fault, Fix } from "./finding";
import type { Edit } from "../formats/block";

/** A fix is not safe if it changes characters that may have been misread: a letter can pass for a soft hyphen. */
export function withHeldFixes({ options }: Lexicon, fault: Fault): Fault {
  const doubted = (text: string | null): string =>
    text?.replace(options.guessedEncoding ? /\p{ASCII}/gu : /[^\uFFFD]/g, "") ?? "";
  const isRisky = ({ block, text }: Edit): boolean =>
    (options.guessedEncoding === true || block.text.includes("\uFFFD")) && doubted(text) !== doubted(block.text);
  const held = (fixes: readonly Fix[]): Fix[] =>
    fixes.map((fix) => (fix.safe && fix.edits.some(isRisky) ? { ...fix, safe: false, held: true } : fix));
  const { fixes, makeFixes } = fault;
  if (makeFixes) return { ...fault, makeFixes: () => held(makeFixes()) };
  return fixes?.some(({ safe }) => safe) ? { ...fault, fixes: held(fixes) } : fault;
}
