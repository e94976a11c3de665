import type { Reading } from "./encoded-entry";
import type { CountEvent } from "./models/events";
import type { Comparison } from "./models/family-joint";
import type { HeldOutModels } from "./models/held-out-models";
import { raritiesOf, type Rarities } from "./models/sequences";
import { stressPatternOf, stressProbabilities, withStressOn, type StressPattern } from "./models/stress-position";

/** So strong a sign is worth a closer look, however usual the entry is otherwise. Both are in nats. */
const TELLING = { stressOdds: 2, rarity: -3 };
/** A phone that fewer families have is worth one too. */
const RARE_PHONE = Math.log(3);

/** What the rest of the lexicon says of an entry, with its whole family left out. All but `comparison` is quick. */
export class FamilyEvidence {
  /** The key of its stem. */
  readonly family: number;
  readonly count: CountEvent;
  readonly rarities: Rarities;
  /** Absent where the lexicon or the entry has no single primary stress. */
  readonly stress?: StressPattern & ReturnType<typeof stressProbabilities>;
  private compared?: Comparison;

  constructor(
    private readonly models: HeldOutModels,
    private readonly entry: Pick<Reading, "letters" | "phones" | "links">,
  ) {
    const { corpus } = models.joint;
    const { letters, phones } = entry;
    this.family = models.stems.keyOf(letters);
    this.count = models.stemCounts.without(this.family);
    this.rarities = raritiesOf(corpus, this.count, phones);
    const pattern = stressPatternOf(corpus, phones);
    this.stress = pattern && { ...pattern, ...stressProbabilities(this.count, letters, pattern.vowels.length) };
  }

  /** In nats, of the likeliest place of the primary stress over the written one. */
  get stressOdds(): number | undefined {
    const { stress } = this;
    return stress && Math.log(Math.max(...stress.byBoth) / stress.byBoth[stress.stressed]);
  }

  get isTelling(): boolean {
    const { phone, pair, triple } = this.rarities;
    const rarity = Math.min(pair.logRatio, triple.logRatio);
    return (this.stressOdds ?? 0) > TELLING.stressOdds || rarity < TELLING.rarity || phone < RARE_PHONE;
  }

  get comparison(): Comparison {
    const { letters, phones, links } = this.entry;
    this.compared ??= this.models.familyJoint.compare(this.family, letters, phones, links);
    return this.compared ?? { best: phones, margin: 0, logProb: 0 };
  }

  /** The pronunciations that this evidence prefers to the entry's. */
  proposals(): (readonly number[])[] {
    const { stress, comparison } = this;
    const moved =
      stress && (this.stressOdds ?? 0) > 1
        ? withStressOn(
            this.models.joint.corpus,
            this.entry.phones,
            stress,
            stress.byBoth.indexOf(Math.max(...stress.byBoth)),
          )
        : undefined;
    return [...(comparison.margin > 1 ? [comparison.best] : []), ...(moved ? [moved] : [])];
  }
}
