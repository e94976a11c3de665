import { InputError } from "../../support/input-error";
import { listed, shortened } from "../../support/wording";

export const ROLES = ["word", "pronunciation", "tag", "probability"] as const;
export type Role = (typeof ROLES)[number];

/** What the user says of a table's columns or a record's keys: each by its number from 1, or by its name. */
export type Columns = Readonly<Partial<Record<Role, string | number>>>;

/** Names that headers and keys have. Of two names for the word, that of the earlier pattern is taken. */
const NAMES: readonly (readonly [Role, RegExp])[] = [
  ["word", /^(head ?word|word( ?form)?|ortho(graph(y|ic)( form)?)?|graphemes?|spelling|form|wort|mot|palabra)s?$/],
  ["word", /^(lemma|lexeme|char(acter)?|entry|term|token|text|phrase|hanzi|kanji|surface|written)s?$/],
  [
    "pronunciation",
    /(^| )(pron(unciation|ounciation|onciation|s)?s?|ipa|phon(e|eme|etic|emic|ology)?s?|transcri(ption|pt)s?|x? ?sampa|arpa(bet)?|jyutping|pinyin|readings?|kana|aussprache)( ?\d)?($| (?!rank|count|len|freq|prob|type|source|id))/,
  ],
  ["tag", /^(u?pos|tag|part of speech|word class|role)$/],
  ["probability", /^(prob|probability)$/],
];

/** `undefined` for a name that says nothing. A lower rank is a surer name. */
export function roleOfName(name: string): { role: Role; rank: number } | undefined {
  const plain = name
    .replace(/(?<=[a-z])(?=[A-Z])/g, " ")
    .toLowerCase()
    .replace(/[^\p{L}\d]+/gu, " ")
    .trim();
  const rank = plain.length > 40 ? -1 : NAMES.findIndex(([, pattern]) => pattern.test(plain));
  return rank < 0 ? undefined : { role: NAMES[rank][0], rank };
}

/** Reads `word=2,pronunciation=ipa`. */
export function parseColumns(text: string): Columns {
  const pairs = text.split(",").map((part) => {
    const [, role = "", column = ""] = /^\s*(\w+)\s*=\s*(\S.*?)\s*$/.exec(part) ?? [];
    if (ROLES.some((known) => known === role)) return [role, column] as const;
    throw new InputError(
      `"${shortened(part)}" names no column. Write word=2,pronunciation=ipa, with any of ${listed([...ROLES])}.`,
    );
  });
  return Object.fromEntries(pairs);
}

/** Where the user's columns stand among these names, from 0. */
export function locateColumns(columns: Columns, names: readonly string[]): Partial<Record<Role, number>> {
  const located = Object.entries(columns).map(([role, column]) => {
    const named = names.findIndex((name) => name.toLowerCase() === String(column).toLowerCase());
    const index = /^\d+$/.test(String(column)) ? Number(column) - 1 : named;
    if (index >= 0 && index < names.length) return [role, index] as const;
    const first = listed(names.slice(0, 12).map((name) => `"${shortened(name)}"`));
    throw new InputError(
      `There is no column ${shortened(String(column))} for the ${role}. The first row has ${first}.`,
    );
  });
  if (new Set(located.map(([, index]) => index)).size < located.length)
    throw new InputError("One column is named for two things.");
  return Object.fromEntries(located);
}
