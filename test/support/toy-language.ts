import { Random } from "../../core/support/random";

/** A regular made-up language: c is s before e or i and else k, x is two phones, sh is one, a final e is silent. */
export function toyPronunciation(word: string) {
  const sounds = word
    .replace(/c(?=[ei])/g, "s")
    .replace(/c/g, "k")
    .replace(/x/g, "ks")
    .replace(/sh/g, "ʃ")
    .replace(/e$/, "");
  return [...sounds].join(" ");
}

export function toyWords(size: number, seed = 1) {
  const random = new Random(seed);
  const onsets = "b c d f l m n p r s sh t x".split(" ");
  const syllable = () => random.pick(onsets) + random.pick([..."aeiou"]) + random.pick(["", "", "", "n", "l"]);
  const words = new Set<string>();
  while (words.size < size) words.add(Array.from({ length: 2 + random.below(2) }, syllable).join(""));
  return [...words].sort();
}

/** `word TAB phones`, sorted. */
export function toyLexicon(size: number, seed = 1) {
  return toyWords(size, seed)
    .map((word) => `${word}\t${toyPronunciation(word)}\n`)
    .join("");
}

/** Each family has its stem first; about a third of the stems take the endings -s, -mu and -tin. */
export function toyFamilies(stemCount: number) {
  return toyWords(stemCount).map((stem, i) =>
    i % 3 === 0 && !stem.endsWith("e") ? ["", "s", "mu", "tin"].map((ending) => stem + ending) : [stem],
  );
}

/** A word alone gets its regular pronunciation; `word p h o n e s` keeps its own. Sorted. */
export function toyLines(entries: readonly string[]) {
  const lines = entries.map((entry) =>
    entry.includes(" ") ? `${entry.replace(" ", "\t")}\n` : `${entry}\t${toyPronunciation(entry)}\n`,
  );
  return [...new Set(lines)].sort().join("");
}

/** The spelling does not tell o from ɔ, so only a word's relatives can. */
export function withTwoOs(stemCount: number, ...more: string[]) {
  const random = new Random(1);
  const entries = toyFamilies(stemCount).flatMap((family) => {
    const vowel = random.pick(["o", "ɔ"]);
    return family.map((word) => `${word} ${toyPronunciation(word).replaceAll("o", vowel)}`);
  });
  return toyLines([...entries, ...more]);
}
