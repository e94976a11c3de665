import { readFileSync } from "node:fs";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { requireData } from "../../support/data";
import { toyLexicon } from "../../support/toy-language";

export interface Source {
  readonly name: string;
  /** Versions of one lexicon share a group, and are left out of a fit together. */
  readonly group: string;
  read(): Lexicon;
  /** The later pronunciation of each corrected entry, by its line from 0. */
  corrections?(): Map<number, string[]>;
}

const text = (path: string, encoding: BufferEncoding = "utf8") => readFileSync(requireData(path), encoding);

function sigmorphon(name: string): Source {
  const lines = () =>
    ["train", "dev", "test"].flatMap((part) => text(`data/sigmorphon2021/${name}_${part}.tsv`).trim().split("\n"));
  return { name, group: name, read: () => new Lexicon(lines().sort().join("\n")) };
}

function corrected(name: string, group: string): Source {
  const rows = () =>
    text(`data/corrections/${name}/corrections.tsv`)
      .trim()
      .split("\n")
      .slice(1)
      .map((row) => row.split("\t"));
  return {
    name,
    group,
    read: () => new Lexicon(text(`data/corrections/${name}/lexicon.tsv`)),
    corrections: () => new Map(rows().map((row) => [Number(row[0]) - 1, row[3].split(" ")])),
  };
}

function sample(name: string): Source {
  return { name, group: name, read: () => new Lexicon(text(`samples/${name}`)) };
}

/** No public lexicon is free of exceptions, but those made by rule are, and in them one exception is telling. */
function regular(size: number): Source {
  return { name: `regular-${size}`, group: "regular", read: () => new Lexicon(toyLexicon(size, size)) };
}

export const sources: readonly Source[] = [
  { name: "cmudict-0.7b", group: "cmudict", read: () => new Lexicon(text("data/cmudict/cmudict-0.7b", "latin1")) },
  corrected("cmudict-0.6d", "cmudict"),
  corrected("icelandic", "icelandic"),
  ..."eng_us dut fre kor bul jpn_hira gre ita wel_sw lav khm".split(" ").map(sigmorphon),
  ..."britfone.csv mfa-hausa.dict wikipron-hin.tsv google-bn-lexicon.tsv ipa-dict-sv.txt ipa-dict-yue.txt translit-en-ru.tsv"
    .split(" ")
    .map(sample),
  ...[600, 1500, 4000].map(regular),
];

export function sourceNamed(name: string): Source {
  return sources.filter((source) => source.name === name)[0];
}
