import type { Block } from "../formats/block";
import type { Change, Lexicon } from "../lexicon/lexicon";
import { rethrow, type BugReporter } from "../support/bugs";
import { inRuns } from "../support/steps";
import type { BlockCheck, Check, Fault, Finding } from "./finding";
import { withHeldFixes } from "./held-fixes";
import { structuralChecks } from "./index";

const BLOCKS_A_STEP = 500;

const LAZY_FIXES = {
  enumerable: true,
  get(this: Finding): Finding["fixes"] {
    return this.makeFixes?.();
  },
};

type Prepared = readonly (readonly [Check, BlockCheck])[];

/** The structural findings of a lexicon, kept up through its edits. */
export class StructuralFindings {
  private prepared: Prepared = [];
  private byBlock = new Map<Block, Finding[]>();

  constructor(
    private readonly lexicon: Lexicon,
    private readonly reportBug: BugReporter = rethrow,
  ) {}

  /** Checks the whole lexicon, pausing often so that an editor can be answered. Abandon it after an edit. */
  *survey(): Generator<void> {
    const prepared: (readonly [Check, BlockCheck])[] = [];
    for (const check of structuralChecks) {
      try {
        const test = check.prepare(this.lexicon);
        prepared.push([check, typeof test === "function" ? test : yield* test]);
      } catch (error) {
        this.reportBug(`the rule ${check.name}`, error);
      }
      yield;
    }
    const byBlock = new Map<Block, Finding[]>();
    yield* inRuns(this.lexicon.blocks, BLOCKS_A_STEP, (blocks) => {
      this.run(prepared, blocks, byBlock);
    });
    [this.prepared, this.byBlock] = [prepared, byBlock];
  }

  /** Checks the edited blocks, their neighbours and their variants, by the conventions of the last survey. */
  update({ removed, added }: Change): void {
    const { lexicon, byBlock } = this;
    const touched = new Set(added);
    for (const block of [...removed, ...added]) {
      byBlock.delete(block);
      for (const { headword } of block.entries) for (const other of lexicon.lookUp(headword)) touched.add(other.block);
    }
    for (const { line, lineCount } of added)
      touched.add(lexicon.blockAt(line - 1)).add(lexicon.blockAt(line + lineCount));
    // A fix may reach into another block, and must not outlive it.
    for (const [block, findings] of byBlock) if (findings.some(hasStaleFix)) touched.add(block);
    for (const block of touched) byBlock.delete(block);
    this.run(this.prepared, [...touched], byBlock);
  }

  of(block: Block): readonly Finding[] {
    return this.byBlock.get(block) ?? [];
  }

  all(): Finding[] {
    return [...this.byBlock.values()].flat();
  }

  private run(prepared: Prepared, blocks: readonly Block[], byBlock: Map<Block, Finding[]>): void {
    for (const [{ name, severity }, test] of prepared) {
      let block: Block;
      const report = (reported: Fault): void => {
        const fault = withHeldFixes(this.lexicon, reported);
        const findings = byBlock.get(block) ?? [];
        // The entries that one line stands for share their text, and so their faults.
        if (findings.some((other) => other.span.start === fault.span.start && other.message === fault.message)) return;
        const finding = { ...fault, rule: name, severity: fault.severity ?? severity, block };
        if (fault.makeFixes) Object.defineProperty(finding, "fixes", LAZY_FIXES);
        findings.push(finding);
        byBlock.set(block, findings);
      };
      for (block of blocks) {
        try {
          test(block, report);
        } catch (error) {
          this.reportBug(`the rule ${name}`, error);
        }
      }
    }
  }
}

function hasStaleFix(finding: Finding): boolean {
  if (finding.makeFixes) return false;
  return (finding.fixes ?? []).some(({ edits }) => edits.some(({ block }) => block.line < 0));
}
