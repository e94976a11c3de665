import { Option } from "commander";
import { parsePinyin } from "../../core";
import { decode } from "../engine/encoding";
import { aboutFile, readBytes } from "../engine/files";
import { note } from "./terminal";

/** Its value is the table, which takes the aligner's place. */
export function pinyinOption(): Option {
  return new Option("--pinyin <file>", "align Chinese names by way of this table of characters and their pinyin")
    .conflicts("aligner")
    .argParser((path) =>
      aboutFile(path, () => {
        const { text, doubt } = decode(readBytes(path));
        if (doubt !== undefined) note(`${path}: ${doubt}`);
        return parsePinyin(text);
      }),
    );
}
