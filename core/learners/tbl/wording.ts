import { sequenceAt } from "../../support/packed";
import { listed } from "../../support/wording";
import type { SymbolFormatter } from "../symbol-formatter";
import type { Corrections } from "./learn";
import { NONE, OWN_LINK, PROBES, type Probe } from "./probes";
import { NOTHING } from "./units";

type Test = Probe & { readonly value: number };

/** Letters, phones and vowels are counted apart; a class stands in the place of a phone. */
const TIERS = ["letter", "phone", "vowel"] as const;
type Tier = (typeof TIERS)[number];

/** What a rule asks of one tier, on each side from the letter outwards. The edge of the word ends a side. */
interface Sides {
  readonly tier: Tier;
  readonly left: readonly string[];
  readonly right: readonly string[];
}

const EDGE = "#";

/** Puts transformations into notation and into words. */
export class RuleWording {
  constructor(
    private readonly corrections: Corrections,
    private readonly formatter: SymbolFormatter,
  ) {}

  /** `K (a | b) [l]`. */
  link(link: number): string {
    return this.units(this.unitsOf(link)) || "∅";
  }

  links(links: readonly number[]): string {
    return this.units(links.flatMap((link) => this.unitsOf(link))) || "∅";
  }

  /** `c: K → S in ‘_e’`: letters stand in quotes, phones between slashes, and the word's vowels in braces. */
  notation(rule: number): string {
    const own = this.ownLink(rule);
    const from = own === undefined ? (this.ownClass(rule) ?? "*") : this.link(own);
    const contexts = this.sides(rule).map(({ tier, left, right }) => {
      const row = [...left.toReversed(), "_", ...right];
      return { letter: `‘${row.join("")}’`, phone: `/${row.join(" ")}/`, vowel: `{${row.join(" ")}}` }[tier];
    });
    const change = `${this.formatter.letterCell(this.corrections.letters[rule])}: ${from} → ${this.link(this.corrections.links[rule])}`;
    return contexts.length === 0 ? change : `${change} in ${contexts.join(" ")}`;
  }

  /** `from` is the link that it replaced, where that is known. */
  meaning(rule: number, from = this.ownLink(rule)): string {
    const places = this.sides(rule).flatMap(({ tier, left, right }) => [
      ...place(tier, "after", left),
      ...place(tier, "before", right),
    ]);
    const ownClass = this.ownClass(rule);
    if (from === undefined && ownClass !== undefined) places.unshift(`where it is ${ownClass}`);
    return [this.edit(rule, from), listed(places)].join(" ").trimEnd();
  }

  private edit(rule: number, from: number | undefined): string {
    const letter = this.formatter.quoted([this.corrections.letters[rule]]);
    const after = this.unitsOf(this.corrections.links[rule]);
    if (from === undefined) return `make ${letter} ${this.units(after) || "silent"}`;
    const before = this.unitsOf(from);
    const [oldUnits, newUnits] = [this.units(before), this.units(after)];
    for (const end of [0, -1]) {
      while (before.length > 0 && before.at(end) === after.at(end))
        for (const each of [before, after]) each.splice(end, 1);
    }
    if (before.length === 0) return `insert ${this.units(after)} for ${letter}`;
    if (after.length === 0) return `delete ${this.units(before)} for ${letter}`;
    return `change ${oldUnits} to ${newUnits} for ${letter}`;
  }

  private sides(rule: number): Sides[] {
    const tests = this.testsOf(rule);
    return TIERS.map((tier) => {
      const ofTier = tests.filter(({ reads }) => (reads === "letter" || reads === "vowel" ? reads : "phone") === tier);
      const side = (sign: number): string[] => {
        const names: string[] = [];
        const reach = Math.max(0, ...ofTier.map(({ offset }) => sign * offset));
        for (let step = 1; step <= reach; step++) {
          const test = ofTier.find(({ offset }) => offset === sign * step);
          if (test?.value === NONE) return [...(names.at(-1) === "[any]" ? ["[any or none]"] : names), EDGE];
          names.push(test ? this.nameOf(test) : "[any]");
        }
        return names;
      };
      return { tier, left: side(-1), right: side(1) };
    }).filter(({ left, right }) => left.length + right.length > 0);
  }

  private nameOf({ reads, value }: Test): string {
    if (reads === "letter") return this.formatter.letterCell(value);
    if (reads === "phone" || reads === "vowel") return this.units([value]);
    return `[${this.corrections.units.classNames[value]}]`;
  }

  private ownLink(rule: number): number | undefined {
    const { starts, ids } = this.corrections.tests;
    return ids[starts[rule]] === OWN_LINK ? ids[starts[rule] + 1] : undefined;
  }

  private ownClass(rule: number): string | undefined {
    const test = this.testsOf(rule).find(({ reads, offset }) => reads === "kind" && offset === 0);
    return test && (test.value === NONE ? "∅" : this.nameOf(test));
  }

  private testsOf(rule: number): Test[] {
    const tests = sequenceAt(this.corrections.tests, rule);
    return tests.flatMap((probe, i) => (i % 2 === 0 ? { ...PROBES[probe], value: tests[i + 1] } : []));
  }

  private unitsOf(link: number): number[] {
    return sequenceAt(this.corrections.units.linkUnits, link);
  }

  private units(units: readonly number[]): string {
    const name = (unit: number): string => {
      const members = this.corrections.units.members[unit];
      const phones = members.filter((phone) => phone !== NOTHING).map((phone) => this.formatter.phones([phone]));
      if (members.length === 1) return phones[0];
      return phones.length === 1 ? `[${phones[0]}]` : `(${phones.join(" | ")})`;
    };
    return units.map(name).join(" ");
  }
}

function place(tier: Tier, where: "after" | "before", outwards: readonly string[]): string[] {
  if (outwards.length === 0) return [];
  const atEdge = outwards.at(-1) === EDGE;
  const names = outwards.slice(0, outwards.length - +atEdge);
  if (where === "after") names.reverse();
  const [edge, outermost] = where === "after" ? ["start", "an initial"] : ["end", "a final"];
  const side = where === "after" ? "earlier" : "later";
  if (tier === "vowel") {
    if (names.length === 0) return [`with no ${side} vowel`];
    if (atEdge) return [`with ${names[0]} as the only ${side} vowel`];
    return [`${where} the ${names.length === 1 ? "vowel" : "vowels"} ${names.join(" ")}`];
  }
  if (names.length === 0) return [tier === "letter" ? `at the ${edge} of a word` : `with no ${side} sound`];
  const text = tier === "letter" ? `‘${names.join("")}’` : `/${names.join(" ")}/`;
  return [atEdge ? `${where} ${outermost} ${text}` : `${where} ${text}`];
}
