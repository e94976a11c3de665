import { featuresOf } from "./features";
import type { PhoneSet, Sound } from "./phone-set";
import { table } from "./table";

// Backslashes and backticks are X-SAMPA's own, so the tables write them as ¦ and ´.
const LETTERS = sampaTable(`a a b b c c d d e e f f g ɡ h h i i j j k k l l m m n n o o p p q q r r s s t t u u v v
  w w x x y y z z A ɑ B β C ç D ð E ɛ F ɱ G ɣ H ɥ I ɪ J ɲ K ɬ L ʎ M ɯ N ŋ O ɔ P ʋ Q ɒ R ʁ S ʃ T θ U ʊ V ʌ W ʍ X χ
  Y ʏ Z ʒ @ ə { æ } ʉ 1 ɨ 2 ø 3 ɜ 4 ɾ 5 ɫ 6 ɐ 7 ɤ 8 ɵ 9 œ & ɶ ? ʔ
  b_< ɓ d_< ɗ g_< ɠ J¦_< ʄ G¦_< ʛ d´ ɖ l´ ɭ n´ ɳ r´ ɽ s´ ʂ t´ ʈ z´ ʐ r¦´ ɻ @´ ɚ 3´ ɝ
  h¦ ɦ j¦ ʝ l¦ ɺ p¦ ɸ r¦ ɹ s¦ ɕ v¦ ʋ x¦ ɧ z¦ ʑ B¦ ʙ G¦ ɢ H¦ ʜ I¦ ᵻ J¦ ɟ K¦ ɮ L¦ ʟ M¦ ɰ N¦ ɴ O¦ ʘ R¦ ʀ U¦ ᵿ X¦ ħ
  @¦ ɘ 3¦ ɞ ?¦ ʕ <¦ ʢ >¦ ʡ !¦ ǃ |¦ ǀ |¦|¦ ǁ =¦ ǂ`);
const DIACRITICS = sampaTable(`: ː :¦ ˑ ´ ˞ ~ \u0303 _~ \u0303 = \u0329 _= \u0329 _j ʲ ' ʲ _h ʰ _w ʷ _G ˠ _?¦ ˤ _> ʼ
  _n ⁿ _l ˡ _0 \u0325 _v \u032C _^ \u032F _} \u031A _d \u032A _a \u033A _m \u033B _t \u0324 _k \u0330 _N \u033C
  _" \u0308 _x \u033D _+ \u031F _- \u0320 _r \u031D _o \u031E _A \u0318 _q \u0319 _O \u0339 _c \u031C _e \u0334
  _X \u0306 _ \u0361`);
const TONES = sampaTable("_T ˥ _H ˦ _M ˧ _L ˨ _B ˩ _R ˩˥ _F ˥˩ _/ ˩˥ _¦ ˥˩ ^ ꜛ ! ꜜ <R> ↗ </> ↗ <F> ↘ <¦> ↘");
const BOUNDARIES = sampaTable("| | || ‖ -¦ ‿");
const ALL = new Map([...LETTERS, ...DIACRITICS, ...TONES, ...BOUNDARIES]);

/** `'` is properly palatalisation, but before a phone it can only be stress. */
const STRESS: Readonly<Record<string, 1 | 2 | undefined>> = { '"': 1, "'": 1, "%": 2, ",": 2 };
/** Some lexicons number the tone or stress after the diacritic: `a_T0`. */
const TONE_AT_END = /(?:_[THMLBRF/\\])+\d?$|_[1-6]$|^(?:[!^]|<[RF/\\]>)$/;
const TO_IPA = longestFirst(ALL.keys());
const SPELLINGS = new Map([...ALL].reverse().map(([sampa, ipa]) => [ipa.normalize("NFD"), sampa]));
const FROM_IPA = longestFirst(SPELLINGS.keys());

export const xSampa: PhoneSet = {
  id: "x-sampa",
  title: "X-SAMPA",
  // Any Latin letter is X-SAMPA for something, so a few digraphs such as `sh` are enough to rule it out.
  signature: { coverage: 0.98, telltale: /[A-Z0-9@{}?_\\]/ },
  sound(symbol): Sound | undefined {
    const stress = STRESS[symbol[0]];
    if (stress && symbol.length === 1) return { kind: "stress", base: symbol, stress };
    if (/^([.#$|-]|\|\||-\\)$/.test(symbol)) return { kind: "boundary", base: symbol };
    const phone = stress ? symbol.slice(1) : symbol;
    const marks = TONE_AT_END.exec(phone)?.[0];
    const tone = marks?.replace(/_[A-Z/\\]|<.>|./g, (mark) => TONES.get(mark) ?? "⁰¹²³⁴⁵⁶⁷⁸⁹"[Number(mark)] ?? "");
    const base = phone.slice(0, phone.length - (marks?.length ?? 0));
    if (base === "") return { kind: "tone", base: symbol, tone, ipa: tone };
    const ipa = onePhone(base);
    if (ipa === undefined) return undefined;
    return { kind: "phone", base, stress, tone, ipa: ipa + (tone ?? ""), vowel: featuresOf(ipa)?.syllabic };
  },
};

/** `undefined` if X-SAMPA cannot write some part of the IPA. */
export function xSampaOf(ipa: string): string | undefined {
  return translate(ipa.normalize("NFD").replaceAll("g", "ɡ").replaceAll(":", "ː"), FROM_IPA, SPELLINGS);
}

/** The IPA of a letter, a diphthong or an affricate, with its diacritics. */
function onePhone(sampa: string): string | undefined {
  // `a1` is far likelier a vowel with a stress digit, in some other alphabet, than a diphthong.
  if (/[^_][12]$/.test(sampa)) return undefined;
  const ipa = LETTERS.has(sampa.match(TO_IPA)?.[0] ?? "") ? translate(sampa, TO_IPA, ALL) : undefined;
  const parts = featuresOf(ipa ?? "")?.parts;
  if (!ipa || !parts || parts.length > 3 || ipa.endsWith("\u0361")) return undefined;
  if (parts.length === 1 || ipa.includes("\u0361") || parts.every((part) => part.vowel)) return ipa;
  return /^(?:p\p{M}*f|[tdʈɖ]\p{M}*[szʃʒɕʑʂʐɬ])\P{Ll}*$/u.test(ipa) ? ipa : undefined;
}

function translate(text: string, pattern: RegExp, values: ReadonlyMap<string, string>): string | undefined {
  const pieces = text.match(pattern) ?? [];
  return pieces.join("") === text ? pieces.map((piece) => values.get(piece)).join("") : undefined;
}

function longestFirst(keys: Iterable<string>): RegExp {
  const sorted = [...keys].sort((a, b) => b.length - a.length);
  return new RegExp(sorted.map((key) => key.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&")).join("|"), "g");
}

function sampaTable(text: string): ReadonlyMap<string, string> {
  return table(text.replaceAll("¦", "\\").replaceAll("´", "`"));
}
