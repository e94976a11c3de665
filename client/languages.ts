/** Which files are lexicons. The manifest says it once, for VS Code and for us. */
import { minimatch } from "minimatch";
import { contributes } from "../package.json";

export const languageIds = contributes.languages.map(({ id }) => id);

/** The language that a file's name gives it, for a file that VS Code does not let extensions see. */
export function languageOfFileName(name: string): string | undefined {
  return contributes.languages.find(({ extensions = [], filenames = [], filenamePatterns = [] }) =>
    [...filenames, ...filenamePatterns, ...extensions.map((extension) => `*${extension}`)].some((pattern) =>
      minimatch(name, pattern, { nocase: true }),
    ),
  )?.id;
}
