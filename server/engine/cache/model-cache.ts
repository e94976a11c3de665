import type { Analysis } from "../../../core/analysis/analysis";
import type { Snapshot } from "../../../core/ranking/lexicon-models";
import type { ModelData } from "../../../core/ranking/model-data";
import { SerializedExamples } from "../serialized-examples";
import { earlierSnapshot } from "./earlier-snapshot";
import type { Store } from "./store";

/** A snapshot's entries as `serializeExamples` writes them. */
export interface Examples {
  readonly own: string;
  readonly others: string;
}

/** Where learning starts from. */
export interface Recalled {
  /** The entries that `known` is about. */
  readonly snapshot: Snapshot;
  readonly known?: ModelData;
  /** Stores what has been learned of that snapshot. It never fails, and need not be waited for. */
  readonly keep?: (modelData: ModelData) => Promise<void>;
}

interface Stored {
  /** The lexicon's own examples. */
  readonly own: Uint8Array;
  readonly modelData: ModelData;
}

/** What was learned of one lexicon, by the content of its entries: comments, spacing and encoding do not count. */
export class ModelCache {
  private lastWritten?: string;

  /** With the `name` of a file, what was learned of a slightly different version of it will do. */
  constructor(
    private readonly store: Store,
    private readonly name?: string,
  ) {}

  async recall({ lexicon, models }: Analysis, today: Snapshot, examples: Examples): Promise<Recalled> {
    const { store, name } = this;
    const own = Buffer.from(examples.own);
    const basis = store.keyOf(lexicon.notation.phoneSet?.id ?? "", examples.others);
    const key = store.keyOf("knowledge", basis, own);
    // Under this stands the key of what was last learned of the file.
    const latest = name === undefined ? undefined : store.keyOf("latest", basis, name);
    const latestKey = latest && ((await store.read(latest)) as string | undefined);
    const markLatest = async (): Promise<void> => {
      if (latest && latestKey !== key) await store.write(latest, key);
    };

    const same = (await store.read(key)) as Stored | undefined;
    if (same?.modelData.editCounts) void markLatest();
    // An editor that has models already is asking for better ones.
    else if (latestKey && latestKey !== key && !models) {
      const near = (await store.read(latestKey)) as Stored | undefined;
      const snapshot =
        near &&
        earlierSnapshot(
          lexicon,
          today,
          { before: examplesOf(near), now: new SerializedExamples(examples.own) },
          near.modelData,
        );
      if (snapshot) {
        const keep = (modelData: ModelData): Promise<void> => store.write(latestKey, { ...near, modelData });
        return { snapshot, known: near.modelData, keep };
      }
    }
    const keep = async (modelData: ModelData): Promise<void> => {
      // A day of editing must not push every other lexicon out.
      const superseded = this.lastWritten;
      this.lastWritten = key;
      await store.write(key, { own, modelData } satisfies Stored);
      await markLatest();
      if (superseded && superseded !== key) await store.remove(superseded);
    };
    return { snapshot: today, known: same?.modelData, keep };
  }
}

function examplesOf({ own }: Stored): SerializedExamples {
  return new SerializedExamples(Buffer.from(own.buffer, own.byteOffset, own.length).toString());
}
