import { looksEnglish } from "../../core/features/pronounce/english";
import { inPhonemes, type PhonemeTable } from "../../core/features/speak";
import { declaredLanguage } from "../../core/formats/pls";
import { Lexicon } from "../../core/lexicon/lexicon";
import { InputError } from "../../core/support/input-error";
import { Espeak } from "./espeak";

const VOWELS = Array.from("aeiouyAEIOUVYW@&03");
const CONSONANTS = Array.from("bcdfghjklmnpqrstvwxzBCDGHJLMNQRSTXZ?*");
const DOUBLE_CONSONANTS = ["tS", "dZ", "ts", "dz", "pF", "pf", "tS;", "dZ;", "ts.", "dz.", "RR", "**"];
const SIGNS = ["", ":", "~", "2", "#", ";", "^", ".", '"', "[", "h"];

const tables = new Map<string, Promise<PhonemeTable>>();

/** A pronunciation ready to be spoken. */
export interface Speech {
  /** In eSpeak's notation. */
  readonly phonemes: string;
  /** As a WAV file. */
  record(): Promise<Buffer>;
  /** On this machine. False if that fails. */
  play(): Promise<boolean>;
}

/** By the voice of the lexicon's language. */
export async function speechOf(lexicon: Lexicon, symbols: readonly string[]): Promise<Speech> {
  const espeak = voiceFor(lexicon);
  const table = tables.get(espeak.identity) ?? askForTable(espeak);
  tables.set(espeak.identity, table);
  const phonemes = inPhonemes(lexicon, symbols, await table, espeak.voice);
  const run = (args: readonly string[]): Promise<Buffer | undefined> =>
    espeak.run(["-s", "140", ...args], `[[${phonemes}]]`);
  return {
    phonemes,
    async record() {
      const wav = await run(["--stdout"]);
      if (!wav || wav.length < 44) throw new InputError("eSpeak NG could not speak this.");
      // It writes its header before it knows the length.
      wav.writeUInt32LE(wav.length - 8, 4);
      wav.writeUInt32LE(wav.length - 44, 40);
      return wav;
    },
    play: async () => (await run([])) !== undefined,
  };
}

function voiceFor(lexicon: Lexicon): Espeak {
  const declared = lexicon.options.language ?? declaredLanguage(lexicon.blocks)?.replace(/^und$/, "");
  const isAmerican = /^(arpabet|ephod|misaki)/.test(lexicon.notation.phoneSet?.id ?? "");
  const tag = (declared ?? "").toLowerCase().replaceAll("_", "-") || (looksEnglish(lexicon) ? "en" : "");
  if (tag === "")
    throw new InputError('To choose a voice, name the language with --language, or with "language" in phonolint.json.');
  try {
    return new Espeak(tag === "en" && isAmerican ? "en-us" : tag);
  } catch (error) {
    if (!tag.includes("-")) throw error;
    return new Espeak(tag.split("-")[0]);
  }
}

/** eSpeak NG does not list a voice's phonemes, so each likely name is tried between two others and read back. */
async function askForTable(espeak: Espeak): Promise<PhonemeTable> {
  const withSigns = (names: readonly string[]): string[] => SIGNS.flatMap((sign) => names.map((name) => name + sign));
  const diphthongs = VOWELS.flatMap((first) => Array.from("IUY@iu", (second) => first + second));
  const trials = [
    ...[...withSigns(VOWELS), ...diphthongs].map((name) => ({ name, input: `[[m|'${name}|m|a]]`, count: 4 })),
    ...[...withSigns(CONSONANTS), ...DOUBLE_CONSONANTS].map((name) => ({ name, input: `[[a|${name}|'a]]`, count: 3 })),
  ];
  const input = trials.map((trial) => `${trial.input}\n`).join("");
  const readBack = async (flag: string): Promise<string[][]> => {
    const output = await espeak.run(["-q", flag, "--sep= "], input);
    return (output?.toString() ?? "").split(/\r?\n/).map((line) =>
      line
        .replace(/[ˈˌ',\u200D]/g, "")
        .trim()
        .split(/ +/),
    );
  };
  const [echoes, sounds] = await Promise.all([readBack("-x"), readBack("--ipa")]);
  const table = new Map<string, string>();
  trials.forEach(({ name, count }, i) => {
    const ipa = sounds.at(i)?.at(1);
    if (ipa !== undefined && echoes.at(i)?.at(1) === name && echoes[i].length === count && !table.has(ipa))
      table.set(ipa, name);
  });
  return table;
}
