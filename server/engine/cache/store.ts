import { createCipheriv, createHash, randomUUID } from "node:crypto";
import * as fs from "node:fs/promises";
import { join } from "node:path";
import { decodePlainData, plainDataPieces } from "../plain-data";
import { evict } from "./evict";
import { inSteps } from "../steps";
import { expanded, compacted } from "./compact";

const MOST_CACHED_BYTES = 2 ** 30;

const CHECKSUM_BYTES = 16;

/**
 * Plain data by key, one file each: the data, then a checksum of the key and the data. Nothing here throws or
 * complains: what cannot be read whole is absent, and what cannot be written is not kept.
 */
export class Store {
  /** `build` tells this program from every other version of it. */
  constructor(
    private readonly folder: string,
    private readonly build: string,
    private readonly mostBytes = MOST_CACHED_BYTES,
  ) {}

  keyOf(...parts: readonly (string | Uint8Array)[]): string {
    const hash = createHash("sha256").update(this.build);
    for (const part of parts) hash.update(`\0${Buffer.byteLength(part)}\0`).update(part);
    return hash.digest("hex");
  }

  /** The typed arrays in the result are shared between threads. */
  async read(key: string): Promise<unknown> {
    try {
      const bytes = await this.readVerified(key);
      if (!bytes) return undefined;
      const now = new Date();
      await fs.utimes(this.pathOf(key), now, now).catch(() => undefined);
      return await inSteps(expanded(decodePlainData(bytes)));
    } catch {
      return undefined;
    }
  }

  /** The data's typed arrays must not change until this is done. */
  async write(key: string, data: unknown): Promise<void> {
    // Each writer has a file of its own, so of two at once the later wins, whole.
    const temporary = join(this.folder, `${key}.${randomUUID()}.tmp`);
    try {
      await fs.mkdir(this.folder, { recursive: true, mode: 0o700 });
      const pieces = plainDataPieces(await inSteps(compacted(data)));
      const size = pieces.reduce((sum, { length }) => sum + length, CHECKSUM_BYTES);
      if (size > this.mostBytes) return;
      await fs.writeFile(temporary, [...pieces, checksumOf(key, pieces)], { flag: "wx", mode: 0o600 });
      await fs.rename(temporary, this.pathOf(key));
      await evict(this.folder, this.mostBytes);
    } catch {
      await fs.unlink(temporary).catch(() => undefined);
    }
  }

  async remove(key: string): Promise<void> {
    await fs.unlink(this.pathOf(key)).catch(() => undefined);
  }

  private async readVerified(key: string): Promise<Uint8Array | undefined> {
    const { size } = await fs.stat(this.pathOf(key));
    if (size <= CHECKSUM_BYTES || size > this.mostBytes) return undefined;
    const file = await fs.open(this.pathOf(key));
    try {
      const bytes = new Uint8Array(new SharedArrayBuffer(size));
      const data = bytes.subarray(0, -CHECKSUM_BYTES);
      for (let start = 0; start < size;) {
        const { bytesRead } = await file.read(bytes, start, size - start, start);
        if (bytesRead === 0) return undefined;
        start += bytesRead;
      }
      return checksumOf(key, [data]).equals(bytes.subarray(data.length)) ? data : undefined;
    } finally {
      await file.close();
    }
  }

  private pathOf(key: string): string {
    return join(this.folder, `${key}.cache`);
  }
}

/** GMAC under a public key. It guards against accidents only, and is several times as quick as SHA-1. */
function checksumOf(key: string, pieces: readonly Uint8Array[]): Buffer {
  const mac = createCipheriv("aes-256-gcm", createHash("sha256").update(key).digest(), Buffer.alloc(12));
  for (const piece of pieces) mac.setAAD(piece);
  mac.final();
  return mac.getAuthTag();
}
