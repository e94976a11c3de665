import type { Block, Entry } from "../formats/block";
import { BOUNDARY } from "../learners/default-refine/patterns";
import type { HouseRule } from "../lexicon/lexicon";
import { variantsOf } from "../lexicon/variants";
import { inPattern } from "../phones/patterns";
import { withRunReplaced } from "../ranking/inventory-splits";
import type { LexiconModels } from "../ranking/lexicon-models";
import { pickExamples } from "../ranking/rule-trace";
import type { Split } from "../ranking/splits";
import { sameSequence } from "../support/packed";
import { counted, listed, number } from "../support/wording";
import { compareByPlace, type Finding, type Rule } from "./finding";
import { replacePronunciation } from "./fixes";
import { editsOfAll } from "./grouping";
import { disputedSpan } from "./learned-check";

export const splitConvention: Rule = {
  name: "split-convention",
  severity: "warning",
  summary:
    "Two like sounds that are written for the same thing, in one context or throughout, with nothing to say which.",
};

/** Words one split of a lexicon, and keeps up with its members as they are edited. */
export class SplitFindings {
  private readonly explained = new WeakMap<Entry, Finding | null>();
  /** States the split, up to the count of the minority. */
  private readonly opening: string;
  private readonly usual: string;
  private readonly rare: string;
  private readonly houseRule?: HouseRule;

  constructor(
    private readonly models: LexiconModels,
    private readonly split: Split,
  ) {
    const { formatter } = models;
    [this.usual, this.rare] = [split.usual, split.rare].map((phones) => formatter.phones(phones));
    const { alphabet } = models;
    const { context } = split;
    const side = (phones: readonly number[]): string => alphabet.symbols(phones).map(inPattern).join(" ") || "∅";
    const letters = context && [...context.left, context.letter, ...context.right];
    const word = letters
      ?.map((letter, i) =>
        letter === BOUNDARY ? "^$"[Math.sign(i)] : alphabet.word([letter]).replace(/[\\^$.*+?()[\]{}|]/g, "\\$&"),
      )
      .join("");
    if (split.rare.length > 0) this.houseRule = { rule: `${side(split.rare)} -> ${side(split.usual)}`, word };
    const followers = counted(split.followers.length, "entry", "entries");
    this.opening = `${split.context ? formatter.context(split.context) : "One sound"} is ${this.usual} in ${followers}, such as ${this.cite(split.followers)}`;
  }

  /** Words the members ahead, one at a time, so that an editor can be answered in between. */
  *prepare(): Generator<void> {
    for (const example of this.split.members) {
      const entry = this.models.entryAt(example);
      if (entry) this.of(entry);
      yield;
    }
  }

  /** One finding for the members, and one for each entry of the `alone` blocks that sides with them. */
  findings(alone: ReadonlySet<Block>, wanted: (entry: Entry) => boolean): Finding[] {
    const { models, split, usual, rare } = this;
    const explain = (entries: Iterable<Entry>): Finding[] =>
      [...entries].filter(wanted).flatMap((entry) => this.of(entry) ?? []);
    const singles = explain([...alone].flatMap(({ entries }) => entries));
    const examples = split.members.filter((example) => {
      const entry = models.entryAt(example);
      return entry && !alone.has(entry.block);
    });
    const members = explain(new Set(examples.flatMap((example) => models.entryAt(example) ?? []))).sort(compareByPlace);
    if (members.length < 2) return [...singles, ...members];
    const [first] = members;
    const count = number(members.length);
    const message =
      `${this.opening}, but ${rare} in ${count}, such as ${this.cite(examples)}. ` +
      `Nothing in the letters or sounds around it tells the two apart.`;
    const fixes = members.flatMap((member) => member.fixes ?? []);
    const fixAll = { title: `Replace ${rare} with ${usual} in all ${count}`, edits: editsOfAll(fixes) };
    return [...singles, { ...first, message, members, fixes: [fixes[0], fixAll] }];
  }

  private of(entry: Entry): Finding | undefined {
    let finding = this.explained.get(entry);
    if (finding === undefined) this.explained.set(entry, (finding = this.explain(entry)));
    return finding ?? undefined;
  }

  private explain(entry: Entry): Finding | null {
    const { lexicon, alphabet } = this.models;
    const ids = this.models.idsOf(entry);
    const phones = ids && this.inUsualWay(ids.letters, ids.phones);
    if (!phones || sameSequence(phones, ids.phones) || !alphabet.canWrite(phones)) return null;
    const symbols = alphabet.pronunciation(phones, entry.symbols);
    if (variantsOf(lexicon, entry.headword).some((other) => sameSequence(other.symbols, symbols))) return null;
    return {
      rule: splitConvention.name,
      severity: splitConvention.severity,
      block: entry.block,
      entry,
      span: disputedSpan(entry, symbols),
      message: `${entry.headword} has ${this.rare} where ${this.opening.replace(/^One/, "the same")}.`,
      fixes: [replacePronunciation(lexicon, entry, symbols)],
      houseRule: this.houseRule,
    };
  }

  private inUsualWay(letters: readonly number[], phones: readonly number[]): number[] | undefined {
    const { alphabet, joint } = this.models;
    const { context, usual, rare } = this.split;
    if (!context) {
      const mended = withRunReplaced(phones, rare, usual);
      return joint.align(letters, mended)?.links.includes(-1) === false ? mended : undefined;
    }
    const links = joint.align(letters, phones)?.links;
    if (!links || links.includes(-1)) return undefined;
    const word = [BOUNDARY, ...letters, BOUNDARY];
    const pattern = [...context.left, context.letter, ...context.right];
    const fits = (position: number): boolean =>
      pattern.every((letter, i) => word[position + 1 - context.left.length + i] === letter);
    return links.flatMap((link, at) =>
      sameSequence(alphabet.chunks[link], rare) && fits(at) ? usual : alphabet.chunks[link],
    );
  }

  /** Short words from all over the lexicon. */
  private cite(examples: readonly number[]): string {
    const { models } = this;
    const sample = examples.filter((_, i) => i % Math.ceil(examples.length / 12) === 0);
    return listed(pickExamples(models, sample, 3, (example) => -models.headwordAt(example).length));
  }
}

/** One finding an entry: a split takes in those that propose just its change, and leaves alone what has more wrong. */
export function absorb(splits: readonly Finding[], others: readonly Finding[]): Finding[] {
  const proposal = ({ fixes }: Finding): string => {
    const suggestion = fixes?.at(0)?.suggestion;
    return suggestion ? [suggestion.headword, ...suggestion.symbols].join(" ") : "";
  };
  const proposed = new Map(splits.flatMap((split) => split.members ?? [split]).map((m) => [m.entry, proposal(m)]));
  const kept = others.filter((finding) => proposed.get(finding.entry) !== proposal(finding.members?.[0] ?? finding));
  const reported = new Set(kept.map(({ entry }) => entry));
  return [...kept, ...splits.filter(({ members, entry }) => members !== undefined || !reported.has(entry))];
}
