import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { analogy } from "../../../core/learners/analogy";
import { Lattice } from "../../../core/learners/analogy/lattice";
import { combinedPoints, pointsFor, STRATEGIES } from "../../../core/learners/analogy/strategies";
import { EDGE, indexSubstrings } from "../../../core/learners/analogy/substrings";
import { sequenceAt } from "../../../core/support/packed";
import { toPlainText } from "../../../core/support/rich-text";
import { Tally } from "../../../core/support/tally";
import { aligned, trainedOn } from "../../support/fixtures";

/** Entries as `word:phones`, with a character for each phone. */
function trained(entries: string, options = {}) {
  const text = entries.replace(/(\S+):(\S+) ?/g, (_, word, phones) => `${word}\t${[...phones].join(" ")}\n`);
  const { alphabet, predictor, formatter } = trainedOn(analogy, text, options);
  return {
    say: (word: string, count = 1) =>
      predictor.predict(alphabet.spell(word).letters, count).map(({ phones }) => alphabet.symbols(phones).join("")),
    explain: (word: string) => toPlainText(predictor.explain!(alphabet.spell(word).letters, formatter)),
  };
}

const PINTS = "pin:pɪn pit:pɪt tip:tɪp nip:nɪp mint:mɪnt tint:tɪnt";

test("pieces a word together from overlapping parts of others", () => {
  const { say, explain } = trained("top:tɒp tot:tɒt mod:mɒd dot:dɒt pot:pɒt");
  expect(say("tod")).toEqual(["tɒd"]);
  expect(explain("tod")).toBe(
    "Pieces of other words give t ɒ d:\n\n- Initial ‘to’ is t ɒ, as in tot and top\n- Final ‘od’ is ɒ d, as in mod",
  );
});

test("a path with fewer arcs beats one with more frequent arcs", () => {
  const { say } = trained("ta:ta tad:tad tap:tap dab:dab pab:pab abo:abo bot:bot tabod:tebod dot:dot");
  expect(say("tabot", 2)).toEqual(["tebot", "tabot"]);
});

test("predicts a listed word as listed, but explains it by the other words alone", () => {
  const { say, explain } = trained(`${PINTS} pint:pant pint:pent`);
  expect(say("pint", 2).sort()).toEqual(["pant", "pent"]);
  expect(explain("pint")).toMatch(/^Without this word, pieces of the others give p ɪ n t:/);
  expect(explain("pint")).not.toContain("pint");
});

test("answers where no path exists, and says which piece is a guess", () => {
  const { say, explain } = trained(PINTS);
  expect(say("pimp")).toEqual(["pɪmp"]);
  expect(explain("pimp")).toContain("- ‘mp’ is m p, a guess from the letters alone");
});

test("says so when only the word itself has one of its letters", () => {
  expect(trained(`${PINTS} zip:zɪp`).explain("zip")).toBe("The other words give no analogy for this one.");
});

test("a long word with countless equal paths is answered", () => {
  expect(trained("aa:aa aa:oo aa:ao aa:oa").say("a".repeat(200))[0]).toHaveLength(200);
});

test("rules mend a regular mistake: a piece that brings the vowel of a related word", () => {
  const pairs = [..."bdfgklmn"].map((first) => `${first}ati:${first}eti ${first}ato:${first}ato`);
  const entries = `${pairs.join(" ")} sati:seti`;
  expect(trained(entries).say("sato")).toEqual(["seto"]);
  const { say, explain } = trained(entries, { correct: "yes" });
  expect(say("sato")).toEqual(["sato"]);
  expect(explain("sato")).toContain("Rules correct that to s a t o:");
});

test.each(["101", "00000000000", "0010100000x"])("refuses the mask %s", (strategies) => {
  expect(() => trained(PINTS, { strategies })).toThrow("The option strategies must be 11 digits");
});

test("the arcs are the substrings that the word shares with the others, with their counts", () => {
  const entry = fc.array(fc.constantFrom("a:a", "a:e", "b:b", "b:p"), { minLength: 1, maxLength: 5 });
  const line = (links: string[]) => `${links.map(([a]) => a).join("")}\t${links.map(([, , b]) => b).join(" ")}`;
  fc.assert(
    fc.property(fc.array(entry, { minLength: 1, maxLength: 15 }), fc.boolean(), (entries, leavesOut) => {
      const corpus = aligned(entries.map(line).join("\n"));
      const letters = sequenceAt(corpus.spellings, 0);
      const word = [EDGE, ...letters, EDGE];
      const expected = new Tally<string>();
      for (const example of corpus.folds.keys()) {
        const other = [EDGE, ...sequenceAt(corpus.spellings, example), EDGE];
        const links = [EDGE, ...sequenceAt(corpus.links, example), EDGE];
        if (leavesOut && other.join() === word.join()) continue;
        for (const start of word.keys()) {
          for (const at of other.keys()) {
            for (let n = 0; start + n < word.length && word[start + n] === other[at + n]; n++)
              if (n > 0) expected.add(`${start} ${links.slice(at, at + n + 1).join()}`);
          }
        }
      }
      const substrings = indexSubstrings(corpus);
      const found = new Tally<string>();
      for (const { start, end, low, frequency } of new Lattice(substrings, corpus.firstLinks, letters, leavesOut)
        .arcs) {
        const place = substrings.places[low];
        found.add(`${start} ${substrings.text.subarray(place, place + end - start + 1).join()}`, frequency);
      }
      expect(found).toEqual(expected);
    }),
    { seed: 1, numRuns: 60 },
  );
});

describe("strategies", () => {
  const candidates = [
    { frequencies: [1, 36], lengths: [3, 1], rivals: [1, 9], links: [1, 2, 3], key: "x" },
    { frequencies: [4, 4], lengths: [2, 2], rivals: [2, 1], links: [1, 5, 3], key: "y" },
    { frequencies: [9, 1], lengths: [1, 3], rivals: [1, 1], links: [1, 5, 3], key: "y" },
  ];

  test.each([
    ["PF", [36, 16, 9].map(Math.log)],
    ["SDPS", [-1, 0, -1]],
    ["FSP", [1, 2, 2]],
    ["NDS", [-2, -1, -1]],
    ["WL", [1, 4, 1]],
    ["WPF", [4, 8, 9].map(Math.log)],
    ["SF", [1, 4, 9]],
    ["SL", [36, 4, 1]],
    ["SSPF", [7, 32, 32]],
    ["PFSP", [6, 7, 7]],
  ] as const)("%s", (name, scores) => {
    expect(STRATEGIES[name](candidates)).toEqual(scores.map((score) => expect.closeTo(score)));
  });

  test("SLN prefers length, then frequency", () => {
    const stronger = { ...candidates[0], frequencies: [2, 1] };
    expect(pointsFor(STRATEGIES.SLN([...candidates, stronger]))).toEqual([2.5, 1, 2.5, 4]);
  });

  test("the mask's strategies add or multiply their points", () => {
    // PF gives 3, 2 and 1 points; WL gives 1.5, 3 and 1.5.
    const mask = "10001000000";
    expect(combinedPoints(candidates, { mask, rule: "sum" })).toEqual([4.5, 5, 2.5]);
    const products = combinedPoints(candidates, { mask, rule: "product" }).map(Math.exp);
    expect(products).toEqual([4.5, 6, 1.5].map((product) => expect.closeTo(product)));
  });
});
