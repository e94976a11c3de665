import { expect, test } from "vitest";
import { Concordance, indexLetters } from "../../../core/ranking/models/concordance";
import { HeldOut } from "../../../core/ranking/models/held-out";
import { sequenceAt } from "../../../core/support/packed";
import { aligned } from "../../support/fixtures";
import { toyLexicon } from "../../support/toy-language";

test("counts every context as a search of all words would, less those held out or retired", () => {
  const corpus = aligned(toyLexicon(150));
  const heldOut = new HeldOut(corpus);
  const concordance = new Concordance(indexLetters(corpus), { corpus, heldOut });
  const words = [...corpus.folds.keys()].map((example) => ({
    example,
    letters: sequenceAt(corpus.spellings, example),
    links: sequenceAt(corpus.links, example),
  }));
  const around = (letters, position, left, right) =>
    position + 1 < left || position + right > letters.length
      ? undefined
      : [-1, ...letters, -1].slice(position + 1 - left, position + 2 + right).join();
  for (const example of [3, 20, 21]) heldOut.setRetired(example, true);

  for (const { example, letters, links } of words.slice(0, 8)) {
    heldOut.without(corpus.folds[example], () => {
      const seen = words.filter((other) => heldOut.sees(other.example));
      links.forEach((link, position) => {
        const counts = Array.from({ length: 24 }, (_, i) => {
          const [left, right] = [Math.floor((i + 1) / 5), (i + 1) % 5];
          const context = around(letters, position, left, right);
          const said = seen.flatMap((other) =>
            other.links.filter((_, at) => context && around(other.letters, at, left, right) === context),
          );
          const times = (wanted) => said.filter((each) => each === wanted).length;
          return { left, right, all: said.length, expected: times(link), alike: times(link + 1) };
        });
        expect(concordance.tally(letters, position, link, link + 1)).toEqual(counts.filter(({ all }) => all > 0));
      });
    });
  }
});
