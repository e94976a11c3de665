import fc from "fast-check";
import { expect, test } from "vitest";
import type { AlignedCorpus } from "../../../core/align/aligned-corpus";
import { Alphabet } from "../../../core/align/alphabet";
import { defaultRefine } from "../../../core/learners/default-refine";
import { letterGroups } from "../../../core/learners/default-refine/groups";
import { BOUNDARY, VOWELS } from "../../../core/learners/default-refine/patterns";
import { RuleSet } from "../../../core/learners/default-refine/rule-set";
import { sameSequence, sequenceAt } from "../../../core/support/packed";
import { toPlainText } from "../../../core/support/rich-text";
import { aligned, trainedOn } from "../../support/fixtures";

const sequence = (items: string) => fc.array(fc.constantFrom(...items), { minLength: 1, maxLength: 5 });
const lexicons = fc
  .uniqueArray(fc.tuple(sequence("abc"), sequence("pqr")), {
    minLength: 1,
    maxLength: 25,
    selector: ([word]) => word.join(""),
  })
  .map((entries) => aligned(entries.map(([word, phones]) => `${word.join("")}\t${phones.join(" ")}`).join("\n")));

/** Section 2.3.1 of the paper, word for word. */
function bruteForce(corpus: AlignedCorpus, letter: number) {
  const instances = [...corpus.folds.keys()].flatMap((example) => {
    const word = [BOUNDARY, ...sequenceAt(corpus.spellings, example), BOUNDARY];
    const links = sequenceAt(corpus.links, example);
    return word.flatMap((symbol, at) => (symbol === letter ? [{ word, at, link: links[at - 1], done: false }] : []));
  });
  const patterns = instances.flatMap(({ word, at, link }) =>
    word
      .slice(0, at + 1)
      .flatMap((_, from) =>
        word
          .slice(at)
          .map((_, length) => ({ left: word.slice(from, at), right: word.slice(at + 1, at + 1 + length), link })),
      ),
  );
  const matching = ({ left, right }: (typeof patterns)[0]) =>
    instances.filter(
      ({ word, at }) =>
        at >= left.length &&
        sameSequence(word.slice(at - left.length, at + 1 + right.length), [...left, letter, ...right]),
    );
  const rules = [];
  while (instances.some(({ done }) => !done)) {
    const keyed = patterns.map((pattern) => {
      const { left, right, link } = pattern;
      const move = matching(pattern).reduce((sum, instance) => sum + +(instance.link === link) - +instance.done, 0);
      const shape = [left.length + right.length, Math.abs(left.length - right.length), left.length];
      return { pattern, key: [-move, ...shape, ...left, ...right, link] };
    });
    const [{ pattern }] = keyed.sort((a, b) => a.key.map((value, i) => value - b.key[i]).find((gap) => gap !== 0) ?? 0);
    for (const instance of matching(pattern)) instance.done = instance.link === pattern.link;
    rules.push(pattern);
  }
  return rules;
}

test("reproduces every word that it was trained on", () => {
  fc.assert(
    fc.property(lexicons, (corpus) => {
      const predictor = defaultRefine.open(defaultRefine.train(corpus), new Alphabet(corpus));
      for (const example of corpus.folds.keys()) {
        expect(predictor.predict(sequenceAt(corpus.spellings, example), 1)[0].phones).toEqual(
          sequenceAt(corpus.pronunciations, example),
        );
      }
    }),
    { seed: 2, numRuns: 100 },
  );
});

test("extracts the same rules in the same order as brute force", () => {
  fc.assert(
    fc.property(lexicons, (corpus) => {
      const rules = new RuleSet(defaultRefine.train(corpus, { groups: "no" }));
      for (const letter of corpus.graphemes.keys()) {
        const fast = Array.from({ length: rules.ruleCount(letter) }, (_, rank) => rules.rule(letter, rank));
        expect(fast.map(({ left, right, link }) => ({ left, right, link }))).toEqual(bruteForce(corpus, letter));
      }
    }),
    { seed: 3, numRuns: 60 },
  );
});

test("a rule knows the words that support it", () => {
  const corpus = aligned("ca\tk a\nco\tk o\ncu\tk u\nce\ts e\nace\ta s e\n");
  const rules = new RuleSet(defaultRefine.train(corpus));
  expect([0, 1].map((rank) => [...rules.rule(0, rank).supporters])).toEqual([
    [0, 1, 2],
    [3, 4],
  ]);
  expect(rules.rule(0, 1).right).toEqual([corpus.graphemes.indexOf("e")]);
});

const VOICING =
  "sa\ts a\nso\ts o\nsi\ts i\nsu\ts u\ntsa\tt s a\nas\ta s\nasa\ta z a\nosi\to z i\nisu\ti z u\nte\tt ə\n";

function trained(options = {}) {
  const { alphabet, model, predictor, formatter } = trainedOn(defaultRefine, VOICING, options);
  return {
    rules: [...(defaultRefine.listRules?.(model, formatter) ?? [])],
    say: (word: string, count = 1) =>
      predictor.predict(alphabet.spell(word).letters, count).map(({ phones }) => alphabet.symbols(phones).join(" ")),
    explain: (word: string) => toPlainText(predictor.explain?.(alphabet.spell(word).letters, formatter) ?? []),
  };
}

test("one rule with groups covers vowels that were never seen around the letter", () => {
  expect(trained().say("uso")).toEqual(["u z o"]);
  expect(trained({ groups: "no" }).say("uso")).toEqual(["u s o"]);
  expect(trained().explain("uso")).toContain(
    "[vowel]-s-[vowel] → /z/: ‘s’ after ‘[vowel]’ and before ‘[vowel]’ is z (3 words)",
  );
});

test("the next best falls back to the rule that was overridden", () => {
  expect(trained().say("uso", 5)).toEqual(["u z o", "u s o"]);
});

test("finds vowel letters by their phones, or else by how letters alternate", () => {
  const corpus = aligned("pata\tp a t ə\nkasi\tk a s i\nmila\tm i l ə\nnip\tn i p\n");
  for (const sounds of [corpus.sounds, corpus.sounds.map(({ kind, base }) => ({ kind, base }))]) {
    const groups = letterGroups({ ...corpus, sounds });
    expect(corpus.graphemes.filter((_, letter) => groups[letter] === VOWELS)).toEqual(["a", "i"]);
  }
});

test("cutting keeps the defaults, then the rules that gain most", () => {
  const cut = (rules: string) => trained({ groups: "no", rules }).rules;
  expect([cut("1").length, cut("8").length, cut("99").length]).toEqual([7, 8, 10]);
  expect(cut("1")[0].supporters).toHaveLength(9);
});
