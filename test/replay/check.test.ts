import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { checkGoldens } from "../../src/replay/check.js";
import { outputFiles, writeOutputFiles } from "../../src/replay/output-files.js";
import { play } from "../../src/replay/play.js";
import { loadScenario } from "../../src/replay/scenario.js";
import { compareMessages, describeDifference } from "../../src/wire/difference.js";
import { cutMessages } from "../../src/wire/frames/cutting.js";
import { readFrame } from "../../src/wire/frames/read-frames.js";
import { base, FIXTURES } from "../support/scenario.js";
import { layouts, message } from "../support/test-centre.js";
import { folderWith, tcc } from "./folder.js";

function outputsOf(...texts) {
  const folder = folderWith({ "1.txt": Buffer.concat(texts.map((text) => tcc(text))) });
  return outputFiles(play(base, loadScenario(base, folder)));
}

test.each([
  ["ABC", "ABC", []],
  ["ABC", "AXC", [/^1\.02\.1ACAR.*: text1 \(入力欄1\): expected "B", actual "X"$/]],
  ["ABC", "BC", [/^1\.01\..*: missing/]],
  ["BC", "ABC", [/^1\.01\..*: extra/]],
  ["AB", "BA", [/^1\.01\..*out of order/, /^1\.02\..*out of order/]],
])("golden %s against %s", (golden, actual, lines) => {
  const report = checkGoldens(layouts, outputsOf(...golden), outputsOf(...actual)).map(({ en }) => en);
  expect(report).toEqual(lines.map((line) => expect.stringMatching(line)));
});

test.each([
  [(text) => text.replaceAll("\r\n", "\n"), /only its line ends differ.*git/],
  [(text) => text.replace(/ +\r\n/g, "\r\n"), /items are the same.*trimmed trailing spaces/],
  [(text) => text + text, /items are the same.*bytes, not/],
  [(text) => text.replace("20260401", "20260402"), /header.receivedAt \(電文受信日時\): expected "20260402/],
  [() => "", /does not start with a message header/],
])("any other bytes fail the check: %#", (change, line) => {
  const [output] = outputsOf("A");
  const golden = { ...output, bytes: Buffer.from(change(output.bytes.toString("latin1")), "latin1") };
  expect(checkGoldens(layouts, [golden], [output]).map(({ en }) => en)).toEqual([expect.stringMatching(line)]);
});

test.each([
  [(text) => text.replace("DEMO1", "DEMO12"), [/rows.vessel .*occurrence 1: expected "DEMO12", actual "DEMO1"$/]],
  [(text) => text.replace(/\r\n$/, ",X\r\n"), [/rows.containerCount .*expected "2,X", actual "2"$/]],
  [(text) => text.replace(/\r\n../, "\r\nXX"), [/items are the same.*line 2 differs/]],
])("an edited management document is compared cell by cell: %#", (change, lines) => {
  const scenario = loadScenario(base, join(FIXTURES, "scenarios/reports/port-call"));
  const output = outputFiles(play(base, scenario)).find(({ name }) => name.includes("SZZ7520"));
  const golden = { ...output, bytes: Buffer.from(change(output.bytes.toString("latin1")), "latin1") };
  expect(checkGoldens(layouts, [golden], [output]).map(({ en }) => en)).toEqual(
    lines.map((line) => expect.stringMatching(line)),
  );
});

test("a difference names its occurrence, and never shows a password", () => {
  const [expected, actual] = [
    message("1ACAR", "MFR", { containers: [{ seals: ["A", "B"] }] }),
    message("1ACAR", "MFR", { containers: [{ seals: ["A", "C"] }, { containerNumber: "X" }] }, { password: "OTHER" }),
  ].map((bytes) => readFrame(layouts, cutMessages(layouts, bytes)[0]));
  expect(compareMessages(layouts, expected, actual).map((one) => describeDifference(one).en)).toEqual([
    'header.password (利用者パスワード): expected "********", actual "********"',
    expect.stringContaining("header.length"),
    'containers.seals (シール番号), occurrence 1.2: expected "B", actual "C"',
    'containers.containerNumber (コンテナ番号), occurrence 2: expected absent, actual "X"',
  ]);
});

test("outputs are written in the encoding asked for", () => {
  const folder = folderWith({});
  writeOutputFiles(folder, [{ name: "a.txt", bytes: Buffer.from("c1a5", "hex") }], "UTF-8");
  expect(readFileSync(join(folder, "a.txt"), "utf8")).toBe("船");
});
