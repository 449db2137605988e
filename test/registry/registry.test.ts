import { expect, test } from "vitest";
import { fitsWildcard } from "../../src/registry/matching.js";
import { registryFile } from "../../src/registry/schema.js";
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
  [{ customsOffices: { "1A": { user: "1ACUS", opens: "9" } } }, /opens: "9" is wrong. Expected a time/],
  [{ customsOffices: { "1A": { user: "1ACUS", opens: null } } }, /opens: "" is wrong. Expected a time/],
  [{ timeSurveys: [{ from: "01/04/2026", until: "2026-05-01" }] }, /from: "01\/04\/2026" is wrong.*year first/],
  [{ codes: { harbours: {} } }, /codes\.harbours: no such table/],
])("a defective registry is reported with file, line and remedy: %j", (registry, error) => {
  expect(() => new TestCentre({ registry })).toThrow(error);
  expect(() => new TestCentre({ registry })).toThrow(/^test registry:1: /);
});

test.each(["0830", "830", "8:30", "08:30:00", "８：３０"])("an office that opens at %s opens at 0830", (opens) => {
  expect(registryFile.parse({ customsOffices: { "1A": { user: "1ACUS", opens } } }).customsOffices["1A"].opens).toBe(
    "0830",
  );
});

test("a mail address in small letters reaches the header in capitals", () => {
  const centre = new TestCentre({ registry: { users: { "1ANEW": { ...user, mailAddress: "desk@broker.example" } } } });
  expect(centre.accepts("1ANEW", "TCC", {}).outputs[0].bytes.toString("latin1", 51, 71)).toBe("DESK@BROKER.EXAMPLE ");
});

test.each([
  ["A.C", "ABC", false],
  ["A*", "A", true],
  ["*AB*1*B", "XABAB1B", true],
  ["*AB*B", "XAB", false],
  [`${"*A".repeat(30)}*B`, "A".repeat(350), false],
])("the pattern %s is matched at once: %#", (goods, text, isMatch) => {
  expect(fitsWildcard(registryFile.parse({ examinations: [{ goods }] }).examinations[0].goods, text)).toBe(isMatch);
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
