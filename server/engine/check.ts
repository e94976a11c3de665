import { resolve } from "node:path";
import type { Selection } from "../../core/analysis/analysis";
import type { Finding } from "../../core/checks/finding";
import { modelCache } from "./cache";
import type { Host } from "./host";
import { learn, shortfall } from "./learn";
import { comparandsOf, type Opened } from "./open";
import { inSteps } from "./steps";

export interface CheckRequest extends Pick<Selection, "top" | "threshold" | "only" | "verdicts"> {
  readonly learn: boolean;
}

/** Learns as far as the request needs, and gives the findings in file order. */
export async function checkLexicon(opened: Opened, request: CheckRequest, host: Host): Promise<Finding[]> {
  const { file, analysis, settings } = opened;
  const { path } = file;
  const selection = { ...request, threshold: request.threshold ?? settings.threshold, levels: settings.rules };
  const learns = request.learn && request.only?.entries.size !== 0 && !analysis.isJudged;
  const cache = learns && host.usesCache ? modelCache(resolve(path)) : undefined;
  const compareWith = learns ? comparandsOf(settings, host) : [];
  const options = { selection, cache, compareWith, thorough: settings.thorough, notify: host.notify };
  const learning = learns && host.withProgress((progress) => learn(analysis, "judge", host.run, progress, options));
  await Promise.all([inSteps(analysis.structural.survey()), learning]);
  const lack = learns && shortfall(analysis.snapshot().entries.length, "judge");
  if (file.lexicon.entryCount === 0) host.notify(`${path}: The lexicon has no entries.`);
  else if (lack)
    host.notify(`${path}: ${lack} Only its structure was checked; --learn-from adds a larger lexicon to learn from.`);
  return analysis.findings(selection);
}
