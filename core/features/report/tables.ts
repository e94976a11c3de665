import type { Analysis } from "../../analysis/analysis";
import { compareByImportance, type Finding } from "../../checks/finding";
import type { Rule } from "../../learners/default-refine/rule-set";
import type { LexiconModels } from "../../ranking/lexicon-models";
import { examplesOfRule } from "../../ranking/rule-trace";
import { shortened } from "../../support/wording";
import { fixesOf } from "../fix/fixes-of";
import type { FindingRow, LetterSounds, RuleSupport } from "./report";

/** More rows than these make a page slow to sort. */
const MOST_FINDINGS = 5000;
const MOST_RULES = 300;
const MOST_CELL_CHARACTERS = 200;

export function findingRows(analysis: Analysis, findings: readonly Finding[]): FindingRow[] {
  return findings
    .toSorted(compareByImportance)
    .slice(0, MOST_FINDINGS)
    .map((finding) => {
      const { block, span, entry, rule, severity, score, message } = finding;
      return {
        line: block.positionAt(span.start).line + 1,
        word: shortened(entry?.headword ?? "", MOST_CELL_CHARACTERS),
        pronunciation: shortened(entry ? analysis.lexicon.reader.join(entry.symbols) : "", MOST_CELL_CHARACTERS),
        rule,
        severity,
        score,
        message,
        fix: fixesOf(analysis, finding).at(0)?.title ?? "",
      };
    });
}

/** As the lexicon's own entries were aligned; the commonest letter first. */
export function letterSounds(models: LexiconModels): LetterSounds[] {
  const { alphabet, formatter, snapshot } = models;
  const { links, firstLinks, graphemes } = models.joint.corpus;
  const counts = new Int32Array(alphabet.chunks.length);
  const examples = new Int32Array(alphabet.chunks.length);
  // A word of middling length is likelier to be an ordinary one.
  const oddness = (example: number): number => Math.abs(links.starts[example + 1] - links.starts[example] - 6);
  for (let example = 0; example < snapshot.ownCount; example++) {
    for (let i = links.starts[example]; i < links.starts[example + 1]; i++) {
      const link = links.ids[i];
      if (link >= 0 && (counts[link]++ === 0 || oddness(example) < oddness(examples[link]))) examples[link] = example;
    }
  }
  const letters = graphemes.map((_, letter): LetterSounds => {
    const sounds = Array.from({ length: firstLinks[letter + 1] - firstLinks[letter] }, (_, i) => firstLinks[letter] + i)
      .filter((link) => counts[link] > 0)
      .map((link) => ({
        sound: formatter.sound(alphabet.chunks[link]),
        count: counts[link],
        example: models.headwordAt(examples[link]),
      }))
      .sort(byCount);
    return {
      letter: formatter.letterCell(letter),
      count: sounds.reduce((sum, { count }) => sum + count, 0),
      sounds,
    };
  });
  return letters.filter(({ count }) => count > 0).sort(byCount);
}

export function ruleSupport(models: LexiconModels): RuleSupport {
  const { rules, formatter } = models;
  const all: Rule[] = rules
    ? models.joint.corpus.graphemes.flatMap((_, letter) =>
        Array.from({ length: rules.ruleCount(letter) }, (_, rank) => rules.rule(letter, rank)),
      )
    : [];
  const used = all.filter(({ supporters }) => supporters.length > 0);
  used.sort((a, b) => b.supporters.length - a.supporters.length);
  const bandOf = (rule: Rule): number => Math.floor(Math.log2(rule.supporters.length));
  const bands = Array.from({ length: used.length > 0 ? bandOf(used[0]) + 1 : 0 }, (_, band) => ({
    least: 2 ** band,
    most: 2 ** (band + 1) - 1,
    count: 0,
  }));
  for (const rule of used) bands[bandOf(rule)].count++;
  const strongest = used.slice(0, MOST_RULES).map((rule) => ({
    notation: formatter.ruleNotation(rule),
    inWords: formatter.ruleInWords(rule),
    support: rule.supporters.length,
    examples: examplesOfRule(models, rule, [], 3),
  }));
  return { count: used.length, bands, strongest };
}

function byCount(a: { count: number }, b: { count: number }): number {
  return b.count - a.count;
}
