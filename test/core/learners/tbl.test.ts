import fc from "fast-check";
import { expect, test } from "vitest";
import { Alphabet } from "../../../core/align/alphabet";
import { SymbolFormatter } from "../../../core/learners/symbol-formatter";
import { tbl } from "../../../core/learners/tbl";
import { Compounds } from "../../../core/learners/tbl/compounds";
import { Corrector, learnCorrections } from "../../../core/learners/tbl/correction";
import { linkCosts } from "../../../core/learners/tbl/costs";
import { firstGuesses } from "../../../core/learners/tbl/first-guess";
import { NONE, PROBES } from "../../../core/learners/tbl/probes";
import { slice } from "../../../core/learners/tbl/slices";
import { NOTHING, unitsOf } from "../../../core/learners/tbl/units";
import { RuleWording } from "../../../core/learners/tbl/wording";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { pack, sequenceAt } from "../../../core/support/packed";
import { toPlainText } from "../../../core/support/rich-text";
import { aligned, trainedOn } from "../../support/fixtures";

/** Entries are `word:phones`, with one character for each phone. */
const tsv = (entries: string) =>
  entries.replace(/(\S+):(\S+) ?/g, (_, word: string, phones: string) => `${word}\t${Array.from(phones).join(" ")}\n`);

function trained(entries: string, options = {}) {
  const { alphabet, model, predictor, formatter } = trainedOn(tbl, tsv(entries), options);
  return {
    rules: [...(tbl.listRules?.(model, formatter) ?? [])].filter(({ heading }) => heading !== "First guess"),
    variants: (word: string) =>
      predictor
        .predict(alphabet.spell(word).letters, 9)
        .flatMap(({ phones, variant }) => (variant ? alphabet.symbols(phones).join("") : [])),
    explain: (word: string) => toPlainText(predictor.explain?.(alphabet.spell(word).letters, formatter) ?? []),
  };
}

const SOFT_C =
  "ca:ka co:ko cat:kat cot:kot tac:tak toc:tok cet:set cel:sel tet:tet let:let ace:as oce:os ate:at lo:lo la:la";

test("slices off what contrasting words share, and shreds the rest", () => {
  const words = ["sa:sa", "so:so", "si:si", "hsa:sa"].map((entry) => entry.split(":"));
  const pieces = slice(words.map(([letters, phones]) => ({ letters, phones })));
  expect(new Set(pieces.map(({ letters, phones }) => `${letters}:${phones}`))).toEqual(
    new Set(["s:s", "a:a", "o:o", "i:i", "h:"]),
  );
});

test("the first guess for a letter that is mostly silent is its commonest sound", () => {
  const corpus = aligned(tsv("ta:ta to:to at:at ate:at ote:ot tate:tat tet:tet"));
  expect(firstGuesses(corpus)[corpus.graphemes.indexOf("e")]).toEqual([corpus.phones.indexOf("e")]);
});

test("explains a word by the rules that fired, in order", () => {
  expect(trained(SOFT_C).explain("loce").split("\n").filter(Boolean)).toEqual([
    "Each letter’s commonest sound gives l o k e. Then, in order:",
    "- Rule 1, c: * → s in ‘_e’: change k to s for ‘c’ before ‘e’ (4 words)",
    "- Rule 2, e: * → ∅ in ‘_#’: delete e for ‘e’ at the end of a word (3 words)",
    "That leaves l o s.",
  ]);
  expect(trained(SOFT_C, { rules: "1" }).variants("loce")).toEqual(["lose"]);
});

test("a rule over features reaches a phone that it never saw there", () => {
  const entries = "abs:abz ads:adz ams:amz aps:aps ats:ats aks:aks as:as sa:sa sal:sal la:la le:lə te:tə";
  expect(trained(entries).rules.map(({ notation }) => notation)).toEqual(["s: s → z in /[voiced consonant] _/"]);
  expect(trained(entries).variants("als")).toEqual(["alz"]);
  expect(trained(entries, { features: "no" }).variants("als")).toEqual(["als"]);
});

test("predicts variants through compound phones", () => {
  const entries =
    "old:old old:od told:told told:tod lo:lo la:la lot:lot dal:dal tas:tas tas:taz los:los los:loz sa:sa so:so sot:sot";
  expect(trained(entries).variants("sold")).toEqual(["sold", "sod"]);
  expect(trained(entries).variants("das")).toEqual(["das", "daz"]);
  expect(trained(entries).explain("solds")).toContain("That leaves s o [l] d (s | z).");
  expect(trained(entries, { compounds: "no" }).variants("sold")).toEqual(["sold"]);
});

test("merging never claims a pronunciation that is not listed", () => {
  const compounds = new Compounds(9);
  const variants = [
    [1, 2],
    [3, 2],
    [1, 4],
  ].map((phones) => phones.map((phone) => [phone]));
  expect(compounds.merge(variants)).toEqual([[9], [2]]);
  expect(
    compounds.merge([
      [[1], []],
      [[1], [2]],
    ]),
  ).toEqual([[1], [10]]);
  expect(compounds.members).toEqual([
    [1, 3],
    [2, NOTHING],
  ]);
});

test.each([
  ["phone", 1, "/_ #/", "with no later sound"],
  ["phone", -1, "/# _/", "with no earlier sound"],
  ["vowel", -1, "{# _}", "with no earlier vowel"],
  ["letter", -1, "‘#_’", "at the start of a word"],
])("words the edge of a word, read as a %s at %i", (reads, offset, notation, meaning) => {
  const corpus = aligned(tsv("a:a"));
  const probe = PROBES.findIndex((each) => each.reads === reads && each.offset === offset);
  const rule = { letters: Int32Array.of(0), links: Int32Array.of(0), tests: pack([[probe, NONE]]) };
  const formatter = new SymbolFormatter(new Lexicon(tsv("a:a"), { format: "tsv" }), new Alphabet(corpus));
  const wording = new RuleWording({ ...learnCorrections(corpus, []), ...rule }, formatter);
  expect([wording.notation(0), wording.meaning(0)]).toEqual([`a: * → a in ${notation}`, `make ‘a’ a ${meaning}`]);
});

test("a mistake in stress costs half an edit", () => {
  const sounds = ["AH", "AH", "K"].map((base) => ({ kind: "phone" as const, base }));
  const units = unitsOf({ sounds, linkPhones: pack([[0], [1], [2], [], [2, 1]]), firstLinks: Int32Array.of(0, 5) });
  expect([...linkCosts(units, [0, 0, 1])[0]]).toEqual([0, 1, 2, 2, 3]);
});

test("applying the rules repeats what learning did, and each rule lowers the error", () => {
  const text = (items: string) => fc.string({ unit: fc.constantFrom(...items), minLength: 2, maxLength: 5 });
  const entries = fc.array(fc.tuple(text("abc"), text("ptai")), { minLength: 1, maxLength: 20 });
  fc.assert(
    fc.property(entries, (pairs) => {
      const corpus = aligned(tsv(pairs.map((pair) => pair.join(":")).join(" ")));
      const words = pairs.map((_, example) => sequenceAt(corpus.spellings, example));
      const guesses = words.map((letters) => letters.map((letter) => corpus.firstLinks[letter]));
      const corrections = learnCorrections(corpus, guesses);
      const corrector = new Corrector(corrections);
      const costs = linkCosts(corrections.units, corpus.bases);
      const gains = Array.from(corrections.links, () => 0);
      const changed = gains.map(() => new Set<number>());
      words.forEach((letters, example) => {
        for (const { rule, position, from } of corrector.apply(letters, guesses[example]).fired) {
          const truth = sequenceAt(corpus.links, example)[position] - guesses[example][position];
          gains[rule] += costs[from][truth] - costs[corrections.links[rule]][truth];
          changed[rule].add(example);
        }
      });
      expect(changed.map((examples) => [...examples])).toEqual(
        gains.map((_, i) => sequenceAt(corrections.supporters, i)),
      );
      expect(gains.filter((gain) => gain <= 0)).toEqual([]);
    }),
    { seed: 4, numRuns: 40 },
  );
});
