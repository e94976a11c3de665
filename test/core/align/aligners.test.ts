import { describe, expect, test } from "vitest";
import { aligners, type AlignerName } from "../../../core/align";
import { isAligned, type AlignedCorpus } from "../../../core/align/aligned-corpus";
import { Alphabet } from "../../../core/align/alphabet";
import { buildCorpus } from "../../../core/align/corpus";
import { Aligner } from "../../../core/align/em";
import { cheapestPairs } from "../../../core/align/integer-program";
import { alignByFewestLinks } from "../../../core/align/ip";
import { subcorpus } from "../../../core/align/subcorpus";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { sequenceAt } from "../../../core/support/packed";
import { loadHighs } from "../../../server/engine/solver";
import { toyLexicon } from "../../support/toy-language";

const solver = loadHighs();

function corpusOf(text: string, phoneSet?: string) {
  const lexicon = new Lexicon(text, { format: "tsv", phoneSet });
  return buildCorpus(lexicon.entries(), lexicon.notation);
}

async function alignedWith(name: AlignerName, text: string, phoneSet?: string) {
  return aligners[name](corpusOf(text, phoneSet), () => solver);
}

/** The example's chunks, as `letters:phones`. */
function shown(corpus: AlignedCorpus, example = 0) {
  const alphabet = new Alphabet(corpus);
  const letters = sequenceAt(corpus.spellings, example);
  const links = sequenceAt(corpus.links, example);
  const widths = corpus.letterWidths ? sequenceAt(corpus.letterWidths, example) : letters.map(() => 1);
  const phonesOf = (width) => alphabet.symbols(alphabet.phonesOfLinks(links.splice(0, width))).join("");
  return widths.map((width) => `${alphabet.word(letters.splice(0, width))}:${phonesOf(width)}`).join(" ");
}

describe.each(Object.keys(aligners) as AlignerName[])("%s", (name) => {
  test("keeps every phone in order, and its model aligns the words alike", async () => {
    const corpus = await alignedWith(
      name,
      `w\td a b e l j u\n${"tal".repeat(30)}\t${"t a l ".repeat(29)}\n${toyLexicon(100)}`,
      "ipa",
    );
    const alphabet = new Alphabet(corpus);
    const aligner = new Aligner(corpus.alignmentModel);
    let alike = 0;
    for (const example of corpus.folds.keys()) {
      const [letters, phones, links] = [corpus.spellings, corpus.pronunciations, corpus.links].map((all) =>
        sequenceAt(all, example),
      );
      expect(alphabet.phonesOfLinks(links)).toEqual(phones);
      if (String(aligner.align(letters, phones)) === String(links.map((link) => alphabet.chunks[link].length))) alike++;
    }
    expect(alike / corpus.folds.length).toBeGreaterThan(0.95);
  });

  test("leaves an entry past the limits unaligned", async () => {
    const corpus = await alignedWith(name, `a\t${"t a ".repeat(10)}\n${"a".repeat(121)}\ta\nʃa\tʃ a\n`);
    expect([0, 1, 2].map((example) => isAligned(corpus, example))).toEqual([false, false, true]);
  });
});

test("one-to-one gives a letter two phones only where the letters run out", async () => {
  const text = `taxe\tt a k s\ntax\tt a k s\n${toyLexicon(300)}`;
  const corpus = await alignedWith("one-to-one", text);
  expect([shown(corpus), shown(corpus, 1)]).toEqual(["t:t a:a x:k e:s", "t:t a:a x:ks"]);
  expect(shown(await alignedWith("em", text))).toBe("t:t a:a x:ks e:");
});

test("many-to-many joins two letters that make one sound, and links the first", async () => {
  const words = ["phat\tf a t", "taph\tt a f", "phil\tf i l", "pat\tp a t", "hat\th a t", "pil\tp i l", "hil\th i l"];
  const corpus = await alignedWith("many-to-many", `${words.join("\n")}\n${toyLexicon(20)}`);
  expect(shown(corpus)).toBe("ph:f a:a t:t");
  expect(shown({ ...corpus, letterWidths: undefined })).toBe("p:f h: a:a t:t");
  expect(shown(subcorpus(corpus, (example) => example === 1))).toBe("t:t a:a ph:f");
});

test("aggregate joins letters where the best alignments disagree, and nowhere else", async () => {
  expect(shown(await alignedWith("aggregate", `talle\tt a l\n${toyLexicon(300)}`))).toBe("t:t a:a ll:l e:");
});

test.each([
  ["knife\tn aɪ f", "k: n:n i:aɪ f:f e:"],
  ["taxi\tt æ k s i", "t:t a:æ x:ks i:i"],
  ["cute\tk j uː t", "c:k u:juː t:t e:"],
  ["thumbs\tTH AH1 M Z", "t:TH h: u:AH1 m:M b: s:Z"],
])("aline needs no other entry to align %j", async (line, expected) => {
  expect(shown(await alignedWith("aline", line))).toBe(expected);
});

test("aline says which sounds it does not know", async () => {
  await expect(alignedWith("aline", "мама\tm a m ə")).rejects.toThrow("letters such as ‘м’");
  await expect(alignedWith("aline", "mama\tp01 p02 p01 p03")).rejects.toThrow("phones such as p01");
});

test("the integer program prefers one dear pair that two words share to two cheap ones", async () => {
  const lattices = [Int32Array.of(0, 1, 1, 0, 1, 3), Int32Array.of(0, 1, 2, 0, 1, 3)];
  expect(cheapestPairs(lattices, (pair) => (pair === 3 ? 1.5 : 1), await solver)).toEqual([3]);
  expect(cheapestPairs(lattices, (pair) => (pair === 3 ? 2.5 : 1), await solver)).toEqual([1, 2]);
});

test("ip finds the one letter that explains every word", async () => {
  const corpus = await alignedWith("ip", "ak\tk\nkb\tk\nckd\tk\n");
  expect([0, 1, 2].map((example) => shown(corpus, example))).toEqual(["a: k:k", "k:k b:", "c: k:k d:"]);
});

test("ip refuses a script of too many signs, and tells when the solver finds nothing", () => {
  const signs = Array.from({ length: 401 }, (_, i) => `${String.fromCodePoint(0x4e00 + i)}\tm a`).join("\n");
  expect(() => alignByFewestLinks(corpusOf(signs), () => new Set())).toThrow("up to 400 different letters");
  expect(() => alignByFewestLinks(corpusOf("ma\tm a"), () => new Set())).toThrow("ran out of time");
});
