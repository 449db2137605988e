import { expect, test } from "vitest";
import { assembleMessage, headerItems } from "../../src/wire/header.js";
import { layouts, message, TestCentre } from "../support/test-centre.js";

const echo = message("1ACAR", "TCC").toString("latin1");

test.each([
  ["CR line ends", echo.replaceAll("\r\n", "\r")],
  ["blank line before the header", ` \r\n\r\n${echo}`],
])("%s: forgiven, except in strict mode", (difference, text) => {
  const bytes = Buffer.from(text, "latin1");
  const { results, exchange } = new TestCentre().sendBytes(bytes);
  expect([results, exchange.forgiven.map(({ en }) => en)]).toEqual([["00000-0000-0000"], [difference]]);
  expect(new TestCentre({ strict: true }).sendBytes(bytes).results).toEqual(["A9001-0000-0000"]);
});

function firstReason(procedure, lines) {
  const header = { procedure, user: "1ACAR", idNumber: "001", password: "DEMOPASS", system: "2" };
  const bytes = assembleMessage(headerItems(layouts, "input"), header, lines.map((line) => `${line}\r\n`).join(""));
  return new TestCentre().sendBytes(bytes).exchange.entry.reasons[0];
}

test("a message that does not fit a table of our own is told so first, with the way to import the real one", () => {
  const ownTable = /item table of VBX, which is naccs-sim's own.*`naccs import`/;
  expect(firstReason("VBX", Array(90).fill("X"))).toMatch(ownTable);
  expect(firstReason("VBX", ["A ", "B "])).toMatch(ownTable);
  expect(firstReason("VBX", ["lower"])).not.toMatch(ownTable);
});

test("lines beyond the table get NACCS's code for a length that cannot be processed", () => {
  const lines = echo.split("\r\n").slice(1, -1);
  expect(firstReason("TCC", [...lines, "MORE"])).toMatch(/^E0001 /);
});
