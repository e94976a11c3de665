import { chunkingOf, type Chunking } from "./chunks";
import type { Corpus } from "./corpus";
import { Lattices } from "./lattices";
import { usualWidthOf } from "./limits";
import { bestChunks, logProbScore } from "./paths";

const ITERATIONS = 8;
/**
 * A path of long chunks has fewer factors, and would win for that alone: `se` as /z/ in every _phrase_. So a chunk's
 * probability is raised to a power, which grows by this much with each letter or phone after the first.
 */
const EXTRA_SYMBOL = 0.3;

export interface ManyToManyOptions {
  /** In one chunk. The default is 2. */
  readonly mostLetters?: number;
  /** For one letter, unless the word needs more. The default is 2, or more where the script needs it. */
  readonly mostPhones?: number;
}

/**
 * Many-to-many EM (Jiampojamarn 2011, 3.1): one letter takes none, one or several phones, and several letters take
 * none or one. It learns the joint probability of each pair. Stress and tone are ignored.
 */
export function alignManyToMany(
  corpus: Corpus,
  { mostLetters = 2, mostPhones = usualWidthOf(corpus) }: ManyToManyOptions = {},
): Chunking {
  const lattices = new Lattices(corpus, mostPhones, mostLetters);
  const powers = Float64Array.from(
    lattices.letterWidths.view(),
    (letters, pair) => 1 + EXTRA_SYMBOL * (letters - 1 + Math.max(0, lattices.phoneWidths.items[pair] - 1)),
  );
  let weights = powers.map(() => 1);
  for (let iteration = 0; iteration < ITERATIONS; iteration++) {
    const counts = lattices.expectedCounts(weights);
    const total = counts.reduce((sum, count) => sum + count, 1e-9);
    weights = counts.map((count, pair) => (count / total) ** powers[pair] + 1e-30);
  }
  const scoreOf = logProbScore(lattices, weights);
  return chunkingOf(corpus, (example) => bestChunks(lattices, example, scoreOf));
}
