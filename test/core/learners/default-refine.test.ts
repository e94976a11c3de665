import fc from "fast-check";
import { expect, test } from "vitest";
import type { AlignedCorpus } from "../../../core/align/aligned-corpus";
import { Alphabet } from "../../../core/align/alphabet";
import { defaultRefine } from "../../../core/learners/default-refine";
import { BOUNDARY } from "../../../core/learners/default-refine/patterns";
import { RuleSet } from "../../../core/learners/default-refine/rule-set";
import { sameSequence, sequenceAt } from "../../../core/support/packed";
import { aligned } from "../../support/fixtures";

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
      const rules = new RuleSet(defaultRefine.train(corpus));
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
