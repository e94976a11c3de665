import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { decode, encode } from "../../../server/engine/encoding";
import { findData, requireData } from "../../support/data";
import { surveyed } from "../../support/fixtures";

/** More than this on an untouched file is noise. */
const MOST_FINDINGS = 40;

/** The counts are those of the data's own notes. */
const FILES: [string, string, number][] = [
  ["samples/britfone.csv", "britfone", 16_205],
  ["samples/cmudict-0.4.txt", "cmudict", 5000],
  ["samples/cmudict-0.7a.txt", "cmudict", 5000],
  ["samples/cmudict.dict", "cmudict", 5000],
  ["samples/festival-jv.scm", "festival", 5000],
  ["samples/google-bn-lexicon.tsv", "tsv", 5000],
  ["samples/ipa-dict-sv.txt", "ipa-dict", 5165],
  ["samples/ipa-dict-yue.txt", "ipa-dict", 7168],
  ["samples/julius-railroad.dict", "julius", 90],
  ["samples/kaldi-chime1-lexicon.txt", "kaldi", 51],
  ["samples/mfa-english-probabilities.dict", "mfa", 344],
  ["samples/mfa-hausa.dict", "tsv", 7891],
  ["samples/sigmorphon2021-kor.tsv", "tsv", 8000],
  ["samples/sphinx-turtle.dic", "sphinx", 110],
  ["samples/texttotalk.pls", "pls", 254],
  ["samples/translit-en-ru.tsv", "tsv", 5000],
  ["samples/wikipron-hin.tsv", "tsv", 5000],
  ["samples/wikipron-urk.tsv", "wikipron", 682],
  ["samples/canclid-char.csv", "csv", 300],
  ["samples/canclid-phrase-fragment.csv", "csv", 300],
  ["samples/g2p-homographs.en", "psv", 300],
  ["samples/headtts-en-us.txt", "tsv", 294],
  ["samples/kanjium-accents.txt", "tsv", 240],
  ["samples/marytts-de.txt", "kaldi", 271],
  ["samples/misaki-us-gold.json", "json", 230],
  ["samples/nemo-es.dict", "sphinx", 299],
  ["samples/nemo-ipa-cmudict.txt", "cmudict", 295],
  ["samples/openutau-en-cpv.yaml", "yaml", 300],
  ["samples/phrase-pinyin-data.txt", "colon", 293],
  ["samples/pinyin-data.txt", "colon", 246],
  ["samples/rime-jyut6ping3-chars.dict.yaml", "rime", 300],
  ["samples/wiki-pronunciation-dict-en.json", "json", 263],
  ["data/cmudict/cmudict-0.7b", "cmudict", 134_373],
];

/** Folders whose files have one entry on every line, and another after a tilde. */
const TABLES = ["data/sigmorphon2021", "data/cmudict-split"]
  .flatMap((folder) => (findData(folder) ? readdirSync(requireData(folder)).map((name) => `${folder}/${name}`) : []))
  .concat("data/corrections/icelandic/lexicon.tsv", "data/corrections/cmudict-0.6d/lexicon.tsv")
  .filter((path) => path.endsWith(".tsv"));

function expectRead(path: string, format: string, entries: number) {
  const bytes = readFileSync(requireData(path));
  const decoded = decode(bytes);
  const analysis = surveyed(decoded.text);
  const { lexicon } = analysis;
  expect([lexicon.format.id, lexicon.entryCount]).toEqual([format, entries]);
  expect(encode(lexicon.text, decoded).equals(bytes)).toBe(true);
  expect(lexicon.blocks.flatMap((block) => block.problems).filter(({ trait }) => !trait?.includes("header"))).toEqual(
    [],
  );
  expect(analysis.findings().length).toBeLessThanOrEqual(MOST_FINDINGS);
}

test.for(FILES)("%s is %s, with %i entries", { timeout: 60_000 }, ([path, format, entries], { skip }) => {
  skip(!findData(path));
  expectRead(path, format, entries);
});

test.for(TABLES)("%s has an entry on each line", { timeout: 60_000 }, (path, { skip }) => {
  skip(!findData(path));
  expectRead(
    path,
    "tsv",
    readFileSync(requireData(path), "utf8")
      .trimEnd()
      .split(/\n| ~ /).length,
  );
});
