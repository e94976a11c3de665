import { pathToFileURL } from "node:url";
import { expect, test } from "vitest";
import { openLexicon } from "../../support/open-lexicon";
import { tempFile } from "../../support/temp";

const bytes = Buffer.from("DAY  D EY1\r\nDÉJÀ  D EY2 ZH AA1\r\n", "latin1");

async function misread(initializationOptions?: object) {
  const uri = pathToFileURL(tempFile(bytes, "a.dict")).href;
  return (await openLexicon(bytes.toString("utf8"), { uri, initializationOptions })).client;
}

test("tells the extension which encoding to reopen the file in", async () => {
  const client = await misread();
  const notice = await client.until(() => client.received("phonolint/wrongEncoding").at(0));
  expect(notice).toMatchObject({ label: "Latin-1", editorEncoding: "iso88591", example: "DÉJÀ" });
});

test("warns any other editor in a message", async () => {
  const client = await misread({});
  const messages = () => client.received<{ type: number; message: string }>("window/showMessage");
  const { message } = await client.until(() => messages().find(({ type }) => type === 2));
  expect(message).toMatch(/Latin-1.*DÉJÀ/);
});
