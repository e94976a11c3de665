import { createHash } from "node:crypto";
import { basename } from "node:path";
import { isSpokenWord } from "../../core/formats/fillers";
import type { Lexicon } from "../../core/lexicon/lexicon";
import { userStore } from "./cache/user-store";
import { Espeak } from "./espeak";
import { serializeExamples } from "./serialized-examples";
import type { OtherLexicon } from "./tasks";

/** A second opinion: another lexicon, or a voice of eSpeak NG. */
export interface Comparand {
  /** For messages. */
  readonly name: string;
  /** Equal for two that say the same. */
  readonly key: string;
  /** `words` are those that it will be asked about. */
  read(words: () => readonly string[], signal?: AbortSignal): Promise<OtherLexicon>;
}

export function lexiconComparand(path: string, lexicon: Lexicon): Comparand {
  const name = basename(path);
  const other = {
    examples: serializeExamples(lexicon.entries().filter(isSpokenWord)),
    phoneSet: lexicon.notation.phoneSet?.id,
  };
  const key = createHash("sha1").update(`${name}\0${other.phoneSet}\0`).update(other.examples).digest("hex");
  return { name, key, read: () => Promise.resolve(other) };
}

export function voiceComparand(voice: string, usesCache: boolean): Comparand {
  const espeak = new Espeak(voice);
  return {
    name: `eSpeak NG (${voice})`,
    key: espeak.identity,
    read: async (words, signal) => ({
      examples: serializeExamples(await espeak.pronounce(words(), usesCache ? userStore() : undefined, signal)),
      phoneSet: "ipa",
    }),
  };
}
