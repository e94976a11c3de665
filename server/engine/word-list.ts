import { wordsOfList } from "../../core/features/pronounce/word-list";
import { decode } from "./encoding";
import { aboutFile, readBytes } from "./files";

/** `doubt` says what was guessed of the encoding. */
export function readWordList(path: string): { words: string[]; doubt?: string } {
  const { text, doubt } = aboutFile(path, () => decode(readBytes(path)));
  return { words: wordsOfList(text), doubt };
}
