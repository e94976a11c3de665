import { expect, test } from "vitest";
import { decode } from "../../../server/engine/encoding";

test.each([
  ["utf-8", Buffer.from("déjà")],
  ["utf-8", Buffer.from("\uFEFFdéjà")],
  ["iso-8859-1", Buffer.from("déjà", "latin1")],
  ["utf-16le", Buffer.from("\uFEFFdéjà", "utf16le")],
  ["utf-16be", Buffer.from("\uFEFFdéjà", "utf16le").swap16()],
])("detects %s (%#)", (encoding, bytes) => {
  expect(decode(bytes)).toEqual({ text: "déjà", encoding });
});

test("a named encoding overrides detection", () => {
  expect(decode(Buffer.from([0x83, 0x4a]), "shift_jis").text).toBe("カ");
});
