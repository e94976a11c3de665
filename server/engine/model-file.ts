/**
 * A saved model is MAGIC, the version (4 bytes), the content's length (8), its SHA-1 (20), and the content: a
 * `SavedModel` as `encodePlainData` writes it. Numbers are little-endian.
 */
import { createHash } from "node:crypto";
import { closeSync, fstatSync, openSync, readSync } from "node:fs";
import type { Analysis } from "../../core/analysis/analysis";
import { listWords, type ListedWords } from "../../core/features/pronounce/listed-words";
import { spacingOf, type Spacing } from "../../core/features/pronounce/spacing";
import { learners } from "../../core/learners";
import type { TrainedModel } from "../../core/learners/trained";
import { symbolsOf } from "../../core/phones/notation";
import { InputError } from "../../core/support/input-error";
import { number, shortened } from "../../core/support/wording";
import { writeAtomically } from "./atomic-write";
import { aboutFile } from "./files";
import { decodePlainData, encodePlainData } from "./plain-data";

export interface SavedModel extends TrainedModel {
  readonly spacing: Spacing;
  readonly listed: ListedWords;
  /** Where it is given, words are also said by their parts and letters. `text` is the entries, in JSON Lines. */
  readonly vocabulary?: { readonly text: string; readonly phoneSet?: string; readonly language?: string };
}

/** Raise it whenever the file's layout or any learner's model changes. */
const VERSION = 1;
const MAGIC = Buffer.from("phonolint model\0");
const [VERSION_AT, LENGTH_AT, CHECKSUM_AT, HEADER_BYTES] = [16, 20, 28, 48];
const MOST_BYTES_A_READ = 2 ** 30;
const REMEDY = "Copy it again, or make a new one with phonolint train.";

/** Adds what predicting needs of the lexicon itself. */
export function savedModelOf(trained: TrainedModel, { lexicon, references }: Analysis, isPlain = true): SavedModel {
  const { phones, syllables } = trained.inventory;
  const spacing = spacingOf(lexicon.reader, symbolsOf(phones).concat(syllables?.boundary ?? []));
  const lexicons = [lexicon, ...references] as const;
  if (isPlain) return { ...trained, spacing, listed: listWords(lexicons) };
  const entries = lexicons.flatMap((each, i) =>
    each.entries().filter(({ headword }) => lexicons.slice(0, i).every((other) => other.lookUp(headword).length === 0)),
  );
  const text = entries
    .map(({ headword, symbols }) => JSON.stringify({ word: headword, phones: symbols.join(" ") }))
    .join("\n");
  return {
    ...trained,
    spacing,
    listed: listWords(lexicons),
    vocabulary: { text, phoneSet: lexicon.notation.phoneSet?.id, language: lexicon.options.language },
  };
}

/** Returns the size of the file. */
export function writeModel(path: string, model: SavedModel): number {
  const content = encodePlainData(model);
  const header = Buffer.alloc(HEADER_BYTES);
  MAGIC.copy(header);
  header.writeUInt32LE(VERSION, VERSION_AT);
  header.writeBigUInt64LE(BigInt(content.length), LENGTH_AT);
  checksumOf(content).copy(header, CHECKSUM_AT);
  aboutFile(path, () => {
    writeAtomically(path, Buffer.concat([header, content]));
  });
  return HEADER_BYTES + content.length;
}

/** `encoded` is the same model, for the workers. */
export function readModel(path: string): { model: SavedModel; encoded: Uint8Array } {
  return aboutFile(path, () => {
    const descriptor = openSync(path, "r");
    try {
      const encoded = readContent(descriptor);
      const model = decodePlainData(encoded) as SavedModel;
      if (learners.some(({ name }) => name === model.learner)) return { model, encoded };
      throw new InputError(`The model is of the learner "${shortened(model.learner)}", which needs a newer phonolint.`);
    } finally {
      closeSync(descriptor);
    }
  });
}

function readContent(descriptor: number): Uint8Array {
  const header = Buffer.alloc(HEADER_BYTES);
  const count = fill(descriptor, header);
  const start = header.subarray(0, Math.min(count, MAGIC.length));
  if (count === 0 || !start.equals(MAGIC.subarray(0, start.length))) {
    throw new InputError("This is not a model. phonolint train makes one from a lexicon.");
  }
  if (count < HEADER_BYTES) throw new InputError(`The model is cut short. ${REMEDY}`);
  const version = header.readUInt32LE(VERSION_AT);
  if (version > VERSION) {
    throw new InputError(
      `The model is version ${version}, and this phonolint reads version ${VERSION}. Use a newer phonolint, or train it again.`,
    );
  }
  const stats = fstatSync(descriptor);
  if (!stats.isFile()) throw new InputError("A model must be an ordinary file, not a pipe.");
  const size = HEADER_BYTES + Number(header.readBigUInt64LE(LENGTH_AT));
  if (stats.size < size) {
    throw new InputError(
      `The model is cut short: it has ${number(stats.size)} of its ${number(size)} bytes. ${REMEDY}`,
    );
  }
  const content = new Uint8Array(new SharedArrayBuffer(size - HEADER_BYTES));
  fill(descriptor, content);
  const isIntact =
    version === VERSION && stats.size === size && checksumOf(content).equals(header.subarray(CHECKSUM_AT));
  if (!isIntact) throw new InputError(`The model is damaged. ${REMEDY}`);
  return content;
}

/** Returns how many bytes there were to read. */
function fill(descriptor: number, bytes: Uint8Array): number {
  let filled = 0;
  while (filled < bytes.length) {
    const count = readSync(descriptor, bytes, filled, Math.min(MOST_BYTES_A_READ, bytes.length - filled), null);
    if (count === 0) break;
    filled += count;
  }
  return filled;
}

/** Against accidents only, and the quickest hash that every Node has. */
function checksumOf(content: Uint8Array): Buffer {
  return createHash("sha1").update(content).digest();
}
