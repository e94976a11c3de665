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
  /** The lexicon is too large for the best learner to be trained unasked. */
  readonly couldTrainBest?: boolean;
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
  readonly range: Record<"start" | "end", Position>;
  readonly lineCount: number;
  readonly label: string;
  readonly severity: "error" | "warning" | "info" | "hint";
  /** Of a learned finding: the chance that the entry is wrong, as `93%`. */
  readonly chance?: string;
  readonly message: string;
  /** The title of the fix that `phonolint.fixFinding` applies. */
  readonly fix?: string;
  /** The headword, or the line where it holds no entry. */
  readonly word: string;
  readonly pronunciation: string;
  readonly score?: number;
  /** Its fixes, the one to offer first. */
  readonly proposals: readonly Proposal[];
  /** Of a member of a group: the group's id. */
  readonly group?: string;
}

/** A stretch of a pronunciation, and whether it differs from the one that it is shown beside. */
export interface Stretch {
  readonly text: string;
  readonly differs: boolean;
}

/** What could stand in an entry's place: a fix, a candidate or a typed pronunciation. */
export interface Proposal {
  /** As the file writes it. Absent where a fix is no pronunciation. */
  readonly pronunciation?: string;
  /** It and the listed pronunciation, each marked against the other. */
  readonly marked?: readonly Stretch[];
  readonly listed?: readonly Stretch[];
  /** For a person. */
  readonly note: string;
  /** Which of a finding's fixes it is. */
  readonly fix?: number;
}

/** An entry in a list that leads to its line. One of another lexicon has no line. */
export interface ListedEntry {
  readonly headword: string;
  readonly marked: readonly Stretch[];
  readonly line?: number;
  /** Why it is in the list. */
  readonly kind: string;
}

/** At most so many entries as a table shows; `count` is that of all. */
export interface EntryList {
  readonly summary: string;
  readonly entries: readonly ListedEntry[];
  readonly count: number;
}

interface Position {
  readonly line: number;
  readonly character: number;
}

/** Notifications from the server, by method. */
export interface ServerNotifications {
  "phonolint/status": StatusParams;
  "phonolint/wrongEncoding": WrongEncodingParams;
}

/** Requests from the client, by method. */
export interface ClientRequests {
  /** All the findings of an open lexicon, the most important first. Each `expanded` group is followed by its members. */
  "phonolint/review": { params: { readonly uri: string; readonly expanded?: readonly string[] }; result: ReviewItem[] };
  /** Reads a pronunciation as it is typed. `fault` says why it should not be written. */
  "phonolint/readTyped": {
    params: { readonly uri: string; readonly text: string; readonly listed?: string };
    result: { readonly proposal: Proposal; readonly fault?: string };
  };
  /** Has eSpeak NG speak the phones. `wav` is in Base64, and `phonemes` in eSpeak's notation. */
  "phonolint/speak": {
    params: { readonly uri: string; readonly pronunciation: string };
    result: { readonly wav: string; readonly phonemes: string };
  };
  /** The entries that match a regular expression and a pattern of phones. */
  "phonolint/find": {
    params: { readonly uri: string; readonly word?: string; readonly phones?: string };
    result: EntryList;
  };
  /** What a rule would change in this version of the text. Nothing is applied. */
  "phonolint/rewrite": {
    params: { readonly uri: string; readonly rule: string; readonly word?: string };
    result: {
      readonly summary: string;
      readonly version: number;
      readonly edits: readonly { readonly range: Record<"start" | "end", Position>; readonly newText: string }[];
    };
  };
  /** The exceptions and the followers of the rule for the letter at a position, or for `letter` of that entry. */
  "phonolint/ruleUses": {
    params: { readonly uri: string; readonly position: Position; readonly letter?: number };
    result: EntryList;
  };
  /** The language id that suits a file which phonolint.json lists; `null` for any other file. */
  "phonolint/listedLanguage": { params: { readonly uri: string }; result: string | null };
  /** Lists a file in the nearest phonolint.json, or in a new one in `folderUri`. Answers with that file's URI. */
  "phonolint/listFile": { params: { readonly uri: string; readonly folderUri?: string }; result: string };
}

/** The server's one command that a link in a hover may run. */
export type ShowRuleCommand = "phonolint.showRule";

/** The client's commands that a link in a hover may run. The argument is JSON in Base64, which no decoding of a link alters. */
export interface LinkedCommands {
  "phonolint.playLinked": ClientRequests["phonolint/speak"]["params"];
  "phonolint.showLinkedUses": ClientRequests["phonolint/ruleUses"]["params"];
}

/** For `workspace/executeCommand`. Each is one step to undo, and answers how many findings it settled. */
export interface ReviewCommands {
  /** Applies to each finding a typed pronunciation, or else its fix with that index. */
  "phonolint.fixFindings": {
    readonly decisions: readonly {
      readonly place: FindingPlace;
      readonly fix?: number;
      readonly pronunciation?: string;
    }[];
  };
  "phonolint.dismissFindings": { readonly places: readonly FindingPlace[] };
}

/** The arguments of commands for `workspace/executeCommand`. Each answers with a `WordOffer`, or `null` at the end. */
export interface TranscribingCommands {
  "phonolint.startTranscribing": { readonly uri: string; readonly wordListUri: string };
  /** Writes the entry and learns from it. An empty pronunciation skips the word. Unknown phones bring a warning, unless `isConfirmed`. */
  "phonolint.transcribeWord": {
    readonly uri: string;
    readonly word: string;
    readonly pronunciation: string;
    readonly isConfirmed?: boolean;
  };
  /** Takes back the last answer, and offers its word again. */
  "phonolint.transcribeAgain": { readonly uri: string };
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
  /** The client has the `LinkedCommands`. */
  readonly hasTable?: boolean;
}

export interface Candidate {
  readonly symbols: readonly string[];
  /** As the file writes it. */
  readonly text: string;
  readonly ipa?: string;
  readonly probability: number;
  readonly source: "listed" | "parts" | "letters" | "model";
  /** Against the best candidate. */
  readonly marked: readonly Stretch[];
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
  readonly words: readonly {
    headword: string;
    pronunciation: string;
    /** For a client that has the table. */
    marked?: readonly Stretch[];
    isHomophone: boolean;
    line?: number;
  }[];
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
    argument: {
      readonly uri: string;
      readonly entries: readonly ({ headword: string } & (
        { symbols: readonly string[] } | { pronunciation: string }
      ))[];
    };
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
