import { Analysis } from "../../analysis/analysis";
import { apostropheForms, plainlyTyped } from "../pronounce/typography";
import { Vocabulary } from "../pronounce/vocabulary";

const UNSPACED_SCRIPT = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** Letters and digits, with the marks that may stand inside a word. */
const WORD =
  /['’]?[\p{L}\p{N}](?:[\p{L}\p{M}\p{N}]|[\u200C\u200D]|['’ʼ&-](?=[\p{L}\p{N}])|(?<=\d)[.,](?=\d)|(?<=(?<!\p{L})\p{L})\.(?=\p{L}(?!\p{L}))){0,500}['’.]?/gu;
const LONGEST_UNSPACED_WORD = 12;

/** Divides text into words as one lexicon spells them. */
export class Tokenizer {
  private readonly vocabulary: Vocabulary;

  constructor(analysis: Analysis) {
    this.vocabulary = new Vocabulary(analysis);
  }

  /** Whatever its case and its kind of apostrophe. */
  isListed(word: string): boolean {
    return apostropheForms(word).some((form) => this.vocabulary.analysis.lookUp(form).length > 0);
  }

  /** `token` is what stands between two spaces. */
  wordsOf(token: string): string[] {
    const plain = plainlyTyped(token);
    if (/^(https?:|www\.)/.test(plain)) return [];
    return (plain.match(WORD) ?? []).flatMap((word) => this.divided(this.trimmed(word)));
  }

  /** An apostrophe or a full stop at the edge is punctuation, unless the lexicon lists the word only with it. */
  private trimmed(word: string): string {
    const bare = word.replace(/^['’]|['’.]$/g, "");
    if (/^(\p{L}\.){2,}$/u.test(word)) return this.isListed(bare) && !this.isListed(word) ? bare : word;
    if (bare === word) return word;
    return (
      [bare, word.replace(/\.$/, ""), word.replace(/['’.]$/, ""), word].find((form) => this.isListed(form)) ?? bare
    );
  }

  private divided(word: string): string[] {
    if (this.isListed(word)) return [word];
    if (UNSPACED_SCRIPT.test(word)) return this.longestMatches(word);
    if (word.includes("-") && this.vocabulary.shareWith("-") === 0)
      return word.split("-").flatMap((part) => this.divided(part));
    // A lexicon that lists l' or 's as a word takes it for one.
    const [, before, apostrophe, after] = /^(\p{L}+)(['’])(\p{L}.*)$/u.exec(word) ?? [];
    if (!before) return [word];
    if (before.length <= after.length && this.isListed(before + apostrophe))
      return [before + apostrophe, ...this.divided(after)];
    const keepsApostrophes = this.vocabulary.shareWith("'") + this.vocabulary.shareWith("’") > 0.005;
    return !keepsApostrophes && this.isListed(apostrophe + after) ? [before, apostrophe + after] : [word];
  }

  /** A run of characters that start no listed word is one word. */
  private longestMatches(text: string): string[] {
    const characters = text.match(/\P{M}\p{M}*/gu) ?? [];
    const words: string[] = [];
    let unknown = "";
    for (let at = 0, length; at < characters.length; at += length || 1) {
      length = Math.min(LONGEST_UNSPACED_WORD, characters.length - at);
      while (length > 0 && !this.isListed(characters.slice(at, at + length).join(""))) length--;
      if (length > 0) words.push(unknown, characters.slice(at, at + length).join(""));
      unknown = length > 0 ? "" : unknown + characters[at];
    }
    return [...words, unknown].filter(Boolean);
  }
}
