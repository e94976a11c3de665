import { readFileSync } from "node:fs";
import { Lexicon } from "../../../core/lexicon/lexicon";
import { tsvRows } from "../../support/cli";
import { requireData } from "../../support/data";
import { toyLexicon } from "../../support/toy-language";

export interface Source {
  readonly name: string;
  /** Lexicons of one language are left out of a fit together. */
  readonly language: string;
  read(): Lexicon;
  /** Of one that has labels: its second opinions, as paths under the data folder or voices. */
  readonly compareWith?: readonly string[];
}

const text = (path: string, encoding: BufferEncoding = "utf8") => readFileSync(requireData(path), encoding);

function sigmorphon(name: string): Source {
  const lines = () =>
    ["train", "dev", "test"].flatMap((part) => text(`data/sigmorphon2021/${name}_${part}.tsv`).trim().split("\n"));
  const language = { eng_us: "English", fre: "French" }[name] ?? name;
  return { name, language, read: () => new Lexicon(lines().sort().join("\n")) };
}

function wikipron(name: string, language: string, voice: string): Source {
  return {
    name,
    language,
    read: () => new Lexicon(text(`data/proof-read/${name}.tsv`)),
    compareWith: [`espeak:${voice}`],
  };
}

function sample(name: string): Source {
  const language = name === "britfone.csv" ? "English" : name;
  return { name, language, read: () => new Lexicon(text(`samples/${name}`)) };
}

/** No public lexicon is free of exceptions, but those made by rule are, and in them one exception is telling. */
function regular(size: number): Source {
  return { name: `regular-${size}`, language: "regular", read: () => new Lexicon(toyLexicon(size, size)) };
}

export const sources: readonly Source[] = [
  {
    name: "cmudict",
    language: "English",
    read: () => new Lexicon(text("data/cmudict/cmudict-0.7b", "latin1")),
    compareWith: ["data/second/mfa-english-us.dict", "data/second/wikipron-eng-us.tsv", "espeak:en-us"],
  },
  wikipron("deu", "German", "de"),
  wikipron("fra", "French", "fr"),
  wikipron("spa", "Spanish", "es"),
  { name: "icelandic", language: "Icelandic", read: () => new Lexicon(text("data/corrections/icelandic/lexicon.tsv")) },
  ..."eng_us dut fre kor bul jpn_hira gre ita wel_sw lav khm".split(" ").map(sigmorphon),
  ..."britfone.csv mfa-hausa.dict wikipron-hin.tsv google-bn-lexicon.tsv ipa-dict-sv.txt ipa-dict-yue.txt translit-en-ru.tsv"
    .split(" ")
    .map(sample),
  ...[600, 1500, 4000].map(regular),
];

export function sourceNamed(name: string): Source {
  // An old version, without stress, of which only the corrections are of use.
  const read = () => new Lexicon(text("data/corrections/cmudict-0.6d/lexicon.tsv"));
  return [...sources, { name: "cmudict-0.6d", language: "English", read }].filter((source) => source.name === name)[0];
}

/** What a lexicon's maintainers later changed: each word with its old symbols and its new. */
export function correctionsOf(folder: string): { headword: string; former: string[]; symbols: string[] }[] {
  return tsvRows(text(`data/corrections/${folder}/corrections.tsv`))
    .slice(1)
    .map(([, headword, former, symbols]) => ({ headword, former: former.split(" "), symbols: symbols.split(" ") }));
}

/** Those with random blocks that were read in full, and those whose edits are studied. */
export const PROOF_READ = ["cmudict", "deu", "fra"];
export const CHANGED = ["cmudict", "cmudict-0.6d", "icelandic", "dut", "fre"];
