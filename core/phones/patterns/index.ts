import { sameSequence } from "../../support/packed";
import { composed, type Span } from "../../support/text";
import { listed } from "../../support/wording";
import { Notation } from "../notation";
import type { Sound } from "../phone-set";
import { CLASSES } from "./classes";
import { faultIn, type ParsedRule, type Part } from "./parse";

/** A symbol that a pattern can see, with the stress of its syllable if it is a vowel. */
interface Seen {
  readonly index: number;
  readonly symbol: string;
  readonly stress: Sound["stress"];
}

/** `undefined` is the word's edge. */
type Test = (seen: Seen | undefined) => boolean;

/** A pattern or a rule, ready for one lexicon's symbols. Marks of stress and syllables are passed over unless it names them. */
export class PhoneRule {
  private readonly tests: readonly Test[];
  private readonly named: ReadonlySet<string>;

  /** `isUsed` tells the lexicon's symbols. Where it is given, a phone that neither it nor the phone set has is a fault. */
  constructor(
    private readonly rule: ParsedRule,
    private readonly notation: Notation,
    private readonly isUsed?: (symbol: string) => boolean,
  ) {
    const parts = [...rule.before, ...rule.from, ...rule.after];
    this.named = new Set(parts.flatMap(({ kind, names }) => (kind === "edge" ? [] : names)));
    this.tests = parts.map((part) => this.testOf(part));
  }

  /** The symbols from `start` up to `end` of the first match. */
  find(symbols: readonly string[]): Span | undefined {
    const seen = this.view(symbols);
    const at = this.matches(seen).at(0);
    if (at === undefined) return undefined;
    const matched = seen.slice(at, at + this.rule.from.length).flatMap((each) => each?.index ?? []);
    const near = (seen[at] ?? seen[at - 1])?.index ?? 0;
    return { start: matched.at(0) ?? near, end: (matched.at(-1) ?? near) + 1 };
  }

  /** All matches are found first, and then replaced. `undefined` if nothing changes. */
  apply(symbols: readonly string[]): string[] | undefined {
    const seen = this.view(symbols);
    const matches = this.matches(seen);
    if (matches.length === 0) return undefined;
    const slots = [...symbols.map((symbol) => [symbol]), []];
    for (const at of matches) {
      const matched = seen.slice(at, at + this.rule.from.length).filter((each) => each !== undefined);
      const written = this.replacement(matched.map(({ symbol }) => symbol));
      matched.forEach(
        ({ index }, i) => (slots[index] = written.slice(i, i === matched.length - 1 ? undefined : i + 1)),
      );
      const previous = seen[at - 1];
      if (matched.length === 0 && previous) slots[previous.index].push(...written);
      else if (matched.length === 0) slots[seen[at]?.index ?? 0].unshift(...written);
    }
    const result = slots.flat();
    return sameSequence(result, symbols) ? undefined : result;
  }

  private view(symbols: readonly string[]): (Seen | undefined)[] {
    const seen: (Seen | undefined)[] = [undefined];
    let waiting: Sound["stress"];
    symbols.forEach((symbol, index) => {
      const { kind, stress, vowel } = this.notation.sound(symbol);
      if (stress !== undefined) waiting = stress;
      if (kind === "phone" || this.named.has(symbol)) seen.push({ index, symbol, stress: vowel ? waiting : undefined });
      if (vowel) waiting = undefined;
    });
    seen.push(undefined);
    return seen;
  }

  /** Where `from` starts in each. They do not overlap, but their contexts may. */
  private matches(seen: readonly (Seen | undefined)[]): number[] {
    const { tests, rule } = this;
    const found: number[] = [];
    for (let start = 0; start + tests.length <= seen.length; start++) {
      const at = start + rule.before.length;
      if (rule.from.length === 0 && (at === 0 || at === seen.length)) continue;
      if (!tests.every((test, i) => test(seen[start + i]))) continue;
      found.push(at);
      start += Math.max(0, rule.from.length - 1);
    }
    return found;
  }

  /** A phone that is written without stress or tone takes that of the one it replaces. */
  private replacement(matched: readonly string[]): string[] {
    const { notation, rule } = this;
    const marked = matched.filter((symbol) => notation.sound(symbol).base !== symbol);
    return rule.to.map(({ kind, names }, i) => {
      const name =
        kind === "set"
          ? names[
              Math.max(
                0,
                rule.from[i].names.findIndex((each) => this.isNamed(each, matched[i])),
              )
            ]
          : names[0];
      const { base, vowel } = notation.sound(name);
      const model = base === name && vowel !== false ? marked.shift() : undefined;
      if (model === undefined) return name;
      const old = notation.sound(model).base;
      return model.includes(old)
        ? model.replace(old, () => name)
        : composed(model.normalize("NFD").replace(old.normalize("NFD"), () => name));
    });
  }

  private isNamed(name: string, symbol: string): boolean {
    return composed(symbol) === name || composed(this.notation.sound(symbol).base) === name;
  }

  private testOf(part: Part): Test {
    if (part.kind === "edge") return (seen) => seen === undefined;
    const { notation, rule, isUsed } = this;
    const classes = part.kind === "set" ? part.names.flatMap((name) => CLASSES.get(name) ?? []) : [];
    const phones = part.names.filter((name) => part.kind === "phone" || !CLASSES.has(name));
    if (!notation.phoneSet && part.names.some((name) => name !== "any" && !phones.includes(name)))
      throw faultIn(rule.source, part, "Classes need a known phone set. Name it with --phone-set, or list the phones");
    for (const name of phones) {
      if (isUsed?.(name)) continue;
      if (part.kind === "set" && /^[a-z-]{4,}$/.test(name))
        throw faultIn(rule.source, part, `There is no class ${name} (the classes are ${listed([...CLASSES.keys()])})`);
      if (isUsed && notation.phoneSet && !notation.phoneSet.sound(name))
        throw faultIn(rule.source, part, `${name} is not a phone of ${notation.phoneSet.title}`);
    }
    const answers = new Map<string, boolean[]>();
    // Several classes narrow each other, as in [voiceless stop]. Phones beside them are further choices.
    const holds = ({ symbol, stress }: Seen): boolean =>
      phones.some((name) => this.isNamed(name, symbol)) ||
      (classes.length > 0 &&
        notation.sound(symbol).kind === "phone" &&
        classes.every((test) => test({ ...notation.sound(symbol), stress })));
    return (seen) => {
      if (!seen) return false;
      let byStress = answers.get(seen.symbol);
      if (!byStress) answers.set(seen.symbol, (byStress = []));
      return (byStress[seen.stress ?? 3] ??= holds(seen));
    };
  }
}

/** A symbol as a pattern must have it. */
export function inPattern(symbol: string): string {
  return /^([#0∅/\]]|_+|->|→|[[\\].*)$/.test(symbol) ? `\\${symbol}` : symbol;
}
