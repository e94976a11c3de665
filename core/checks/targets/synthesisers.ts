import { listed, number, shortened } from "../../support/wording";
import { firstCause, type Target } from "./target";

/** After lexicon.cc and the chapter on lexicons in Festival's manual. */
export const festivalTarget: Target = {
  id: "festival",
  title: "Festival",
  formats: ["festival"],
  fromArpabet: (symbol) => symbol.toLowerCase(),
  refusesEntry: ({ symbols }) =>
    firstCause([
      symbols.some((symbol) => /[()";]|^[',`]./.test(symbol)),
      "cannot read a phone with a bracket, quote or semicolon",
    ]),
  refusesBlock({ entries, line }, lexicon) {
    const previous = lexicon.blocks[0].text.trim() === "MNCL" ? lexicon.blockAt(line - 1).entries.at(-1) : undefined;
    const isEarly =
      previous && entries.some(({ headword }) => headword.toLowerCase() < previous.headword.toLowerCase());
    return firstCause([
      isEarly,
      "searches a compiled lexicon by halves, and would miss this word, which is out of order",
    ]);
  },
};

/** After "Quotas in Amazon Polly" and "Managing lexicons". */
export const pollyTarget = service("polly", "Amazon Polly", {
  alphabets: ["ipa", "x-sampa", "x-amazon-pinyin", "x-amazon-jyutping", "x-amazon-pron-kana", "x-amazon-yomigana"],
  mostCharacters: 40_000,
  longestPhoneme: 100,
  needsLanguage: true,
});

/** After "Pronunciation with SSML", on custom lexicons. */
export const azureTarget = service("azure", "Azure Speech", {
  alphabets: ["ipa", "sapi", "ups", "x-sampa", "x-microsoft-sapi", "x-microsoft-ups"],
  mostBytes: 100 * 1024,
  needsLanguage: true,
});

/** After "Pronunciation dictionaries". */
export const elevenLabsTarget = service("elevenlabs", "ElevenLabs", { alphabets: ["ipa", "cmu", "cmu-arpabet"] });

interface Limits {
  readonly alphabets: readonly string[];
  readonly mostCharacters?: number;
  readonly mostBytes?: number;
  readonly longestPhoneme?: number;
  readonly needsLanguage?: boolean;
}

/** A speech service, which takes PLS. */
function service(id: string, title: string, limits: Limits): Target {
  const {
    alphabets,
    mostCharacters = Infinity,
    mostBytes = Infinity,
    longestPhoneme = Infinity,
    needsLanguage,
  } = limits;
  return {
    id,
    title,
    formats: ["pls"],
    refusesBlock: ({ text }) =>
      firstCause([
        [...text.matchAll(/(?:phoneme|alias)\b[^<>]*>([^<>]*)<\//g)].some(
          ([, content]) => Array.from(content.trim()).length > longestPhoneme,
        ),
        `takes at most ${longestPhoneme} characters in a phoneme or an alias`,
      ]),
    refusesFile({ text }) {
      const root = /<(?:\w+:)?lexicon\b[^<>]*/.exec(text)?.[0] ?? "";
      const alphabet = /\salphabet\s*=\s*["']([^"']*)/.exec(root)?.[1] ?? "none";
      const [characters, bytes] = [
        text.replace(/[\uDC00-\uDFFF]/g, "").length,
        encodeURIComponent(text.replace(/\p{Cs}/gu, "?")).replace(/%../g, "_").length,
      ];
      const cases: [boolean, string][] = [
        [
          !alphabets.includes(alphabet.toLowerCase()),
          `takes the alphabets ${listed([...alphabets])}, and this file has ${shortened(alphabet)}`,
        ],
        [
          needsLanguage === true && !/\sxml:lang\s*=\s*["'][a-z]{2,3}(?<!und)\b/i.test(root),
          "needs the language in xml:lang, such as en-US",
        ],
        [!root.includes("http://www.w3.org/2005/01/pronunciation-lexicon"), "needs the namespace of PLS on <lexicon>"],
        [
          characters > mostCharacters,
          `takes at most ${number(mostCharacters)} characters, and this file has ${number(characters)}`,
        ],
        [
          bytes > mostBytes,
          `takes at most ${number(mostBytes / 1024)} KB, and this file has ${number(Math.ceil(bytes / 1024))} KB`,
        ],
      ];
      return cases.flatMap(([holds, cause]) => (holds ? cause : []));
    },
  };
}
