import fc from "fast-check";
import { expect, test } from "vitest";
import { Notation, phoneSetNamed } from "../../../core/phones/notation";
import { learnSyllables } from "../../../core/phones/syllables/learn";
import { Syllabifier } from "../../../core/phones/syllables/syllabifier";

function models(words: readonly (readonly string[])[], phoneSet?: string) {
  return learnSyllables(words, words.flat(), new Notation(phoneSet ? phoneSetNamed(phoneSet) : undefined));
}

const DISC = "'t{-pIt 'tI-prIt pI-'tr{p 'p{n-tIn 'p{t-r{n \"n{-pI-'tIn 'r{-tIp 'nI-trI"
  .split(" ")
  .map((word) => [...word]);
const disc = new Syllabifier(models(DISC, "disc-english"));

test("learners get no boundaries, and the stress on its vowel", () => {
  expect(disc.undivided([..."\"n{-pI-'trIn"]).join("")).toBe("n\"{pItr'In");
  expect(disc.origins([..."pI-'tIn"])).toEqual([0, 1, 4, 5, 5, 6]);
});

test.each([
  ["n'IpIn", "'nI-pIn"],
  ["n'{prIt", "'n{-prIt"],
  ["r'IntI", "'rIn-tI"],
  ["nItr'In", "nI-'trIn"],
  ["p'I{", "'pI-{"],
])("%s is divided as the lexicon would: %s", (phones, expected) => {
  expect(disc.divided([...phones]).join("")).toBe(expected);
});

test("a repair keeps a boundary that it does not touch, and supplies one that is missing", () => {
  expect(disc.divided([..."n'{prItIn"], [..."'n{p-rIIn"]).join("")).toBe("'n{p-rI-tIn");
  expect(disc.divided([..."n'{pItIn"], [..."'n{pI-tIt"]).join("")).toBe("'n{-pI-tIn");
});

test("a mark that opens a syllable in IPA goes back there, with no dot where the lexicon has none", () => {
  const ipa = new Syllabifier(
    models(
      ["ˈtɹapi", "paˈtɹi", "ˈpita", "tiˈpa"].map((word) => [...word]),
      "ipa",
    ),
  );
  expect(ipa.divided([..."pitɹˈapa"]).join("")).toBe("piˈtɹapa");
});

test("the vowels of an unknown phone set are told from its syllables", () => {
  const words = ["ˈ P A . T I N", "ˈ T A N . I", "N I . ˈ P A T", "ˈ A . P I", "ˈ T I P . N A"];
  expect(models(words.map((word) => word.split(" ")))?.vowels.toSorted()).toEqual(["A", "I"]);
});

test("marks that the phones do not foretell stay with the learners", () => {
  expect(
    models(
      ["pa.ta", "pat.a", "ti.pi", "tip.i"].map((word) => [...word]),
      "ipa",
    ),
  ).toBeUndefined();
});

test("whatever is divided keeps its phones and stress, and has one vowel a syllable", () => {
  const cluster = fc.array(fc.constantFrom(..."ptrn"), { maxLength: 3 });
  const syllable = fc.tuple(cluster, fc.constantFrom([], ["'"], ['"']), fc.constantFrom(..."{I"));
  const word = fc.tuple(fc.array(syllable, { minLength: 1, maxLength: 4 }), cluster).map((parts) => parts.flat(3));
  const original = fc.array(fc.constantFrom(..."ptrn{I-'"), { maxLength: 10 });
  fc.assert(
    fc.property(word, original, (phones, before) => {
      const divided = disc.divided(phones, before);
      expect(disc.undivided(divided)).toEqual(phones);
      for (const each of divided.join("").split("-")) expect(each).toMatch(/^[ptrn]*['"]?[ptrn]*[{I][ptrn]*$/);
    }),
    { seed: 1, numRuns: 2000 },
  );
});
