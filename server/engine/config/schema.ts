/** The shape of phonolint.json, declared once: files are validated against it, and the JSON schema is made from it. */
import * as v from "valibot";
import { rules } from "../../../core/checks";
import { LEVELS } from "../../../core/checks/levels";
import { targets } from "../../../core/checks/targets";
import { formats } from "../../../core/formats";
import { learners } from "../../../core/learners";
import { phoneSets } from "../../../core/phones";
import { parseRule } from "../../../core/phones/patterns/parse";
import { InputError } from "../../../core/support/input-error";
import { wordMatcher } from "../../../core/support/word-pattern";
import { listed } from "../../../core/support/wording";
import { isEncoding } from "../encoding";

export const CONFIG_VERSION = 1;

type Described<Schema extends v.GenericSchema> = v.SchemaWithPipe<
  readonly [Schema, v.DescriptionAction<v.InferOutput<Schema>, string>]
>;

function setting<Schema extends v.GenericSchema>(
  description: string,
  schema: Schema,
): v.OptionalSchema<Described<Schema>, undefined> {
  return v.optional(v.pipe(schema, v.description(description)));
}

function oneOf<const Name extends string>(names: readonly Name[]): v.GenericSchema<Name> {
  return v.picklist(names, `must be ${listed(names, "or")}`);
}

/** A misspelt key is refused, since it would otherwise do nothing in silence. */
function object<const Entries extends v.ObjectEntries>(
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected }) => {
    if (expected === "Object") return "must be an object, in { }";
    return expected === "never" ? `is unknown. Known here are ${listed(Object.keys(entries))}` : "is missing";
  });
}

/** Passes on what the parser says is wrong. */
function parsedBy(parse: (source: string) => unknown): v.CheckAction<string, v.ErrorMessage<v.CheckIssue<string>>> {
  const faultOf = (source: string): string | undefined => {
    try {
      parse(source);
      return undefined;
    } catch (error) {
      if (error instanceof InputError) return error.message;
      throw error;
    }
  };
  return v.check(
    (source) => faultOf(source) === undefined,
    ({ input }) => `is faulty. ${faultOf(input) ?? ""}`,
  );
}

const FRACTION = "must be a number from 0 to 1";
const text = v.pipe(v.string("must be a string"), v.nonEmpty("must not be empty"));
const texts = v.array(text, "must be a list of strings, in [ ]");

export const LANGUAGE_TAG = /^[a-zA-Z]{2,3}([-_][a-zA-Z\d]{1,8})*$/;
const column = v.optional(
  v.union([text, v.pipe(v.number(), v.integer(), v.minValue(1))], "must be a number from 1, or a name"),
);
const COLUMNS = 'must be as in {"word": 2, "pronunciation": "ipa"}, or "word=2,pronunciation=ipa"';

const settings = {
  format: setting("The lexicon's format. By default it is detected.", oneOf(formats.map(({ id }) => id))),
  encoding: setting(
    "The lexicon's encoding, such as utf-8, latin1, windows-1250 or shift_jis. By default it is detected.",
    v.pipe(text, v.check(isEncoding, "must be an encoding, such as utf-8, latin1, windows-1250 or shift_jis")),
  ),
  phoneSet: setting("The lexicon's phone set. By default it is detected.", oneOf(phoneSets.map(({ id }) => id))),
  columns: setting(
    "Which column or key holds the word, pronunciation, tag or probability: by number from 1, or by name. By default it is detected.",
    v.union(
      [
        object({ word: column, pronunciation: column, tag: column, probability: column }),
        v.pipe(text, v.regex(/^\s*(word|pronunciation|tag|probability)\s*=/, COLUMNS)),
      ],
      COLUMNS,
    ),
  ),
  phoneList: setting(
    "A file of the only phones allowed, relative to this file: a plain list, or Kaldi's, Sphinx's or MFA's own.",
    text,
  ),
  target: setting(
    "The tool that loads the lexicon. What it would refuse or misread is reported.",
    oneOf(targets.map(({ id }) => id)),
  ),
  language: setting(
    "The lexicon's language, such as en or de-AT, for number words and a voice.",
    v.pipe(text, v.regex(LANGUAGE_TAG, "must be a tag such as en or de-AT")),
  ),
  threshold: setting(
    "Report an entry when its estimated chance of being wrong is at least this.",
    v.pipe(v.number(FRACTION), v.minValue(0, FRACTION), v.maxValue(1, FRACTION)),
  ),
  rules: setting(
    "The level of each rule's findings, or off.",
    object(Object.fromEntries(rules.map(({ name, summary }) => [name, setting(summary, oneOf(LEVELS))]))),
  ),
  learnFrom: setting(
    "Lexicons to learn from and look words up in, relative to this file. They are not checked.",
    texts,
  ),
  compareWith: setting(
    "Second opinions: other lexicons of the language in any format and phone set, relative to this file, or espeak:VOICE.",
    texts,
  ),
  houseRules: setting(
    "Rewrites that no entry may need, such as Z -> S / [voiceless] _ #. Each is reported as house-rule, with the rewrite as its fix.",
    v.array(
      object({
        rule: v.pipe(text, parsedBy(parseRule), v.description("A -> B, or A -> B / LEFT _ RIGHT.")),
        word: setting(
          "A regular expression for the words that the rule holds for.",
          v.pipe(text, parsedBy(wordMatcher)),
        ),
        message: setting("What a finding says.", text),
      }),
      "must be a list, in [ ]",
    ),
  ),
  thorough: setting("Also weigh the evidence that takes minutes to learn.", v.boolean("must be true or false")),
  learners: setting(
    "The learners whose reasons the hover and explain show. By default, default-refine.",
    v.array(oneOf(learners.map(({ name }) => name)), "must be a list of learners, in [ ]"),
  ),
};

export const settingsSchema = object(settings);

const lexicon = object({
  files: v.pipe(texts, v.description("Glob patterns, relative to this file, such as dictionaries/**/*.tsv.")),
  ...settings,
});

export const configSchema = object({
  $schema: v.optional(text),
  version: v.pipe(
    v.literal(CONFIG_VERSION, `must be ${CONFIG_VERSION}. A later version needs a newer phonolint`),
    v.description("The version of this file's layout."),
  ),
  ...settings,
  lexicons: setting(
    "Which files are lexicons, and their own settings. Of several that match a file, the later wins.",
    v.array(lexicon, "must be a list, in [ ]"),
  ),
});

export type ConfigContent = v.InferOutput<typeof configSchema>;
export type LexiconSettings = Omit<v.InferOutput<typeof lexicon>, "files">;
