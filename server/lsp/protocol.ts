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

/** Notifications from the server, by method. */
export interface ServerNotifications {
  "phonolint/status": StatusParams;
  "phonolint/wrongEncoding": WrongEncodingParams;
}

/** Requests from the client, by method. */
export interface ClientRequests {
  /** The language id that suits a file which phonolint.json lists; `null` for any other file. */
  "phonolint/listedLanguage": { params: { readonly uri: string }; result: string | null };
  /** Lists a file in the nearest phonolint.json, or in a new one in `folderUri`. Answers with that file's URI. */
  "phonolint/listFile": { params: { readonly uri: string; readonly folderUri?: string }; result: string };
}

/** What a client may pass in `initialize`. */
export interface InitializationOptions {
  /** The client shows the notifications above, so the server sends no progress or message of its own for them. */
  readonly phonolintClient?: boolean;
}
