import type { Finding } from "../../../core/checks/finding";
import { lineNumberOf } from "../../../core/formats/block";
import { inReadingOrder, placeOf, type CheckedFile, type Reporter } from "./reporter";

export const json: Reporter = (files) => {
  const described = files.map((file) => ({
    path: file.path,
    format: file.lexicon.format.id,
    encoding: file.encoding,
    entries: file.lexicon.entryCount,
    findings: inReadingOrder(file.findings).map((finding) => describe(file, finding)),
  }));
  return JSON.stringify({ version: 1, files: described }, null, 2);
};

function describe({ analysis, lexicon }: CheckedFile, finding: Finding): object {
  const { rule, severity, entry, score, message, members, related } = finding;
  return {
    rule,
    severity,
    ...placeOf(finding),
    word: entry?.headword ?? null,
    pronunciation: entry ? lexicon.reader.join(entry.symbols) : null,
    score: score === undefined ? null : Number(score.toPrecision(6)),
    message,
    suggestions: analysis
      .fixesFor(finding)
      .flatMap(({ suggestion }) => suggestion ?? [])
      .map(({ headword, symbols }) => ({ word: headword, pronunciation: lexicon.reader.join(symbols) })),
    members: members && [...new Set(members.map((member) => placeOf(member).line))],
    related: related?.map((other) => ({
      line: lineNumberOf(other.entry),
      word: other.entry.headword,
      message: other.message,
    })),
  };
}
