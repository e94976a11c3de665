import type { Example } from "../../core/align/corpus";

/** One string crosses to a worker far faster than many objects. No headword or symbol holds these separators. */
export function serializeExamples(examples: readonly Example[]): string {
  return examples.map(({ headword, symbols }) => `${headword}\0${symbols.join(" ")}\0`).join("");
}

export function* deserializeExamples(text: string): Generator<Example> {
  const examples = new SerializedExamples(text);
  for (let index = 0; index < examples.length; index++) yield examples.at(index);
}

/** Reads one example at a time, so that a large lexicon's need never be objects all at once. */
export class SerializedExamples {
  private readonly starts = [0];

  constructor(private readonly text: string) {
    for (let at = 0; at < text.length;)
      this.starts.push((at = text.indexOf("\0", text.indexOf("\0", at) + 1) + 1 || text.length));
  }

  get length(): number {
    return this.starts.length - 1;
  }

  /** Equal for examples that are equal. */
  texts(): string[] {
    return Array.from({ length: this.length }, (_, i) => this.text.slice(this.starts[i], this.starts[i + 1]));
  }

  at(index: number): Example {
    const { text, starts } = this;
    const middle = text.indexOf("\0", starts[index]);
    return {
      headword: text.slice(starts[index], middle),
      symbols: text.slice(middle + 1, starts[index + 1] - 1).split(" "),
    };
  }
}
