import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { buffer } from "node:stream/consumers";
import type { Example } from "../../core/align/corpus";
import type { ReadOptions } from "../../core/lexicon/lexicon";
import { InputError } from "../../core/support/input-error";
import { composed, wordKey } from "../../core/support/text";
import { shortened } from "../../core/support/wording";
import type { Store } from "./cache/store";
import { defaultJobs } from "./host";

/** Found on the PATH. No setting names it, so that opening a workspace cannot run a program of its choice. */
const PROGRAM = "espeak-ng";
const PREFIX = "espeak:";
const VOICE = /^\w[\w+-]*(\/\w[\w+-]*)*$/;
/** Anything else could end a clause or switch to phoneme input, and the answers would fall out of step. */
const SPEAKABLE = /^[\p{L}\p{N}][\p{L}\p{M}\p{N}'’ -]{0,80}$/u;
const IN_IPA = ["-q", "--ipa", "--sep= "];
const WORDS_A_RUN = 2000;

/** The voice that a name such as `espeak:en-us` stands for; `undefined` for the name of a file. */
export function voiceOf(name: string): string | undefined {
  return name.startsWith(PREFIX) ? name.slice(PREFIX.length) : undefined;
}

/** One voice of an installed eSpeak NG. It runs without a shell, and gets its text on standard input. */
export class Espeak {
  /** Its version and voice. */
  readonly identity: string;

  /** Throws an `InputError` if the program or the voice is missing. */
  constructor(readonly voice: string) {
    if (!VOICE.test(voice))
      throw new InputError(`"${shortened(voice)}" is not the name of a voice, such as en-us or de.`);
    const { error, stdout } = spawnSync(PROGRAM, ["--version"], { encoding: "utf8" });
    if (error) {
      throw new InputError(
        "eSpeak NG is not installed, or not on the PATH. Install the package espeak-ng, or get it from " +
          "https://github.com/espeak-ng/espeak-ng.",
      );
    }
    const trial = spawnSync(PROGRAM, ["-q", "-v", voice], { input: "" });
    if (trial.status !== 0) throw new InputError(`eSpeak NG has no voice "${voice}". "espeak-ng --voices" lists them.`);
    this.identity = `${stdout}${voice}`;
  }

  /** In IPA. A word that it cannot be asked about is left out. What it has said before comes from the store. */
  async pronounce(headwords: readonly string[], store?: Store, signal?: AbortSignal): Promise<Example[]> {
    // In a lexicon of capitals, every short word would be taken for initials.
    const isUpper = headwords.filter((word) => word === word.toUpperCase()).length > headwords.length / 2;
    const spoken = (headword: string): string => composed(isUpper ? headword.toLowerCase() : headword);
    const speakable = [...new Set(headwords)].filter((headword) => SPEAKABLE.test(headword));
    const key = store?.keyOf("espeak", this.identity) ?? "";
    const said = new Map(JSON.parse(((await store?.read(key)) as string | undefined) ?? "[]") as [string, string][]);
    const waiting = [...new Set(speakable.map(spoken))].filter((word) => !said.has(word));
    const isNew = waiting.length > 0;
    const work = async (): Promise<void> => {
      while (waiting.length > 0) await this.transcribe(waiting.splice(0, WORDS_A_RUN), said, signal);
    };
    await Promise.all(Array.from({ length: defaultJobs() }, work));
    if (isNew) await store?.write(key, JSON.stringify([...said]));
    return speakable
      .map((headword) => ({ headword, symbols: symbolsIn(said.get(spoken(headword)) ?? "") }))
      .filter(({ symbols }) => symbols.length > 0);
  }

  /** One word in IPA, at once. Empty if it cannot be asked about the word. */
  say(word: string): string[] {
    if (!SPEAKABLE.test(word)) return [];
    const { stdout } = spawnSync(PROGRAM, ["-b", "1", "-v", this.voice, ...IN_IPA], { input: word, encoding: "utf8" });
    return symbolsIn(stdout.replace(/\s+/g, " "));
  }

  /** What it writes to standard output. `undefined` if it fails, as it does on the odd word. */
  async run(args: readonly string[], input: string, signal?: AbortSignal): Promise<Buffer | undefined> {
    const child = spawn(PROGRAM, ["-b", "1", "-v", this.voice, ...args], { signal, stdio: ["pipe", "pipe", "ignore"] });
    child.stdin.on("error", () => undefined).end(input);
    const [output] = await Promise.all([buffer(child.stdout), once(child, "close")]);
    return child.exitCode === 0 ? output : undefined;
  }

  /** It answers each line with one. Where it does not, the words are asked in halves. */
  private async transcribe(words: readonly string[], said: Map<string, string>, signal?: AbortSignal): Promise<void> {
    const output = await this.run(IN_IPA, `${words.join("\n")}\n`, signal);
    const lines =
      output
        ?.toString()
        .replace(/\r?\n$/, "")
        .split(/\r?\n/) ?? [];
    if (lines.length === words.length) words.forEach((word, i) => said.set(word, lines[i]));
    else if (words.length === 1) said.set(words[0], lines.join(" "));
    else {
      await this.transcribe(words.slice(0, words.length >> 1), said, signal);
      await this.transcribe(words.slice(words.length >> 1), said, signal);
    }
  }
}

/** A voice for `learnFrom`, which remembers what it has said. */
export function guessingVoice(name: string): NonNullable<ReadOptions["voice"]> {
  const espeak = new Espeak(name);
  const said = new Map<string, string[]>();
  return {
    name,
    say(word) {
      // In capitals, every short word would be taken for initials.
      const key = wordKey(word);
      if (!said.has(key)) said.set(key, espeak.say(key));
      return said.get(key) ?? [];
    },
  };
}

/** Without the marks of a change of language, such as `(en)`, and of an unstressed word. */
function symbolsIn(line: string): string[] {
  return line
    .replace(/\([\w-]+\)|[-?\u200D]/g, "")
    .split(" ")
    .filter(Boolean);
}
