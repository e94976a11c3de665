import { Analysis, applySafeFixes, counted, hasConflict, listed, number, type Fixed, type Verdicts } from "../../core";
import { REMEDY } from "../engine/encoding";
import { rewriteLexicon, rewrittenBytes } from "../engine/files";
import type { Opened } from "../engine/open";
import { patchOf } from "./patch";
import { note, write, writeBytes, printsToTerminal } from "./terminal";

/** Writes the safe fixes to the file, and returns it as it then is. */
export function fix(opened: Opened, verdicts: Verdicts): Opened {
  const { file, analysis, settings } = opened;
  const { lexicon, counts } = fixed(opened, verdicts);
  if (counts.size === 0) return opened;
  rewriteLexicon(file, lexicon.text);
  note(`${file.path}: Applied ${summaryOf(counts)}.`);
  return { settings, file: { ...file, lexicon }, analysis: new Analysis(lexicon, analysis.references) };
}

/** Prints what `fix` would change. A patch must hold the file's own bytes, and a terminal needs text. */
export function showFixes(opened: Opened, verdicts: Verdicts): void {
  const { file } = opened;
  const { path, encoding } = file;
  const { lexicon, counts } = fixed(opened, verdicts);
  if (counts.size === 0) {
    note(`${path}: Would apply no fix.`);
    return;
  }
  const { before, after } = rewrittenBytes(file, lexicon.text);
  const isWide = /^(utf|ucs)\W?(16|32|2|4)/i.test(encoding);
  if (isWide || printsToTerminal()) write(patchOf(path, file.lexicon.text, lexicon.text));
  else writeBytes(Buffer.from(patchOf(path, before.toString("latin1"), after.toString("latin1")), "latin1"));
  note(`${path}: Would apply ${summaryOf(counts)}.`);
  if (isWide) note(`${path}: The diff is only for reading, since a patch does not apply to ${encoding}.`);
}

/** Says why, if anything is left undone. */
function fixed({ file, settings }: Opened, verdicts: Verdicts): Fixed {
  const result = applySafeFixes(file.lexicon, settings.rules, verdicts);
  if (hasConflict(result.lexicon)) note(`${file.path}: Nothing is fixed while it has merge-conflict markers.`);
  if (result.heldCount > 0) {
    const doubt = file.lexicon.options.guessedEncoding
      ? `${file.encoding} is a guess. To apply them, ${REMEDY}`
      : "some could not be decoded";
    const held = counted(result.heldCount, "fix", "fixes");
    note(`${file.path}: Held back ${held} that would change characters beyond ASCII, since ${doubt}.`);
  }
  return result;
}

function summaryOf(counts: Fixed["counts"]): string {
  const byRule = [...counts].map(([rule, count]) => `${number(count)} ${rule}`);
  return `${counted(counts.total(), "fix", "fixes")}: ${listed(byRule)}`;
}
