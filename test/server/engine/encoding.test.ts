import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { decode, encode } from "../../../server/engine/encoding";

const lexiconOf = (words: string) =>
  words
    .split(/\s+/)
    .map((word) => `${word}\ta b\r\n`)
    .join("");

const POLISH = "żółw łąka się mąż również będzie może świat dzień książka część już pięć był śnieg źródło";
const CZECH = "člověk řeka město dítě může být který ještě před když více při také však něco právě čas všechno";
const FRENCH = "déjà été très après même où français être père mère garçon hôtel forêt première général";
const RUSSIAN = "человек время дело жизнь день рука работа слово место вопрос лицо страна который сказать";
const GREEK = "άνθρωπος χρόνος ζωή ημέρα χέρι δουλειά λέξη θέση ερώτηση πρόσωπο χώρα είναι αυτός";
const JAPANESE = "東京 大阪 から まで です 切符 を ください 新幹線 一枚 の はい いいえ";

test.each([
  ["utf-8", "déjà 𐌰"],
  ["utf-8", "\uFEFFdéjà"],
  ["utf-16le", "\uFEFFdéjà"],
  ["utf-16be", "\uFEFFdéjà"],
  ["utf-32le", "\uFEFFdéjà"],
  ["utf-16le", JAPANESE],
  ["utf-16be", RUSSIAN],
  ["iso-8859-1", "DÉJÀ"],
  ["iso-8859-1", "Größe Fuß schön"],
  ["iso-8859-1", FRENCH],
  ["windows-1252", "cœur aujourd’hui"],
  ["windows-1250", POLISH],
  ["iso-8859-2", POLISH],
  ["windows-1250", CZECH],
  ["windows-1251", RUSSIAN],
  ["koi8-r", RUSSIAN],
  ["windows-1253", GREEK],
  ["shift_jis", JAPANESE],
  ["shift_jis", "東京"],
  ["euc-jp", JAPANESE],
])("detects %s, and writes the same bytes back: %s", (encoding, words) => {
  const text = words.startsWith("\uFEFF") ? `${words}\ta b\n` : lexiconOf(words);
  const bytes = iconv.encode(text, encoding, { addBOM: false });
  const decoded = decode(bytes);
  expect(decoded).toMatchObject({ text: text.replace("\uFEFF", ""), encoding });
  expect(decoded.doubt?.includes("--encoding") ?? false).toBe(!encoding.startsWith("utf"));
  expect(encode(decoded.text, decoded)).toEqual(bytes);
});

test("a named encoding overrides detection", () => {
  expect(decode(Buffer.from([0x83, 0x4a]), "shift_jis")).toMatchObject({ text: "カ", doubt: undefined });
});

test("one bad byte does not make UTF-8 Latin-1", () => {
  const bytes = Buffer.concat([Buffer.from("déjà\td e ʒ a\n"), Buffer.from("café\tk a f e\n", "latin1")]);
  expect(decode(bytes)).toMatchObject({ encoding: "utf-8", doubt: expect.stringMatching(/^Line 2 has bytes/) });
});

test("an XML declaration is obeyed, unless the file has been saved as UTF-8 since", () => {
  const xml = '<?xml version="1.0" encoding="ISO-8859-2"?><a>čaj</a>';
  expect(decode(iconv.encode(xml, "iso-8859-2"))).toMatchObject({ text: xml, doubt: undefined });
  expect(decode(Buffer.from(xml)).text).toBe(xml);
});

test("refuses to write what the encoding lacks", () => {
  expect(() => encode("a\nʃ", { encoding: "latin1", hasBom: false })).toThrow(/Line 2.*U\+0283.*latin1/);
});

test("refuses a file that is no text", () => {
  expect(() => decode(Buffer.from([0x50, 0x4b, 3, 4, 0x14, 0, 0, 0, 8, 0]))).toThrow("not a text file");
});
