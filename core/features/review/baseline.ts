import { LEARNED } from "../../analysis/verdicts";
import type { Finding } from "../../checks/finding";
import { splitConvention } from "../../checks/split-convention";
import { Lexicon } from "../../lexicon/lexicon";
import { Tally } from "../../support/tally";
import { composed } from "../../support/text";
import type { FindingData } from "./finding-data";

/** What is read of a finding in an earlier `--format json`. */
export type KnownFinding = Pick<
  FindingData,
  "rule" | "word" | "pronunciation" | "score" | "message" | "members" | "entries"
>;

/** Leaves out the findings that are known, wherever their lines have moved. Of a group, its new members are left. */
export function withoutKnown(
  lexicon: Lexicon,
  findings: readonly Finding[],
  known: readonly KnownFinding[],
): Finding[] {
  const counts = new Tally<string>();
  // A group of the first release names only its first entry.
  const unnamed = new Map<string, number>();
  for (const finding of known) {
    for (const each of finding.entries ?? [finding]) counts.add(keyOf({ ...finding, ...each }));
    if (finding.members && !finding.entries) unnamed.set(keyOf(finding), finding.members.length);
  }
  const keyOfFinding = ({ rule, score, entry, message }: Finding): string =>
    keyOf({
      rule,
      score: score ?? null,
      message,
      word: entry?.headword ?? null,
      pronunciation: entry ? lexicon.reader.join(entry.symbols) : null,
    });
  const isNew = (finding: Finding): boolean => {
    const key = keyOfFinding(finding);
    if (counts.count(key) === 0) return true;
    counts.add(key, -1);
    return false;
  };
  return findings.flatMap((finding) => {
    const { members } = finding;
    if (!members) return isNew(finding) ? finding : [];
    if (members.length <= (unnamed.get(keyOfFinding(finding)) ?? 0)) return [];
    const fresh = members.filter(isNew);
    return fresh.length === members.length ? finding : fresh;
  });
}

/** The rule that names a doubt may change as the lexicon grows, and a message may have line numbers in it. */
function keyOf({ rule, score, word, pronunciation, message }: KnownFinding): string {
  const kind = typeof score === "number" || rule === splitConvention.name ? LEARNED : rule;
  return composed([kind, word ?? message.replace(/^.*The first: |\d[\d,]*/g, ""), pronunciation].join("\t"));
}
