import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { MessageType, Range, type Location, type Position } from "vscode-languageserver";
import { Rulebook, rulebookOf, traceAt, type LexiconModels } from "../../core";
import { inSteps } from "../engine/steps";
import type { ShowRuleCommand } from "./protocol";
import type { Document, Feature, Workspace } from "./workspace";

const SHOW_RULE: ShowRuleCommand = "phonolint.showRule";
const SCHEME = "phonolint-rules";

/** No text of the user's is in it, since VS Code decodes a link's arguments more than once. */
interface ShowRuleArgument {
  readonly lexicon: string;
  readonly position: Position;
  readonly letter: number;
}

/** Opens a lexicon's rule set at one rule: by "Go to definition", or by a link in the hover. */
export const ruleDocuments: Feature = (workspace) => {
  const { connection, documents } = workspace;
  const shelf = new Shelf(workspace);
  const documentWithKey = (key: string): Document | undefined =>
    [...documents.values()].find(({ uri }) => keyOf(uri) === key);

  connection.onDefinition(({ textDocument, position }) => shelf.locate(documents.get(textDocument.uri), position));
  workspace.commands.set(SHOW_RULE, async ({ lexicon, position, letter }: ShowRuleArgument): Promise<void> => {
    const location = await shelf.locate(documentWithKey(lexicon), position, letter);
    if (location)
      await connection.window.showDocument({ uri: location.uri, selection: location.range, takeFocus: true });
    else workspace.tell(MessageType.Warning, "phonolint: The lexicon has changed since this rule was shown.");
  });
  // The first rule set is written ahead. Later ones wait until they are wanted, since each relearning brings one.
  const prepared = new WeakSet<Document>();
  workspace.on("findingsChanged", (document) => {
    const { status, analysis } = document.session;
    if (status.state !== "ready" || !analysis.models?.rules || prepared.has(document)) return;
    prepared.add(document);
    void shelf.bookOf(analysis.models);
  });
  if (!shelf.isVirtual) return { definitionProvider: true };

  connection.workspace.textDocumentContent.on(async ({ uri }) => {
    const models = documentWithKey(uri.split("/")[1])?.session.analysis.models;
    if (models?.rules) return { text: textOf(await shelf.bookOf(models)) };
    return { text: "The rules are shown while their lexicon is open and learned.\n" };
  });
  workspace.on("findingsChanged", (document) => void shelf.refresh(document));
  return { definitionProvider: true, workspace: { textDocumentContent: { schemes: [SCHEME] } } };
};

/** The target of a hover's link to the rule for one letter of the entry at `position`. */
export function ruleLink(uri: string, position: Position, letter: number): string {
  const argument: ShowRuleArgument = { lexicon: keyOf(uri), position, letter };
  return `command:${SHOW_RULE}?${encodeURIComponent(JSON.stringify([argument]))}`;
}

/** Writes each rule set once, when it is first wanted, and keeps the editor's copy of it current. */
class Shelf {
  /** Whether the editor can ask the server for a document's text. The others get a read-only file. */
  readonly isVirtual: boolean;
  private readonly books = new WeakMap<LexiconModels, Promise<Rulebook>>();
  /** By lexicon: the rules that the editor was last sent to. */
  private readonly published = new Map<string, WeakRef<object>>();
  private folder?: string;

  constructor(private readonly workspace: Workspace) {
    this.isVirtual = workspace.client.workspace?.textDocumentContent !== undefined;
  }

  async locate(document: Document | undefined, position: Position, letter?: number): Promise<Location | null> {
    const models = document?.session.analysis.models;
    const trace = models && traceAt(models, position, letter);
    if (!document || !trace || !models.rules) return null;
    const book = await this.bookOf(models);
    const line = book.lineOf(models.formatter.ruleNotation(trace.fired.rule)) ?? 0;
    const text = book.lines[line];
    if (this.isVirtual) await this.refresh(document);
    else if (!this.isCurrent(document)) this.writeFile(document, book);
    this.published.set(document.uri, new WeakRef(models.rules));
    return { uri: this.uriOf(document), range: Range.create(line, text.search(/\S/), line, text.length) };
  }

  bookOf(models: LexiconModels): Promise<Rulebook> {
    let book = this.books.get(models);
    if (!book) this.books.set(models, (book = inSteps(rulebookOf(models))));
    return book;
  }

  async refresh(document: Document): Promise<void> {
    const rules = document.session.analysis.models?.rules;
    if (!rules || !this.published.has(document.uri) || this.isCurrent(document)) return;
    this.published.set(document.uri, new WeakRef(rules));
    await this.workspace.connection.workspace.textDocumentContent.refresh(this.uriOf(document)).catch(() => undefined);
  }

  private isCurrent({ uri, session }: Document): boolean {
    return this.published.get(uri)?.deref() === session.analysis.models?.rules;
  }

  private uriOf({ uri }: Document): string {
    return this.isVirtual
      ? `${SCHEME}:/${keyOf(uri)}/${encodeURIComponent(titleOf(uri))}`
      : pathToFileURL(this.pathOf(uri)).href;
  }

  private pathOf(uri: string): string {
    if (this.folder === undefined) {
      const folder = (this.folder = mkdtempSync(join(tmpdir(), "phonolint-rules-")));
      process.once("exit", () => rmSync(folder, { recursive: true, force: true }));
    }
    return join(this.folder, keyOf(uri), titleOf(uri));
  }

  private writeFile({ uri }: Document, book: Rulebook): void {
    const path = this.pathOf(uri);
    mkdirSync(dirname(path), { recursive: true });
    rmSync(path, { force: true });
    writeFileSync(path, textOf(book), { mode: 0o444 });
  }
}

function keyOf(uri: string): string {
  return createHash("sha256").update(uri).digest("hex").slice(0, 12);
}

/** The lexicon's name, made safe for any file system, with the ending that gives the rules their language mode. */
function titleOf(uri: string): string {
  const name = uri.slice(uri.search(/[^/:]*$/)).replace(/(%[\da-f]{2})+/gi, (escapes) => {
    return Buffer.from(escapes.replaceAll("%", ""), "hex").toString();
  });
  return `${(name.match(/[\p{L}\p{M}\p{N} ._-]/gu) ?? []).slice(0, 50).join("")}.g2p-rules`;
}

function textOf({ lines }: Rulebook): string {
  return `${lines.join("\n")}\n`;
}
