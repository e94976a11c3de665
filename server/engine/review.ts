import { resolve } from "node:path";
import type { Selection } from "../../core/analysis/analysis";
import { verdictsAgainst } from "../../core/analysis/verdicts";
import type { Finding } from "../../core/checks/finding";
import { inReadingOrder } from "../../core/features/review/finding-data";
import { decisionsOf, sheetOf, type Decisions } from "../../core/features/review/sheet";
import { applyInPlace, lastFirst, textAfter, textEditsOf, type TextEdit } from "../../core/lexicon/edits";
import { InputError } from "../../core/support/input-error";
import { writeAtomically } from "./atomic-write";
import { decode, REMEDY } from "./encoding";
import { aboutFile, readBytes, rewriteLexicon, unpacked } from "./files";
import type { Notify } from "./host";
import type { Opened } from "./open";
import { changeVerdicts } from "./reviewed-file";
import type { Edit } from "../../core/formats/block";

interface Step {
  readonly key: string;
  readonly kind: "fixed" | "right" | "skipped";
  readonly undo?: () => Promise<unknown>;
}

/** Steps through a lexicon's findings. Each decision is on disk before the next finding is shown. */
export class ReviewSitting {
  private readonly steps: Step[] = [];
  private readonly ranks: ReadonlyMap<string, number>;
  private open: readonly Finding[];

  constructor(
    private readonly opened: Opened,
    findings: readonly Finding[],
    private readonly selection: Selection,
  ) {
    this.open = inReadingOrder(findings);
    this.ranks = new Map(this.open.map((finding, rank) => [keyOf(finding), rank]));
  }

  get current(): Finding | undefined {
    return this.open.at(0);
  }

  get left(): number {
    return this.open.length;
  }

  count(kind?: Step["kind"]): number {
    return this.steps.filter((step) => (kind ?? step.kind) === step.kind).length;
  }

  fix(finding: Finding, edits: readonly Edit[]): void {
    const { file, analysis } = this.opened;
    const { lexicon } = analysis;
    const [key, before] = [keyOf(finding), lexicon.text];
    const apply = ({ range, newText }: TextEdit): void => void analysis.edit(range, newText);
    rewriteLexicon(file, textAfter(lexicon, edits));
    const inverse = applyInPlace(lexicon, lastFirst(textEditsOf(lexicon, edits)), apply);
    const undo = (): Promise<void> => {
      rewriteLexicon(file, before);
      inverse.forEach(apply);
      return Promise.resolve();
    };
    this.take({ key, kind: "fixed", undo });
  }

  async markRight(finding: Finding): Promise<void> {
    const { path, lexicon } = this.opened.file;
    const added = await changeVerdicts(path, "add", verdictsAgainst(lexicon, finding));
    this.take({ key: keyOf(finding), kind: "right", undo: () => changeVerdicts(path, "remove", added) });
  }

  skip(finding: Finding): void {
    this.take({ key: keyOf(finding), kind: "skipped" });
  }

  /** False if there is nothing to undo. */
  async undo(): Promise<boolean> {
    const step = this.steps.at(-1);
    await step?.undo?.();
    this.steps.pop();
    this.refresh();
    return step !== undefined;
  }

  private take(step: Step): void {
    this.steps.push(step);
    this.refresh();
  }

  /** A fix may have replaced the lines of other findings, so all are gathered again, in their first order. */
  private refresh(): void {
    const done = new Set(this.steps.map(({ key }) => key));
    const rankOf = (finding: Finding): number => this.ranks.get(keyOf(finding)) ?? -1;
    const findings = this.opened.analysis
      .findings(this.selection)
      .filter((finding) => rankOf(finding) >= 0 && !done.has(keyOf(finding)));
    this.open = findings.sort((a, b) => rankOf(a) - rankOf(b));
  }
}

function keyOf({ rule, score, entry, block }: Finding): string {
  return [score === undefined ? rule : "", entry ? [entry.headword, ...entry.symbols].join(" ") : block.text].join(
    "\t",
  );
}

export function exportSheet({ analysis, file }: Opened, findings: readonly Finding[], path: string): void {
  if (resolve(path) === resolve(file.path))
    throw new InputError(`${path}: This is the lexicon. Name another file for the sheet.`, { file: path });
  aboutFile(path, () => writeAtomically(path, sheetOf(analysis, findings)));
}

export async function importSheet(
  { analysis, file }: Opened,
  path: string,
  notify: Notify,
): Promise<Omit<Decisions, "edits">> {
  const { edits, ...decisions } = aboutFile(path, () => {
    const { text, doubt } = decode(unpacked(readBytes(path)));
    if (doubt !== undefined) notify(`${path}: ${doubt.replace(REMEDY, "save it as CSV in UTF-8")}`);
    return decisionsOf(analysis, text);
  });
  if (edits.length > 0) rewriteLexicon(file, textAfter(analysis.lexicon, edits));
  if (decisions.verdicts.length > 0) await changeVerdicts(file.path, "add", decisions.verdicts);
  return decisions;
}
