import { Analysis } from "../../analysis/analysis";
import type { Prediction } from "../../learners/predict";
import type { Pronouncer } from "../../learners/trained";
import { LearnedTranslation } from "../../learners/translation";
import { translatedInto } from "../../lexicon/own-symbols";
import { ipa } from "../../phones/ipa";
import { LEAST_TO_JUDGE } from "../../ranking/model-data";
import { wordKey } from "../../support/text";
import { Compounds } from "./compounds";
import { Endings } from "./endings";
import { Initials } from "./initials";
import {
  massOf,
  mixed,
  pooled,
  weighted,
  withOpinions,
  type CandidateSource,
  type SourcedPrediction,
  withParts,
} from "./mixture";
import { wordsFor } from "./numbers";
import { apostropheForms, inUsualLetters, plainlyTyped } from "./typography";
import { Vocabulary } from "./vocabulary";

/** So many of the model's candidates are weighed, whatever is asked for, so that the best does not depend on that. */
const WEIGHED = 8;
const MOST_PARTS = 24;
/** A character that this share of words has is one of the lexicon's letters. */
const COMMON = 0.02;
/** A number with the ending of an ordinal, a run of letters, or one sign. Punctuation between them is silent. */
const PART =
  /\d+(?:[.,]\d+)*(?:\p{Ll}{1,2}(?!\p{L}))?|(?:\p{L}\.){2,}|\p{Lu}{2,}(?=\p{Lu}\p{Ll}{2})|[\p{L}\p{M}'’ʼ\u200C\u200D]+|[^\s\-_./,:;!?"“”()]/gu;
/** A synthesiser's word counts for this much beside a lexicon that is too small to be judged, and beside a larger one. */
const VOICE = { small: 0.6, large: 0.15 };

export interface Answer {
  /** Best first. */
  readonly predictions: readonly SourcedPrediction[];
  /** Why there are none. */
  readonly obstacle?: string;
}

/** What a pronouncer knows beside the listed words. */
export interface Predictors {
  readonly predict: Pronouncer;
  readonly translations?: readonly LearnedTranslation[];
}

export const TOO_LITTLE = { predictions: [], obstacle: "there is too little to learn from" };

/** Says any word: as it is listed, by its listed parts, by its letters, and by the model. */
export class WordPronouncer {
  predictors: Predictors = { predict: () => TOO_LITTLE };
  /** For a caller that asks about each word twice, and does not edit the lexicon in between. */
  remembered?: Map<string, readonly Prediction[]>;
  private readonly vocabulary: Vocabulary;
  private readonly endings: Endings;
  private readonly compounds: Compounds;
  private readonly initials: Initials;

  constructor(analysis: Analysis) {
    this.vocabulary = new Vocabulary(analysis);
    this.endings = new Endings(this.vocabulary);
    this.compounds = new Compounds(this.vocabulary);
    this.initials = new Initials(this.vocabulary);
  }

  /** The pronunciations of the word or of a typographic variant of it. */
  listed(word: string): SourcedPrediction[] {
    const first = (forms: readonly string[]): (readonly string[])[] | undefined =>
      forms.map((form) => this.vocabulary.pronunciations(form)).find((found) => found.length > 0);
    const plain = plainlyTyped(word);
    const found = first([word, ...apostropheForms(plain)]) ?? first([inUsualLetters(plain, this.vocabulary)]) ?? [];
    return found.map((symbols) => ({ symbols, probability: 1, source: "listed" }));
  }

  /** As if the word itself were not listed. */
  predict(typed: string, count: number): Answer {
    const word = inUsualLetters(plainlyTyped(typed), this.vocabulary);
    const parts = this.partsOf(word);
    const isSimple = parts.length === 1 && parts[0] === word && /\p{L}/u.test(word) && !/^\d/.test(word);
    const { predictions, obstacle } = isSimple ? this.simple(word, count) : this.composite(parts);
    const opinions = (this.predictors.translations ?? []).map((translation) => {
      const variants = translation.of(typed, WEIGHED);
      return from("model", pooled(weighted(variants.flat(), 1 / variants.length)));
    });
    const weighed = withOpinions(predictions, opinions, this.vocabulary.lexicon.notation);
    return weighed.length > 0 ? { predictions: weighed.slice(0, count) } : { predictions: [], obstacle };
  }

  /** Signs that the lexicon spells with, such as tone digits or a colon for length, part nothing. */
  private partsOf(word: string): string[] {
    const isLetter = (character: string): boolean =>
      !/[\s-]/.test(character) && this.vocabulary.shareWith(character) >= COMMON;
    const signs = word.match(/[^\p{L}\p{M}'’ʼ\u200C\u200D]/gu) ?? [];
    if (signs.length > 0 && signs.every(isLetter) && /\p{L}/u.test(word) && !/^\d/.test(word)) return [word];
    const isListed = (part: string): boolean => part !== word && this.vocabulary.pronunciations(part).length > 0;
    return (word.match(PART) ?? []).flatMap((part) =>
      isListed(part) ? part : part.split(/(?<=\p{Ll})(?<!^\p{Lu}\p{Ll})(?=\p{Lu}\p{L})/u),
    );
  }

  private simple(word: string, count = 1): Answer {
    const { predictions, obstacle } = this.predictors.predict(word, Math.max(count, WEIGHED));
    const byModel = this.withVoice(word, from("model", predictions));
    const asWord = withParts(byModel, from("parts", this.byParts(word)));
    return { predictions: mixed(from("letters", this.spelledOut(word, predictions)), asWord), obstacle };
  }

  private byParts(word: string): readonly Prediction[] {
    const known = this.remembered?.get(word);
    if (known) return known;
    const [inflected, compound] = [this.endings.predict(word), this.compounds.predict(word)];
    const likelier = massOf(compound) > massOf(inflected) ? compound : inflected;
    this.remembered?.set(word, likelier);
    return likelier;
  }

  /** Initials may have an ending, as in GPUs. */
  private spelledOut(word: string, asWord: readonly Prediction[]): Prediction[] {
    const [, capitals, ending] = /^(\p{Lu}{2,4})(['’]?\p{Ll}{1,2}|['’]\p{Lu})$/u.exec(word) ?? [];
    if (!capitals) return this.initials.predict(word, asWord.at(0)?.symbols);
    const stem = this.listed(capitals).length > 0 ? undefined : this.simple(capitals).predictions.at(0);
    if (stem?.source !== "letters") return [];
    // The change of case shows that this is an ending, so only its sound is in doubt.
    const inflected = this.endings.inflect("", stem.symbols, wordKey(ending));
    return weighted(inflected, stem.probability / massOf(inflected));
  }

  private withVoice(word: string, byModel: readonly SourcedPrediction[]): SourcedPrediction[] {
    const { lexicon } = this.vocabulary;
    const said = lexicon.options.voice?.say(word) ?? [];
    const own = lexicon.notation.phoneSet ?? (lexicon.entryCount === 0 ? ipa : undefined);
    if (said.length === 0 || !own || own.hasSyllables) return [...byModel];
    const probability = this.vocabulary.entries.length < LEAST_TO_JUDGE ? VOICE.small : VOICE.large;
    return mixed([{ symbols: translatedInto(lexicon, said, ipa, own), probability, source: "model" }], byModel);
  }

  private composite(parts: readonly string[]): Answer {
    if (parts.length === 0) return { predictions: [], obstacle: "it has no letters" };
    if (parts.length > MOST_PARTS) return { predictions: [], obstacle: `it has more than ${MOST_PARTS} parts` };
    // Two capitals beside a sign, a number or small letters are initials, even if they also spell a word.
    const hasSign = parts.some((part) => !/^\p{Lu}+$/u.test(part));
    let joined: SourcedPrediction[] = [{ symbols: [], probability: 1, source: "letters" }];
    for (const part of parts) {
      const { predictions: asWord, obstacle } = this.part(part);
      const isInitials = hasSign && /^\p{Lu}{2}$/u.test(part);
      const predictions = isInitials
        ? mixed(from("letters", weighted(this.initials.predict(`${part}.`, undefined), 0.8)), asWord)
        : asWord;
      if (predictions.length === 0) return { predictions, obstacle };
      const longer = joined.flatMap((start) =>
        predictions.map(({ symbols, probability, source }): SourcedPrediction => ({
          symbols: [...start.symbols, ...symbols],
          probability: start.probability * probability,
          source: start.source === "letters" && source === "letters" ? "letters" : "parts",
        })),
      );
      joined = pooled(longer).slice(0, WEIGHED);
    }
    return { predictions: weighted(joined, 0.97) };
  }

  private part(part: string): Answer {
    const name = /^\p{L}$/u.test(part) ? this.initials.nameOf(part) : undefined;
    if (name) return { predictions: [{ symbols: name, probability: 1, source: "letters" }] };
    const listed = this.listed(part);
    // The first variant is the usual one.
    if (listed.length > 0)
      return {
        predictions: listed.map((each, i) => ({
          ...each,
          probability: listed.length === 1 ? 1 : i === 0 ? 0.7 : 0.3 / (listed.length - 1),
        })),
      };
    if (/^[\p{L}\p{M}'’ʼ]/u.test(part)) return this.simple(part);
    const [, digits, ending] = /^([\d.,]+)(\p{Ll}+)$/u.exec(part) ?? [];
    const said = wordsFor(part, this.vocabulary.lexicon.options);
    // The letters after a number are an ordinal's only if its word ends in them.
    if (digits && !("words" in said && said.words.endsWith(ending))) return this.composite([digits, ending]);
    if ("obstacle" in said) return { predictions: [], obstacle: said.obstacle };
    return this.composite(said.words.match(/[\p{L}\p{M}'’]+/gu) ?? []);
  }
}

function from(source: CandidateSource, predictions: readonly Prediction[]): SourcedPrediction[] {
  return predictions.map(({ symbols, probability }) => ({ symbols, probability, source }));
}
