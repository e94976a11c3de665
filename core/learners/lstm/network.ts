import type { Alphabet } from "../../align/alphabet";
import { MOST_LETTERS } from "../../align/em";
import { IntList } from "../../support/int-list";
import type { Random } from "../../support/random";
import { NetworkArena, pointerTo } from "./kernels";
import { Dense, Lstm, parameter, type Parameter } from "./layers";

const EMBEDDING = 24;
/** Dropout takes a stretch of one long random mask. */
const MASK_LENGTH = 8192;

/** What fixes a network's weights in their places. */
export interface Shape {
  readonly reversed: boolean;
  readonly size: number;
  /** For each link, the output that stands for its phones. Rare phones share output 0. */
  readonly outputs: Int32Array;
  /** Letters that usually have the same kind of sound are of one class. */
  readonly letterClasses: Int32Array;
}

/** Two sequences of one length, in the order in which the network reads. */
export interface Lesson {
  readonly letters: readonly number[];
  readonly links: readonly number[];
}

/**
 * One LSTM reads the word from its far end. Another goes the other way, and gives each letter a link from the letter,
 * the sounds so far, and what the first has seen of the letters to come.
 */
export class Network {
  readonly parameters: readonly Parameter[];
  readonly arena: NetworkArena;
  private readonly encoder: Lstm;
  private readonly decoder: Lstm;
  private readonly output: Dense;
  private readonly embeddings: Parameter;
  /** Where each kind of symbol starts among the embeddings. */
  private readonly firsts: Record<"letterClass" | "output" | "phone", number>;
  /** For each row of the decoder, the last phone that was said before it, or -1. */
  private readonly lastPhones: Int32Array;
  /** For each layer, the arguments of `addTimes` that take the errors of its inputs back to where those came from. */
  private readonly tapes: ReadonlyMap<Dense, IntList>;
  private dropout?: { readonly masks: Float32Array; readonly random: Random };

  /** `mostRows` is for each letter of a word: the words of a batch, or the paths of a search. */
  constructor(
    private readonly shape: Shape,
    private readonly alphabet: Alphabet,
    mostRows: number,
  ) {
    const { size, outputs, letterClasses } = shape;
    const { graphemes, phones } = alphabet.inventory;
    const outputCount = 8 * Math.ceil((1 + outputs.reduce((a, b) => Math.max(a, b), 0)) / 8);
    const output = graphemes.length + 1 + letterClasses.reduce((a, b) => Math.max(a, b), 0);
    this.firsts = { letterClass: graphemes.length, output, phone: output + outputCount + 1 };
    const symbolCount = this.firsts.phone + phones.length;
    const rows = mostRows * MOST_LETTERS;
    const arena = (this.arena = new NetworkArena(
      (rows + 4 * size + 8 * EMBEDDING) * (48 * size + 4 * outputCount) + 4 * EMBEDDING * symbolCount + MASK_LENGTH,
    ));
    this.embeddings = parameter(arena, EMBEDDING * symbolCount, 0.7);
    this.encoder = new Lstm(arena, EMBEDDING, size, rows);
    this.decoder = new Lstm(arena, 2 * EMBEDDING + size, size, rows);
    this.output = new Dense(arena, size, outputCount, rows);
    this.lastPhones = new Int32Array(rows);
    const layers = [this.encoder.gates, this.decoder.gates, this.output];
    this.tapes = new Map(layers.map((layer) => [layer, new IntList()]));
    this.parameters = [this.embeddings, ...layers.flatMap(({ weights, bias }) => [weights, bias])];
  }

  /** For training: from now on each value that passes between layers is dropped with this chance. */
  dropOut(rate: number, random: Random): void {
    const masks = this.arena.floats(MASK_LENGTH);
    masks.set(masks.map(() => (random.next() < rate ? 0 : 1 / (1 - rate))));
    this.dropout = { random, masks };
  }

  /** Reads words of one length from their far end. */
  encode(words: readonly (readonly number[])[]): void {
    const { encoder } = this;
    const rows = padded(words.length);
    const { length } = words[0];
    for (let step = 0; step < length; step++) {
      for (let i = 0, row = step * rows; i < rows; i++, row++) {
        encoder.parents[row] = step === 0 ? -1 : row - rows;
        this.embedLetter(encoder.gates, row, words[i % words.length][length - 1 - step]);
      }
      encoder.forward(step * rows, rows);
    }
  }

  /** Sets a row of the decoder to follow `parent`, whose letter took `link`; both are -1 at the start of a word. */
  prepare(row: number, letter: number, encoded: number, parent: number, link: number): void {
    const { decoder, firsts, shape } = this;
    const said = link < 0 ? undefined : this.alphabet.chunks[link].at(shape.reversed ? 0 : -1);
    const phone = (this.lastPhones[row] = said ?? (parent < 0 ? -1 : this.lastPhones[parent]));
    decoder.parents[row] = parent;
    this.embedLetter(decoder.gates, row, letter);
    const output = firsts.output + (link < 0 ? 0 : shape.outputs[link]);
    this.embed(
      decoder.gates,
      row,
      EMBEDDING,
      parent < 0 ? firsts.phone - 1 : output,
      phone < 0 ? firsts.phone - 1 : firsts.phone + phone,
    );
    this.pass(this.encoder, encoded, decoder.gates, row, 2 * EMBEDDING);
  }

  /** Runs the prepared rows. */
  decode(first: number, rows: number): void {
    this.decoder.forward(first, rows);
    for (let row = first; row < first + rows; row++) this.pass(this.decoder, row, this.output, row, 0);
    this.output.forward(first, rows);
  }

  /** The probability of each of the letter's links, in their order. */
  distribution(row: number, letter: number): number[] {
    const { firstLinks } = this.alphabet.inventory;
    const { outputs, outputSize } = this.output;
    const probs: number[] = [];
    let total = 0;
    for (let link = firstLinks[letter]; link < firstLinks[letter + 1]; link++) {
      const odds = Math.exp(outputs[row * outputSize + this.shape.outputs[link]]);
      total += odds;
      probs.push(odds);
    }
    for (let i = 0; i < probs.length; i++) probs[i] /= total;
    return probs;
  }

  /** Decodes each lesson along its own links, after `encode` of their words, or of the one word that they share. */
  follow(lessons: readonly Lesson[], isOneWord: boolean): void {
    const rows = padded(lessons.length);
    const { length } = lessons[0].letters;
    for (let step = 0; step < length; step++) {
      for (let i = 0, row = step * rows; i < rows; i++, row++) {
        const { letters, links } = lessons[i % lessons.length];
        const encoded = isOneWord ? (length - 1 - step) * padded(1) : (length - 1 - step) * rows + i;
        this.prepare(row, letters[step], encoded, step === 0 ? -1 : row - rows, step === 0 ? -1 : links[step - 1]);
      }
      this.decode(step * rows, rows);
    }
  }

  /** Adds the gradient of the lessons' log loss to the parameters'. They have one length. */
  learn(lessons: readonly Lesson[], smoothing = 0): void {
    const { encoder, decoder, output, shape } = this;
    const [steps, rows] = [lessons[0].letters.length, padded(lessons.length)];
    this.encode(lessons.map(({ letters }) => letters));
    this.follow(lessons, false);
    output.outputErrors.fill(0, 0, steps * rows * output.outputSize);
    lessons.forEach(({ letters, links }, i) => {
      letters.forEach((letter, step) => {
        const [at, first] = [(step * rows + i) * output.outputSize, this.alphabet.inventory.firstLinks[letter]];
        this.distribution(step * rows + i, letter).forEach((prob, j, { length }) => {
          // Errors too small to matter would become denormal numbers, which are slow.
          const error = prob - (1 - smoothing) * +(first + j === links[step]) - smoothing / length;
          if (Math.abs(error) > 1e-6) output.outputErrors[at + shape.outputs[first + j]] += error;
        });
      });
    });
    output.transpose();
    output.backward(0, steps * rows);
    output.gather(steps * rows);
    for (const layer of [decoder, encoder]) layer.stateErrors.fill(0, 0, steps * rows * shape.size);
    this.unwind(output);
    decoder.backward(steps, rows);
    this.unwind(decoder.gates);
    encoder.backward(steps, rows);
    this.unwind(encoder.gates);
  }

  private embedLetter(target: Dense, row: number, letter: number): void {
    this.embed(target, row, 0, letter, this.firsts.letterClass + this.shape.letterClasses[letter]);
  }

  private embed(target: Dense, row: number, column: number, symbol: number, other: number): void {
    const { values, gradient } = this.embeddings;
    const at = row * target.inputSize + column;
    target.inputs.fill(0, at, at + EMBEDDING);
    this.add(values, gradient, symbol * EMBEDDING, target, at, EMBEDDING);
    this.add(values, gradient, other * EMBEDDING, target, at, EMBEDDING);
  }

  private pass({ states, stateErrors, size }: Lstm, from: number, target: Dense, row: number, column: number): void {
    const at = row * target.inputSize + column;
    target.inputs.fill(0, at, at + size);
    this.add(states, stateErrors, from * size, target, at, size);
  }

  private add(
    source: Float32Array,
    errors: Float32Array,
    from: number,
    target: Dense,
    at: number,
    count: number,
  ): void {
    const { dropout, arena } = this;
    const mask = dropout ? pointerTo(dropout.masks, dropout.random.below(MASK_LENGTH - count)) : pointerTo(arena.ones);
    arena.kernels.addTimes(pointerTo(target.inputs, at), pointerTo(source, from), mask, 4 * count);
    const tape = dropout && this.tapes.get(target);
    tape?.push(pointerTo(errors, from));
    tape?.push(pointerTo(target.inputErrors, at));
    tape?.push(mask);
    tape?.push(4 * count);
  }

  private unwind(target: Dense): void {
    const tape = this.tapes.get(target) ?? new IntList();
    const { items } = tape;
    for (let i = 0; i < tape.length; i += 4)
      this.arena.kernels.addTimes(items[i], items[i + 1], items[i + 2], items[i + 3]);
    tape.length = 0;
  }
}

/** The kernel takes rows in fours. */
export function padded(rows: number): number {
  return 4 * Math.ceil(rows / 4);
}
