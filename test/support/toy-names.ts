import { toyPronunciation, toyWords } from "./toy-language";

const [SOUNDS, CYRILLIC] = ["abdefiklmnoprsʃtu", "абдефиклмнопрсшту"];

/** Words of the toy language, each with its sounds in Cyrillic letters. */
export function toyNames(count: number): string[][] {
  const cyrillic = (sound: string): string => CYRILLIC[SOUNDS.indexOf(sound)];
  return toyWords(count).map((word) => [word, toyPronunciation(word).split(" ").map(cyrillic).join("")]);
}
