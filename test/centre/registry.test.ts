import { expect, test } from "vitest";
import { parseStamp, stampOfInstant } from "../../src/time/stamp.js";
import { TestCentre } from "../support/test-centre.js";

const user = { role: "broker", password: "DEMOPASS" };

test.each([
  [{ users: { "1abrk": user } }, /users\.1abrk: not a valid name here: Expected 5 capitals or digits/],
  [{ users: { "1ANEW": { ...user, role: "pilot" } } }, /users\.1ANEW\.role: "pilot" is wrong/],
  [{ users: { "1ANEW": { role: "broker" } } }, /users\.1ANEW\.password: missing/],
  [{ users: { "1ANEW": { ...user, password: "FAR-TOO-LONG" } } }, /password: Expected one to eight/],
  [{ users: { "1ANEW": { ...user, role: "carrier" } } }, /a carrier needs `carrier`/],
  [
    { agencies: [{ agent: "1AAGT", carrier: "XXXX", ports: [] }] },
    /agencies\.0\.carrier: "XXXX" is unknown.*`carriers`/,
  ],
  [{ codes: { harbours: {} } }, /codes\.harbours: no such table/],
])("a faulty registry is reported with file, line and remedy: %j", (registry, error) => {
  expect(() => new TestCentre({ registry })).toThrow(error);
  expect(() => new TestCentre({ registry })).toThrow(/^test registry:1: /);
});

test.each([
  ["2026-04-01T10:00", "202604011000"],
  ["2026/4/1 9:05:30", "202604010905"],
  ["2026年4月1日 10時00分", "202604011000"],
  ["20260401", "202604010000"],
  ["2026-03-31T23:30Z", "202604010830"],
  ["2026-04-01T10:00-07:00", "202604020200"],
  ["2026-02-30T10:00", undefined],
  ["01/04/2026", undefined],
])("the time %s is %s in JST", (text, stamp) => {
  expect(parseStamp(text)).toBe(stamp);
});

test("the host's clock is read in JST", () => {
  expect(stampOfInstant(new Date("2026-12-31T15:00:59Z"))).toBe("202701010000");
});
