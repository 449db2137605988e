import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import * as z from "zod";
import { causeOf } from "../../src/errors/causes.js";
import { readYamlFile } from "../../src/yaml/yaml-file.js";
import { scratchFolder } from "../support/cli.js";

function thrownBy(action) {
  try {
    action();
  } catch (error) {
    return error;
  }
}

test("the system's error is Japanese, with its code and path", () => {
  const file = join(scratchFolder(), "no", "file");
  const error = thrownBy(() => writeFileSync(file, ""));
  expect(causeOf(error)).toEqual({ en: error.message, ja: `ENOENT: ファイルまたはフォルダーがありません: ${file}` });
});

test.each([
  ["SQLITE_IOERR_WRITE", "SQLITE_IOERR_WRITE: 読み書きに失敗しました"],
  ["EODD", "as it was said"],
])("%s reads as %s", (code, ja) => {
  expect(causeOf(Object.assign(new Error("as it was said"), { code })).ja).toBe(ja);
});

test.each([
  ["a: [1\nb: 2\n", "かっこが閉じられていません"],
  ['a: "x\n', "引用符"],
  ["a:\n\tb: 1\n", "タブではなく"],
  ["a: b: c\n", "コロンを含む値"],
  ['a: "C:\\users"\n', "一重引用符"],
  ["a: @b\n", "この記号で始まる値"],
])("the YAML %j is explained in Japanese", (yaml, words) => {
  const file = join(scratchFolder(), "file.yaml");
  writeFileSync(file, yaml);
  const { text } = thrownBy(() => readYamlFile(file, z.unknown()));
  expect(text.ja).toContain(words);
  expect(text.ja.replace(file, "")).not.toMatch(/[a-z]{3}/);
});
