import { execFileSync } from "node:child_process";
import { expect, test } from "vitest";
import { packagePath } from "../../src/files/package-path.js";
import { naccs, scratchFolder } from "../support/cli.js";

const SLOW = 60_000;

function demo(language) {
  const env = { ...process.env, NACCS_LANG: language };
  return execFileSync(process.execPath, ["--import", "tsx", "scripts/demo.ts"], {
    cwd: packagePath(""),
    env,
  }).toString();
}

test("the demo reaches a permit, shows a message and explains a refusal, and its last command works", {
  timeout: SLOW,
}, () => {
  const shown = demo("en");
  expect(shown).toMatch(/IDC .*\n {2}The broker declares it[\s\S]*-> 1ABRK +SAD1AG2/);
  expect(shown).toContain("1ACAR001********");
  expect(shown).not.toContain("DEMOPASS");
  expect(shown.match(/ [A-Z]\d{4}-/g)).toHaveLength(1);
  expect(shown).toMatch(/\*SZBO +(E\d{4})-.*\n.*say why:\n {2}\1.*permit/);

  const words = shown.trimEnd().split("\n").at(-1).replace("8080", "0").trim().split(" ");
  const { status, stderr } = naccs([...words.slice(2), "--once"], { cwd: scratchFolder() });
  expect([status, stderr]).toEqual([0, expect.stringContaining("demo was played to the end")]);
});

test("in Japanese it has no English sentence", { timeout: SLOW }, () => {
  const shown = demo("ja");
  expect(shown).toContain("通関業者が輸入申告を行います");
  expect(shown.split("\n").filter((line) => /[a-z]+ [a-z]+ [a-z]+/.test(line))).toEqual([
    expect.stringContaining("npx naccs serve"),
  ]);
});
