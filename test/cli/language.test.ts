import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { displayWidth } from "../../src/cli/columns.js";
import { languageOfSystem } from "../../src/language/locale.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { message } from "../support/test-centre.js";

/** Three words in a row, outside a command that is quoted. */
const english = (text) => text.replace(/`[^`]*`/g, "").match(/\b[A-Za-z]{2,} [a-z]{2,} [a-z]{2,}\b.*/g) ?? [];

test.each([
  [{}, "ja-JP", "ja"],
  [{}, "fr-FR", "en"],
  [{ LANG: "ja_JP.UTF-8" }, "en-US", "ja"],
  [{ LANG: "ja_JP.UTF-8", LC_ALL: "C" }, "ja-JP", "en"],
  [{ LANG: "ja_JP.UTF-8", NACCS_LANG: "en" }, "ja-JP", "en"],
  [{ NACCS_LANG: "JA" }, "en-US", "ja"],
])("the language of %o on a system in %s is %s", (variables, locale, language) => {
  expect(languageOfSystem(variables, () => locale)).toBe(language);
});

test("every command has its help in Japanese", () => {
  const help = naccs(["--lang", "ja", "--help"]).stdout;
  const commands = [...help.slice(help.indexOf("コマンド:")).matchAll(/^ {2}([a-z]+) /gm)].map(([, name]) => name);
  expect(commands).toContain("serve");
  const pages = [...commands.filter((name) => name !== "help"), "layout show", "layout import"].map(
    (name) => naccs([...name.split(" "), "--help", "--lang=ja"]).stdout,
  );
  expect(help.split("\n").filter((line) => displayWidth(line) > 80)).toEqual([]);
  expect(pages.filter((page) => !page.startsWith("使い方:"))).toEqual([]);
  expect(english([help, ...pages].join("\n").replace(/^使い方:.*/gm, ""))).toEqual([]);
});

test.each([
  [["decode"], "エラー: 引数 'file' を指定してください。"],
  [["serve", "--onse"], "エラー: オプション '--onse' はありません。\n（--once ではありませんか）"],
  [["serve", "--clock", "x"], "エラー: オプション '--clock <time>' に 'x' は指定できません。2026-04-01T10:00 のように"],
  [["journal", "--accepted", "--refused"], "同時に指定できません。"],
])("a wrong call is explained in Japanese: %j", (words, said) => {
  const { status, stderr } = naccs(words, { env: { NACCS_LANG: "ja" } });
  expect([status, stderr]).toEqual([2, expect.stringContaining(said)]);
});

test("an entry is read in either language, whichever the server ran in, and the wire bytes are the same", () => {
  const served = ["ja", "en"].map((language) => {
    const cwd = scratchFolder();
    const run = (...words) => naccs(words, { cwd });
    run("serve", "--once");
    writeFileSync(join(cwd, "spool/inbox/a"), message("1ACAR", "VBX", { vessel: "lower" }));
    const { stderr } = run("serve", "--once", "--clock", "2026-04-01T10:00", "--lang", language);
    return { run, stderr, entry: JSON.parse(run("journal", "1", "--json", "--lang", language).stdout) };
  });
  const [japanese, plain] = served;
  expect(japanese.stderr).toMatch(/\bready\b[\s\S]*小文字は使えません/);
  expect(english(japanese.stderr)).toEqual([]);
  expect(japanese.run("journal").stdout).toContain("It is in lower case: write capitals.");
  expect(Object.keys(japanese.entry)).toEqual(Object.keys(plain.entry));
  expect(japanese.entry.outputs).toEqual(plain.entry.outputs);

  const [headings, row, reason] = plain.run("journal", "--lang", "ja").stdout.split("\n");
  expect([reason, english(reason)]).toEqual([expect.stringContaining("行目"), []]);
  const columnOf = (line, cell) => displayWidth(line.slice(0, line.indexOf(cell)));
  expect(columnOf(headings, "業務")).toBe(columnOf(row, "VBX"));
});

test("an error in a user's file is Japanese throughout", () => {
  const registry = join(scratchFolder(), "registry.yaml");
  writeFileSync(registry, "users:\n  1ACAR: { role: pilot, password: TOOLONGAWORD, idNumbers: {}, colour: red }\n");
  const { stderr } = naccs(["validate", "x", "--registry", registry, "--lang", "ja"]);
  expect(stderr.trim().split("\n")).toEqual([
    expect.stringContaining("のいずれかを指定してください。"),
    expect.stringContaining("1〜8文字のASCII文字を指定してください。"),
    expect.stringContaining("リストを指定してください。"),
    expect.stringContaining("この設定はありません。"),
  ]);
});

test("a hint says npx where that is how the command was run", () => {
  const hintUnder = (env) => naccs(["layout", "show", "NOPE"], { env }).stderr;
  expect(hintUnder({ npm_command: "exec", npm_lifecycle_script: '"naccs"' })).toContain("`npx naccs procedures`");
  expect(hintUnder({ npm_command: "exec", npm_lifecycle_script: "vitest" })).toContain("`naccs procedures`");
});
