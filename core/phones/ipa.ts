import { featuresOf } from "./features";
import type { PhoneSet, Sound } from "./phone-set";

/** Whole lexicons write stress with ASCII; `look-alike` reports a file that mixes the two. */
const STRESS: Readonly<Record<string, 1 | 2 | undefined>> = { ˈ: 1, "'": 1, "’": 1, ˌ: 2, ",": 2 };
const BOUNDARY = /^[.‿|‖#-]$/;
const TONE = /^[˥-˩⁰¹²³⁴-⁹0-9ꜛꜜ↗↘⁻]+$/;
/** Tone letters, raised digits, and the accents for level and contour tones. */
const JOINED_TONE = /[˥-˩⁰¹²³⁴-⁹]|[\u0300-\u0302\u0304\u030B\u030C\u030F]|[\u1DC4-\u1DC9]/g;
/** Lexicons that are divided by program have the odd diacritic standing alone. */
const DIACRITICS = /^[\p{Lm}\p{M}˞:]+$/u;

export const ipa: PhoneSet = {
  id: "ipa",
  title: "IPA",
  signature: { coverage: 0.8, telltale: /[^ -~ˈˌ]/ },
  sound(symbol): Sound | undefined {
    const stress = STRESS[symbol[0]];
    if (stress && symbol.length === 1) return { kind: "stress", base: symbol, stress };
    if (BOUNDARY.test(symbol)) return { kind: "boundary", base: symbol, ipa: symbol };
    if (TONE.test(symbol.replace("ˀ", ""))) return { kind: "tone", base: symbol, tone: symbol, ipa: symbol };
    const phone = stress ? symbol.slice(1) : symbol;
    const features = featuresOf(phone);
    if (!features && !DIACRITICS.test(phone)) return undefined;
    const decomposed = phone.normalize("NFD");
    const tone = features && decomposed.match(JOINED_TONE)?.join("");
    const base = tone ? decomposed.replace(JOINED_TONE, "").normalize("NFC") : phone;
    return { kind: "phone", base, stress, tone, ipa: phone, vowel: features?.syllabic ?? false };
  },
};
