import { existsSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import { phonesOfList, type PhoneList } from "../../core/lexicon/phone-list";
import { InputError } from "../../core/support/input-error";
import { decode } from "./encoding";
import { aboutFile, readBytes } from "./files";
import { isFileName } from "./references";

const KALDI_LISTS = ["nonsilence_phones.txt", "silence_phones.txt"];

/** The named list, or else the one that Kaldi or Sphinx keeps beside a lexicon. Kaldi's is in two files. */
export function phoneListPaths(lexicon: string | undefined, named: string | undefined): string[] {
  const first = named ?? (lexicon === undefined || !isFileName(lexicon) ? undefined : listBeside(lexicon));
  if (first === undefined) return [];
  const silences = join(dirname(first), KALDI_LISTS[1]);
  return basename(first) === KALDI_LISTS[0] && existsSync(silences) ? [first, silences] : [first];
}

export function readPhoneList(paths: readonly string[]): PhoneList | undefined {
  if (paths.length === 0) return undefined;
  const phones = paths.flatMap((path) => aboutFile(path, () => phonesOfList(decode(readBytes(path)).text)));
  if (phones.length === 0) throw new InputError(`${paths[0]}: The phone list is empty.`, { file: paths[0] });
  return { name: basename(paths[0]), phones };
}

function listBeside(lexicon: string): string | undefined {
  const sphinx = lexicon.replace(/\.dict?(\.gz)?$/, ".phone");
  const list =
    /^lexicon/.test(basename(lexicon)) && sphinx === lexicon ? join(dirname(lexicon), KALDI_LISTS[0]) : sphinx;
  return list !== lexicon && existsSync(list) ? list : undefined;
}
