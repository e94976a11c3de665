import { findingsAsData } from "../../../core";
import type { Reporter } from "./reporter";

export const json: Reporter = (files) => {
  const described = files.map((file) => ({
    path: file.path,
    format: file.lexicon.format.id,
    encoding: file.encoding,
    entries: file.lexicon.entryCount,
    findings: findingsAsData(file.analysis, file.findings),
  }));
  return JSON.stringify({ version: 1, files: described }, null, 2);
};
