import type { IntermediateForm } from "./intermediate-form";

const VOWELS = "aiueo";
/** Each consonant before the five vowels, as in Hepburn's romanisation. Kana that are not here stay whole. */
const ROWS: Readonly<Record<string, string>> = {
  "": "ア イ ウ エ オ",
  k: "カ キ ク ケ コ",
  g: "ガ ギ グ ゲ ゴ",
  s: "サ スィ ス セ ソ",
  z: "ザ ズィ ズ ゼ ゾ",
  sh: "シャ シ シュ シェ ショ",
  j: "ジャ ジ ジュ ジェ ジョ",
  t: "タ ティ トゥ テ ト",
  d: "ダ ディ ドゥ デ ド",
  ch: "チャ チ チュ チェ チョ",
  ts: "ツァ ツィ ツ ツェ ツォ",
  n: "ナ ニ ヌ ネ ノ",
  h: "ハ ヒ ホゥ ヘ ホ",
  f: "ファ フィ フ フェ フォ",
  b: "バ ビ ブ ベ ボ",
  p: "パ ピ プ ペ ポ",
  v: "ヴァ ヴィ ヴ ヴェ ヴォ",
  m: "マ ミ ム メ モ",
  y: "ヤ - ユ イェ ヨ",
  r: "ラ リ ル レ ロ",
  w: "ワ ウィ - ウェ ウォ",
};
/** Before a small ャ, ュ or ョ, the vowel of these is not said. */
const PALATALS = { k: "キ", g: "ギ", t: "テ", d: "デ", n: "ニ", h: "ヒ", f: "フ", b: "ビ", p: "ピ", m: "ミ", r: "リ" };
const GLIDES = { a: "ャ", u: "ュ", o: "ョ" };

const SYLLABLES: readonly (readonly [kana: string, parts: readonly string[]])[] = [
  ...Object.entries(ROWS).flatMap(([consonant, row]) =>
    row
      .split(" ")
      .flatMap((kana, i) => (kana === "-" ? [] : [[kana, [consonant, VOWELS[i]].filter(Boolean)] as const])),
  ),
  ...Object.entries(PALATALS).flatMap(([consonant, kana]) =>
    Object.entries(GLIDES).map(([vowel, small]) => [kana + small, [consonant, "y", vowel]] as const),
  ),
];
const PARTS = new Map(SYLLABLES);
const KANA = new Map(SYLLABLES.map(([kana, parts]) => [parts.join(" "), Array.from(kana)]));

/** A katakana syllable as its consonant and vowel, in Latin letters. */
export const katakana: IntermediateForm = {
  split: (syllable) => PARTS.get(syllable.normalize("NFC")),
  join: (parts) => KANA.get(parts.join(" ")),
  alone: (part) => part,
};
