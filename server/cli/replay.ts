import { readFileSync, statSync } from "node:fs";
import type { Store } from "../engine/cache/store";
import { userStore } from "../engine/cache/user-store";
import { settingsOf } from "../engine/config/config";
import { voiceOf } from "../engine/espeak";
import { MOST_BYTES } from "../engine/files";
import { settingsWith } from "../engine/open";
import { phoneListPaths } from "../engine/phone-list";
import { reviewedPath } from "../engine/reviewed-file";
import { settingsOfFlags, type LexiconOptions } from "./options";
import { note, print, transcriptOf, type Said } from "./terminal";

interface Outcome {
  readonly said: readonly Said[];
  readonly status: typeof process.exitCode;
}

/** Says again what the check said when all that it reads was last the same, without parsing; or else runs it. */
export async function replayOr(
  paths: readonly string[],
  options: LexiconOptions,
  check: () => Promise<void>,
): Promise<void> {
  const store = userStore();
  const key = store && keyOf(store, paths, options);
  if (!store || key === undefined) return check();
  const outcome = (await store.read(key)) as Outcome | undefined;
  if (outcome) {
    process.exitCode = outcome.status;
    for (const said of outcome.said) {
      if ("printed" in said) print(said.printed);
      else note(said.noted);
    }
    return;
  }
  const said = await transcriptOf(check);
  // A file may have been saved in the meantime.
  if (keyOf(store, paths, options) === key)
    await store.write(key, { said, status: process.exitCode } satisfies Outcome);
}

/** `undefined` if an input is faulty, which the check will put into words, or cannot be read twice. */
function keyOf(store: Store, paths: readonly string[], options: LexiconOptions): string | undefined {
  const contentOf = (path: string): string => {
    const stats = statSync(path, { throwIfNoEntry: false });
    if (!stats) return "";
    if (!stats.isFile() || stats.size > MOST_BYTES) throw new Error("not an ordinary lexicon");
    return store.keyOf(readFileSync(path));
  };
  try {
    const inputs = paths.map((path) => {
      const { learnFrom = [], compareWith = [], phoneList } = settingsWith(path, settingsOfFlags(options));
      const others = [...learnFrom, ...compareWith];
      if (others.some((other) => voiceOf(other) !== undefined)) throw new Error("eSpeak NG may have changed");
      const lexicons = [path, ...others].map((each) => [each, settingsOf(each), contentOf(each)]);
      return [lexicons, phoneListPaths(path, phoneList).map(contentOf), contentOf(reviewedPath(path))];
    });
    // The reporters look at these.
    const setting = [process.cwd(), process.env.GITHUB_WORKSPACE];
    return store.keyOf("outcome", JSON.stringify([inputs, { ...options, jobs: undefined }, setting]));
  } catch {
    return undefined;
  }
}
