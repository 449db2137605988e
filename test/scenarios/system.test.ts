import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a new carrier makes first contact", () => {
  const replies = playScenario("scenarios/system/first-contact");
  expect(refusals(replies)).toEqual({ "01-tcc-wrong-password": expect.stringMatching(/^A/), "04-vbx-again": "E9001" });
  expect(replies["02-tcc"].one("CZZ0010", "1AKAZ").text1).toBe("HELLO");
  expect(replies["04-vbx-again"].outputs[0].header.receivedAt).toMatch(/^202604021200/);
});

test("a busy centre is tried again, and SYG recovers a lost reply", () => {
  const replies = playScenario("scenarios/system/faults");
  const lost = replies["02-vbx-lost"];
  delete replies["02-vbx-lost"];
  expect(refusals(replies)).toEqual({ "01-vbx": "A0011", "01-vbx#2": "A0011", "05-vbx-again": "E9001" });
  expect(lost.sent).toEqual([]);
  expect(replies["03-syg-list"].items.count).toBe("1");
  expect(replies["04-syg-fetch"].sent).toEqual(["CZZ0020 1ACAR", "*SVBX 1ACAR"]);
  expect(replies["04-syg-fetch"].outputs[1].header).toMatchObject({
    messageTag: "LOST",
    receivedAt: expect.stringMatching(/^202604011000/),
  });
});
