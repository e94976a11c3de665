/** The messages that phonolint adds to LSP. Types only: this is all that the client imports of the server. */

/** Server to client, whenever a document's learning or its findings change. */
export interface StatusParams {
  readonly uri: string;
  /** `unlearned`: there is too little to learn from, or learning is off. */
  readonly state: "learning" | "ready" | "unlearned" | "failed";
  /** For a person: the stage of learning, or why there is none. */
  readonly message: string;
  /** How far learning has come, from 0 to 1. */
  readonly progress: number;
  readonly entries: number;
  readonly findings: number;
  /** How many of `findings` are not among the diagnostics, because editors draw only so many. */
  readonly heldBack: number;
  /** For a person: how the file was read. */
  readonly reading?: string;
}

/** Server to client, when the editor has decoded a file so that saving it would destroy characters. */
export interface WrongEncodingParams {
  readonly uri: string;
  /** The encoding of the bytes on disk, for a person: `Latin-1`. */
  readonly label: string;
  /** The same as VS Code names it: `iso88591`. */
  readonly editorEncoding: string;
  /** A word that would be damaged, as it should read. */
  readonly example: string;
}

/** Names a finding to the commands that fix or dismiss it, which do nothing if it has changed since. */
export interface FindingPlace {
  readonly uri: string;
  readonly rule: string;
  /** The first line of its block, the block's text, and where in that the finding starts. */
  readonly line: number;
  readonly text: string;
  readonly offset: number;
  /** How many findings it stands for if it is a group; else 0. */
  readonly members: number;
}

/** One row of the Review view. All its texts are plain. */
export interface ReviewItem {
  /** Stays the same through edits elsewhere. */
  readonly id: string;
  readonly place: FindingPlace;
  readonly range: Record<"start" | "end", { readonly line: number; readonly character: number }>;
  readonly lineCount: number;
  readonly label: string;
  readonly severity: "error" | "warning" | "info" | "hint";
  /** Of a learned finding: the chance that the entry is wrong, as `93%`. */
  readonly chance?: string;
  readonly message: string;
  /** The title of the fix that `phonolint.fixFinding` applies. */
  readonly fix?: string;
}

/** Notifications from the server, by method. */
export interface ServerNotifications {
  "phonolint/status": StatusParams;
  "phonolint/wrongEncoding": WrongEncodingParams;
}

/** Requests from the client, by method. */
export interface ClientRequests {
  /** All the findings of an open lexicon, the most important first. */
  "phonolint/review": { params: { readonly uri: string }; result: ReviewItem[] };
  /** The language id that suits a file which phonolint.json lists; `null` for any other file. */
  "phonolint/listedLanguage": { params: { readonly uri: string }; result: string | null };
  /** Lists a file in the nearest phonolint.json, or in a new one in `folderUri`. Answers with that file's URI. */
  "phonolint/listFile": { params: { readonly uri: string; readonly folderUri?: string }; result: string };
}

/** The one command that a link in a hover may run. */
export type ShowRuleCommand = "phonolint.showRule";

/** The arguments of two commands for `workspace/executeCommand`. Both answer with a `WordOffer`, or `null` at the end. */
export interface TranscribingCommands {
  "phonolint.startTranscribing": { readonly uri: string; readonly wordListUri: string };
  /** Writes the entry and learns from it. An empty pronunciation skips the word. */
  "phonolint.transcribeWord": { readonly uri: string; readonly word: string; readonly pronunciation: string };
}

/** The word most worth transcribing next. */
export interface WordOffer {
  readonly word: string;
  /** As the lexicon writes it; empty while there is nothing to go by. */
  readonly guess: string;
  /** Letters of the word that nothing was learned of. */
  readonly newLetters: readonly string[];
  readonly entries: number;
  /** Words of the list that have yet to be offered. */
  readonly remaining: number;
}

/** Sent through `workspace/executeCommand`. The answer is a whole, self-contained page. */
export interface ReportCommand {
  readonly command: "phonolint.report";
  readonly argument: { readonly uri: string };
  readonly result: { readonly name: string; readonly html: string };
}

/** What a client may pass in `initialize`. */
export interface InitializationOptions {
  /** The client shows the notifications above, so the server sends no progress or message of its own for them. */
  readonly phonolintClient?: boolean;
}

export interface Candidate {
  readonly symbols: readonly string[];
  /** As the file writes it. */
  readonly text: string;
  readonly ipa?: string;
  readonly probability: number;
  readonly source: "listed" | "parts" | "letters" | "model";
  /** For a person: the probability, and where it comes from. */
  readonly note: string;
}

export interface ProposedWord {
  readonly headword: string;
  /** Of a word from transcripts: how often they have it, and a listed word that was likely meant. */
  readonly count?: number;
  readonly typoOf?: string;
  /** Best first. */
  readonly candidates: readonly Candidate[];
}

export interface SoundsLike {
  /** What was searched for, as the file writes it. */
  readonly pronunciations: readonly string[];
  /** Nearest first. A word of a lexicon to learn from has no line. */
  readonly words: readonly { headword: string; pronunciation: string; isHomophone: boolean; line?: number }[];
}

/** For `workspace/executeCommand`. A command that is refused shows why, and answers `null`. */
export interface AddingCommands {
  /** Predicts the words of a text, a word list, or a file or folder of transcripts that the lexicon lacks. The least sure come first. */
  "phonolint.proposeWords": {
    argument: {
      readonly uri: string;
      readonly text?: string;
      readonly listUri?: string;
      readonly transcriptUri?: string;
    };
    result: { readonly words: readonly ProposedWord[]; readonly listedCount: number };
  };
  /** Answers how many were added. */
  "phonolint.insertWords": {
    argument: { readonly uri: string; readonly entries: readonly { headword: string; symbols: readonly string[] }[] };
    result: number;
  };
  /** Answers how many were predicted. */
  "phonolint.fillBareWords": { argument: { readonly uri: string }; result: number };
  /** The words that sound like a typed word or pronunciation, or else like the entry on a line. */
  "phonolint.soundsLike": {
    argument: { readonly uri: string; readonly text?: string; readonly line?: number };
    result: SoundsLike;
  };
  /** Answers whether the file changed. */
  "phonolint.sortLexicon": { argument: { readonly uri: string }; result: boolean };
}
