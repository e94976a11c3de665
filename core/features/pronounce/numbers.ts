import type { ReadOptions } from "../../lexicon/lexicon";
import { shortened } from "../../support/wording";

const CURRENCIES: Readonly<Record<string, string>> = { $: "USD", "€": "EUR", "£": "GBP", "¥": "JPY" };

/** The words for a number or a sign in the lexicon's language, or else why there are none. */
export function wordsFor(
  token: string,
  { language, numberWords }: ReadOptions,
): { words: string } | { obstacle: string } {
  const isNumber = /^\d/.test(token);
  const what = `‘${shortened(token)}’`;
  if (language === undefined)
    return { obstacle: `it has ${what}, and no language is named (--language) to say that in` };
  const words = isNumber ? numberIn(token, numberWords) : signIn(token, language.replaceAll("_", "-"));
  return words ? { words } : { obstacle: `there are no words for ${what} in ${language}` };
}

function numberIn(token: string, numberWords: ReadOptions["numberWords"]): string | undefined {
  const [, digits, ending] = /^([\d.,]+)(.*)$/.exec(token) ?? [];
  if (ending !== "") return numberWords?.(digits, true);
  // Zeros in front are said, so 007 goes digit by digit.
  if (/^0\d+$/.test(digits))
    return Array.from(digits, (digit) => numberWords?.(digit, false) ?? "")
      .join(" ")
      .trim();
  return numberWords?.(
    /^\d{1,3}([.,]\d{3})+$/.test(digits) ? digits.replace(/\D/g, "") : digits.replace(",", "."),
    false,
  );
}

/** From the locale data that JavaScript has. */
function signIn(sign: string, language: string): string | undefined {
  try {
    if (Intl.ListFormat.supportedLocalesOf(language).length === 0) return undefined;
    if (sign === "&") return new Intl.ListFormat(language).formatToParts(["a", "b"])[1].value.trim();
    const style =
      sign === "%"
        ? ({ style: "unit", unit: "percent", unitDisplay: "long" } as const)
        : sign in CURRENCIES && ({ style: "currency", currency: CURRENCIES[sign], currencyDisplay: "name" } as const);
    const name =
      style &&
      new Intl.NumberFormat(language, style).formatToParts(2).find(({ type }) => type === "unit" || type === "currency")
        ?.value;
    return name && /^[\p{L}\p{M} -]+$/u.test(name) ? name : undefined;
  } catch {
    // The tag is not well formed.
    return undefined;
  }
}
