import { readdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { createCentre } from "../../src/index.js";
import { STAGES } from "../../src/replay/given/stages.js";
import { naccs, scratchFolder } from "../support/cli.js";
import { START } from "../support/test-centre.js";
import { startHttp } from "../transports/http/http-client.js";

const send = (centre, user, procedure, items) => centre.send({ header: { user, procedure }, items });
const TIMES = [START, "2026-04-01T23:59", "2026-05-05T03:00", "2027-01-03T12:00", undefined];

test.each(TIMES)("every stage is reached, one after another in one centre, at %s", (clock) => {
  const centre = createCentre({ clock });
  const numbers = STAGES.map((stage) => centre.given(stage)).map((given) => given.billNumber ?? given.bookingNumber);
  expect(new Set(numbers).size).toBe(STAGES.length);
  const troubled = centre.journal().filter(({ accepted, failedUnits }) => !accepted || failedUnits.length > 0);
  expect(troubled).toEqual([]);
  if (clock) expect(centre.now()).toBe(clock);
});

describe("the next message of each stage is accepted", () => {
  const today = "20260401";
  const call = ({ vessel, port, carrierCode }) => ({ vessel, dischargePort: port, carrier: carrierCode });
  test.each([
    [
      "manifested",
      "1ACYD",
      "PKI",
      (given) => ({ ...call(given), startDate: today, startTime: "0800", endDate: today, endTime: "0900" }),
    ],
    [
      "onTheRoad",
      "1AWHS",
      "BIA",
      ({ transportNumber: number }) => ({ carryInDate: today, arrivalKind: "A", units: [{ number }] }),
    ],
    ["declared", "1ACUS", "RCC", ({ declarationNumber }) => ({ declarationNumber })],
    ["booked", "1ACAR", "BKC", ({ bookingNumber }) => ({ processType: 1, carrier: "DEMO", bookingNumber })],
    ["vanned", "1ACYD", "CYA", ({ containerNumber }) => ({ containerNumber, carryInDate: today })],
    ["loaded", "1ACAR", "CCL", ({ vessel, port }) => ({ vessel, carrier: "DEMO", loadingPort: port })],
  ])("%s: %s sends %s", (stage, user, procedure, items) => {
    const centre = createCentre({ clock: START });
    const reply = send(centre, user, procedure, items(centre.given(stage)));
    expect(reply, reply.reasons.join()).toMatchObject({ accepted: true, failedUnits: [] });
  });
});

test.each([{}, { declarationClasses: [{ class: 2 }] }])(
  "permitted cargo has its permit, with the rules %j",
  (registry) => {
    const centre = createCentre({ clock: START, registry });
    const permits = () =>
      centre.journal().flatMap(({ outputs }) => outputs.filter(({ code }) => /^SAD.AG2$/.test(code)));
    centre.given("declared");
    expect(permits()).toEqual([]);
    const { declarationNumber } = centre.given("permitted");
    expect(permits().map(({ items }) => items.declarationNumber)).toContain(declarationNumber);
  },
);

test("the user's own numbers, users and places are used, and a count fills one vessel", () => {
  const centre = createCentre({ clock: START });
  const own = { billNumber: "SMPL777", containerNumber: "BOX1", vessel: "MYSHIP", voyage: "7E", port: "JPYOK" };
  const given = centre.given("stored", { ...own, carrier: "SMPL", count: 3 });
  expect(given).toMatchObject({ ...own, carrierCode: "SMPL", cargo: [{ billNumber: "SMPL777" }, {}, {}] });
  const senders = new Set(centre.journal().map(({ sender }) => sender));
  expect([...senders].sort()).toEqual(["1ABRK", "1ACA2", "2ACYD", "2AWHS"]);
  expect(centre.journal({ procedure: "DMF" })).toHaveLength(1);
  expect(centre.given("manifested", { vessel: "MYSHIP", port: "JPYOK" }).portSuffix).toBe("1");
});

test("a refusal on the way changes nothing, and names its cause", () => {
  const centre = createCentre({ clock: START });
  centre.given("stored", { billNumber: "DEMO1" });
  const before = centre.journal().length;
  expect(() => centre.given("stored", { billNumber: "DEMO1" })).toThrow(/Nothing was changed, as the \w+ of 1ACAR/);
  expect(() => centre.given("stored", { warehouse: "9ZZZZ" })).toThrow(/no warehouse "9ZZZZ".*1AWHS/);
  expect(() => centre.given("afloat")).toThrow(/"afloat" is no stage.*filed/);
  expect(centre.journal()).toHaveLength(before);
});

test("faults and stubs wait for the user's own messages", () => {
  const centre = createCentre({ clock: START, registry: { stubs: [{ procedure: "MFR", result: "E0001" }] } });
  centre.addFault({ fault: "A0011" });
  centre.given("manifested");
  expect(send(centre, "1ACAR", "TCC", {}).resultCode).toBe("A0011");
});

test("over HTTP", async () => {
  const http = await startHttp();
  const { json } = await http.call("POST /control/given", { stage: "on the road", count: 2 });
  expect(json.cargo.map(({ transportNumber }) => transportNumber)).toEqual(["41000000010", "41000000020"]);
  expect((await http.call("POST /control/given", { stage: "stored", count: 0 })).status).toBe(400);
});

test("from the command line, and the server then delivers the outputs", () => {
  const cwd = scratchFolder();
  const { stdout } = naccs(["given", "on-the-road", "--bill-number", "DEMO42", "--json", "--clock", START], { cwd });
  expect(JSON.parse(stdout)).toMatchObject({ billNumber: "DEMO42", transportNumber: "41000000010" });
  naccs(["serve", "--once", "--clock", START], { cwd });
  expect(readdirSync(join(cwd, "spool/outbox/1AWHS")).join()).toContain("SAS041");
});
