import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { pronunciationsOf } from "../../../core/features/pronounce/listed-words";
import { pronouncerOf } from "../../../core/learners/trained";
import { readModel, writeModel } from "../../../server/engine/model-file";
import { tempFile } from "../../support/temp";

/** As `train` wrote it at version 1, from ten words with stress. Never write it again: it stands for users' files. */
const FIXTURE = "test/server/engine/fixtures/version-1.model";
const intact = readFileSync(FIXTURE);
const changed = (at: number) => Buffer.from(intact.map((byte, i) => (i === at ? byte ^ 2 : byte)));

test("a model of version 1 still predicts and looks up", () => {
  const { model } = readModel(FIXTURE);
  expect(pronouncerOf(model)("nab", 1).predictions[0].symbols).toEqual(["N", "AE1", "B"]);
  expect(pronunciationsOf(model.listed, "bit")).toEqual(["B IH1 T"]);
});

test.each([
  ["an empty file", "", /not a model/],
  ["a lexicon", "ba\tb a\n", /not a model/],
  ["half a header", intact.subarray(0, 18), /cut short/],
  ["a missing byte", intact.subarray(0, -1), /cut short/],
  ["a byte too many", Buffer.concat([intact, Buffer.of(0)]), /damaged/],
  ["a changed outline", changed(60), /damaged/],
  ["a changed array", changed(intact.length - 20), /damaged/],
  ["an absurd length", changed(27), /cut short/],
  ["a later version", changed(16), /version 3.*newer phonolint/],
])("refuses %s", (_, bytes, message) => {
  expect(() => readModel(tempFile(bytes, "my.model"))).toThrow(new RegExp(`my\\.model: .*${message.source}`));
});

test("refuses a learner that it does not have", () => {
  const path = tempFile("");
  writeModel(path, { ...readModel(FIXTURE).model, learner: "oracle" });
  expect(() => readModel(path)).toThrow(/"oracle".*newer phonolint/);
});
