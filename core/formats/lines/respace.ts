import type { Block } from "../block";
import { spliced, type Splice } from "../splice";
import { splitFields } from "./fields";
import type { Layout } from "./grammar";

/** The usual gap after the headword, one space between phones, and no blanks round the line. Comments keep theirs. */
export function respaceLine({ text }: Block, layout: Layout): string {
  const fields = splitFields(text, layout);
  if (!fields || layout.columns || /[\r\n]/.test(text)) return text;
  const { gap, phones } = fields;
  const { delimiter, padTo } = layout;
  // Beside a delimiter, a tab is an empty cell.
  const [leading, trailing] = delimiter ? [/^ +/, / +$/] : [/^[ \t]+/, /[ \t]+$/];
  const indent = leading.exec(text)?.[0].length ?? 0;
  const splices: Splice[] = [{ ...phones, text: text.slice(phones.start, phones.end).replace(/[ \t]+/g, " ") }];
  const written = text.slice(gap.start, gap.end);
  // One space may yet be inside the headword, and tabs in varying number line the columns up.
  const isKept = delimiter ? written === " " : /^\t+$/.test(written) && /^\t+$/.test(layout.gap ?? "");
  const isPadded = padTo !== undefined && gap.end === phones.start;
  const usual = isPadded ? " ".repeat(Math.max(1, padTo - gap.start + indent)) : layout.gap;
  if (usual !== undefined && !isKept && (isPadded || padTo === undefined)) splices.push({ ...gap, text: usual });
  const respaced = spliced(text, splices).slice(indent);
  return text.slice(phones.end).trim() === "" ? respaced.replace(trailing, "") : respaced;
}
