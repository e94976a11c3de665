import { onTestFinished } from "vitest";
import { LspClient, type ClientOptions, type OpenDocument } from "./lsp-client";

/** The text in an editor of its own, whose server is stopped when the test ends. */
export async function openLexicon(
  text: string,
  options: ClientOptions & { uri?: string; languageId?: string } = {},
): Promise<OpenDocument> {
  const client = await LspClient.start(options);
  onTestFinished(() => client.stop());
  return client.open(text, options);
}
