import { fileURLToPath } from "node:url";
import { MessageType } from "vscode-languageserver";
import { splitLines } from "../../core";
import { settingsOf } from "../engine/config/config";
import { decode, editorEncoding, type Decoded } from "../engine/encoding";
import { readBytes } from "../engine/files";
import type { Document, Feature, Workspace } from "./workspace";

/** An editor that reads Latin-1 as UTF-8 shows U+FFFD for each accented letter, and would save it so. */
export const encodingGuard: Feature = (workspace) => {
  workspace.on("opened", (document) => guard(workspace, document));
  return {};
};

function guard(workspace: Workspace, { uri, session }: Document): void {
  const damaged = session.analysis.lexicon.blocks.find(({ text }) => text.includes("\uFFFD"));
  const onDisk = damaged && decodeFile(uri);
  if (!onDisk || editorEncoding(onDisk.encoding) === "utf8") return;
  const { text, encoding } = onDisk;
  const example = /\S*\P{ASCII}\S*/u.exec(splitLines(text).texts[damaged.line] ?? "")?.[0] ?? "";
  const label = encoding === "iso-8859-1" ? "Latin-1" : encoding;
  if (workspace.hasViews) {
    workspace.notify("phonolint/wrongEncoding", { uri, label, editorEncoding: editorEncoding(encoding), example });
  } else {
    const advice = `Reopen it as ${label} before saving, or words such as ${example} will be damaged.`;
    workspace.tell(MessageType.Warning, `phonolint: This file was opened in the wrong encoding. ${advice}`);
  }
}

/** An unsaved or remote buffer has no bytes to compare with. */
function decodeFile(uri: string): Decoded | undefined {
  try {
    const path = fileURLToPath(uri);
    return decode(readBytes(path), settingsOf(path).encoding);
  } catch {
    return undefined;
  }
}
