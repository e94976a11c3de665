import { resolve } from "node:path";
import type { Selection } from "../../core/analysis/analysis";
import type { Finding } from "../../core/checks/finding";
import { inReadingOrder } from "../../core/features/review/finding-data";
import { modelCache } from "./cache";
import type { Host } from "./host";
import { learn, shortfall } from "./learn";
import { comparandsOf, type Opened } from "./open";
import { inSteps } from "./steps";
import { countWords } from "./transcripts";

export interface CheckRequest extends Pick<Selection, "top" | "threshold" | "only" | "verdicts"> {
  readonly learn: boolean;
  /** Transcripts whose commonest words come first. */
  readonly corpus?: readonly string[];
}

/** With a corpus, the first N are chosen among so many of the likeliest errors. */
export const CORPUS_POOL = 3000;

/** Learns as far as the request needs, and gives the findings in file order. */
export async function checkLexicon(opened: Opened, request: CheckRequest, host: Host): Promise<Finding[]> {
  const { file, analysis, settings } = opened;
  const { path } = file;
  const counts = request.corpus && (await countWords(analysis, request.corpus, [path], host));
  const top = counts && request.top !== undefined ? Math.max(request.top, CORPUS_POOL) : request.top;
  const selection = { ...request, top, threshold: request.threshold ?? settings.threshold, levels: settings.rules };
  const learns = request.learn && request.only?.entries.size !== 0 && !analysis.isJudged;
  const cache = learns && host.usesCache ? modelCache(resolve(path)) : undefined;
  const compareWith = learns ? comparandsOf(settings, host) : [];
  const options = { selection, cache, compareWith, thorough: settings.thorough, notify: host.notify, isAwaited: true };
  const learning = learns && host.withProgress((progress) => learn(analysis, "judge", host.run, progress, options));
  await Promise.all([inSteps(analysis.structural.survey()), learning]);
  const lack = learns && shortfall(analysis.snapshot().entries.length, "judge");
  if (file.lexicon.entryCount === 0) host.notify(`${path}: The lexicon has no entries.`);
  else if (lack)
    host.notify(`${path}: ${lack} Only its structure was checked; --learn-from adds a larger lexicon to learn from.`);
  const findings = analysis.findings(selection);
  if (!counts) return findings;
  const frequencyOf = ({ entry }: Finding): number => (entry ? counts.countOf(entry.headword) : 0);
  const weighed = findings.map((finding) => ({
    ...finding,
    frequency: (finding.members ?? [finding]).reduce((sum, each) => sum + frequencyOf(each), 0),
  }));
  const kept = new Set(inReadingOrder(weighed.filter(({ score }) => score !== undefined)).slice(0, request.top));
  return weighed.filter((finding) => finding.score === undefined || kept.has(finding));
}
