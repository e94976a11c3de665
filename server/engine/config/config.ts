import { existsSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve, sep } from "node:path";
import { Minimatch } from "minimatch";
import { isDraftPath } from "../drafts";
import { decode } from "../encoding";
import { aboutFile, readBytes } from "../files";
import { isFileName } from "../references";
import { isReviewedPath } from "../reviewed-file";
import { learnFromPath } from "./learn-from-path";
import { parseConfig } from "./parse";
import type { ConfigContent, LexiconSettings } from "./schema";

export const CONFIG_NAME = "phonolint.json";

/** One phonolint.json. It governs the files in and below its folder, as far as the next one. */
export class Config {
  readonly folder: string;
  readonly text: string;
  readonly content: ConfigContent;
  private readonly lexicons: readonly { patterns: readonly Minimatch[]; settings: LexiconSettings }[];

  /** The nearest one in or above the folder. Throws an `InputError` if it is faulty. */
  static above(folder: string): Config | undefined {
    const path = configPlaces(folder).find((place) => existsSync(place));
    return path === undefined ? undefined : new Config(path);
  }

  /** The one at this very path, if there is one. */
  static at(path: string): Config | undefined {
    return existsSync(path) ? new Config(path) : undefined;
  }

  private constructor(readonly path: string) {
    this.folder = dirname(path);
    this.text = aboutFile(path, () => decode(readBytes(path)).text);
    this.content = parseConfig(path, this.text);
    this.lexicons = (this.content.lexicons ?? []).map(({ files, ...settings }) => ({
      patterns: files.map(
        (glob) => new Minimatch(glob.replace(/^\.?\//, "").normalize(), { dot: true, nocomment: true, nonegate: true }),
      ),
      settings,
    }));
  }

  lists(path: string): boolean {
    return !isReviewedPath(path) && !isDraftPath(path) && this.matching(path).length > 0;
  }

  /** The files that it names come as absolute paths. */
  settingsOf(path: string): LexiconSettings {
    const { $schema, version, lexicons, ...defaults } = this.content;
    const settings = this.matching(path).reduce<LexiconSettings>(
      (earlier, later) => ({
        ...earlier,
        ...later,
        rules: { ...earlier.rules, ...later.rules },
        ...(later.houseRules && { houseRules: [...(earlier.houseRules ?? []), ...later.houseRules] }),
      }),
      defaults,
    );
    const located = (other: string): string => (isFileName(other) ? learnFromPath(this.folder, other) : other);
    const compareWith = settings.compareWith && { compareWith: settings.compareWith.map(located) };
    return {
      ...settings,
      learnFrom: settings.learnFrom?.map(located),
      ...compareWith,
      ...(settings.phoneList !== undefined && { phoneList: learnFromPath(this.folder, settings.phoneList) }),
    };
  }

  /** The files that exist and are listed, in a fixed order. */
  listedFiles(folder = this.folder): string[] {
    const children = aboutFile(folder, () => readdirSync(folder, { withFileTypes: true }));
    const found = children.flatMap((child) => {
      const path = join(folder, child.name);
      if (!child.isDirectory()) return child.name !== CONFIG_NAME && this.lists(path) ? [path] : [];
      const isForeign = [".git", "node_modules"].includes(child.name) || existsSync(join(path, CONFIG_NAME));
      return !isForeign && this.matching(path, true).length > 0 ? this.listedFiles(path) : [];
    });
    return found.sort();
  }

  /** With `asFolder`, the lexicons whose files may lie below the path. */
  private matching(path: string, asFolder = false): LexiconSettings[] {
    const name = globName(this.folder, path);
    return this.lexicons
      .filter(({ patterns }) => patterns.some((pattern) => pattern.match(name, asFolder)))
      .map(({ settings }) => settings);
  }
}

/** What the nearest phonolint.json says of a file, listed or not. */
export function settingsOf(path: string): LexiconSettings {
  return Config.above(dirname(path))?.settingsOf(path) ?? {};
}

/** Wherever a phonolint.json would govern the folder, nearest first. */
export function configPlaces(folder: string): string[] {
  const here = resolve(folder);
  return [join(here, CONFIG_NAME), ...(dirname(here) === here ? [] : configPlaces(dirname(here)))];
}

/** A path as patterns see it: with forward slashes, and composed, which macOS may not have it. */
export function globName(folder: string, path: string): string {
  return relative(folder, path).replaceAll(sep, "/").normalize();
}

/** The pattern that matches this name alone. */
export function literalPattern(name: string): string {
  return name.replace(/[\\*?[\]{}()]/g, "\\$&");
}
