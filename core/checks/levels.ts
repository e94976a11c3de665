import { SEVERITIES, type Finding } from "./finding";

export const LEVELS = [...SEVERITIES, "off"] as const;

/** The user's choice for each rule, by its name. */
export type Levels = Readonly<Partial<Record<string, (typeof LEVELS)[number]>>>;

/** The findings at the user's levels, without those of rules that are off. */
export function atLevels(findings: readonly Finding[], levels?: Levels): readonly Finding[] {
  if (!levels) return findings;
  return findings.flatMap((finding) => {
    const level = levels[finding.rule];
    return level === "off" ? [] : level === undefined ? finding : { ...finding, severity: level };
  });
}
