/** Which files are lexicons. The manifest says it once, for VS Code and for us. */
import { minimatch } from "minimatch";
import { contributes } from "../package.json";

const languages = contributes.languages.filter(({ id }) => id !== "g2p-rules");

export const languageIds = languages.map(({ id }) => id);

/** The language that a file's name gives it, for a file that VS Code does not let extensions see. */
export function languageOfFileName(name: string): string | undefined {
  return languages.find(({ extensions = [], filenames = [], filenamePatterns = [] }) =>
    [...filenames, ...filenamePatterns, ...extensions.map((extension) => `*${extension}`)].some((pattern) =>
      minimatch(name, pattern, { nocase: true }),
    ),
  )?.id;
}
