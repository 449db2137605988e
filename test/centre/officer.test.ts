import { expect, test } from "vitest";
import { FIREWORKS, imported } from "../procedures/air/airport.js";
import { ahr, amr, deletion } from "../support/messages/advance-filing.js";
import { olt } from "../support/messages/air.js";
import { byTransport, olc } from "../support/messages/transport.js";
import { inYard } from "../support/port-call.js";
import { START, TestCentre } from "../support/test-centre.js";

const HOLD = { on: "filing", goods: "*LITHIUM*", notice: "HLD", subject: "SEND THE DATA SHEET" };
const batteries = { goods: "PACKED LITHIUM CELLS" };
const withOfficer = (...officer) => ({ registry: { officer } });

test("a filing whose goods match gets HLD at once, by an ordinary CDN01", () => {
  const centre = new TestCentre(withOfficer(HOLD));
  centre.accepts("1ACAR", "AMR", amr(batteries));
  const reaction = centre.setClock(START);
  expect(reaction.sent).toEqual(["*SCDN01 1ACUS", "SAS1110 1ACAR"]);
  expect(reaction.one("SAS1110")).toMatchObject({
    billNumber: "DEMO0001",
    noticeCode: "HLD",
    noticeSubject: HOLD.subject,
  });

  const entry = centre.centre.store.journal.get({ id: 2 });
  expect(entry).toMatchObject({ origin: "(officer)", sender: "1ACUS", procedure: "CDN01", accepted: true });
  expect(entry.message).not.toContain("DEMOPASS");
});

test.each([
  [{ goods: "COTTON*" }, false],
  [{ filer: "1ANVO", billNumber: "DEMH*", loadingPort: "KRPUS", consignor: "*" }, true],
  [{ filer: "1ACAR" }, false],
  [{ loadingPort: "CNSHA" }, false],
  [{ consignor: "NOBODY" }, false],
])("the rule %j holds a house: %s", (settings, isHeld) => {
  const centre = new TestCentre(withOfficer({ ...HOLD, ...settings }));
  centre.accepts("1ANVO", "AHR", ahr(batteries));
  expect(centre.setClock(START).sent.includes("SAS1110 1ANVO")).toBe(isHeld);
});

test("the notice is placed once and lifted, each at its own time, across a restart", () => {
  const options = withOfficer({ ...HOLD, afterMinutes: "10", liftAfterMinutes: "60" });
  const first = new TestCentre(options);
  first.accepts("1ACAR", "AMR", amr(batteries));
  first.accepts("1ACAR", "CMR", amr({ ...batteries, processType: "5" }));
  expect(first.setClock("2026-04-01T10:09").sent).toEqual([]);

  const later = first.restarted(options).setClock("2026-04-02T00:00");
  expect(later.outputs.filter(({ to }) => to === "1ACAR").map(({ code, header }) => [code, header.receivedAt])).toEqual(
    [
      ["SAS1110", "202604011010"],
      ["SAS1120", "202604011110"],
    ],
  );
});

test("a deletion draws no notice", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr(batteries));
  const watched = centre.restarted(withOfficer(HOLD));
  watched.accepts("1ACAR", "CMR", deletion({ billNumber: "DEMO0001" }));
  expect(watched.setClock(START).sent).toEqual([]);
});

test("a fault rule waits for the client's message", () => {
  const centre = new TestCentre(withOfficer(HOLD));
  centre.accepts("1ACAR", "AMR", amr(batteries));
  centre.centre.store.faults.insert({ fault: "A0011", user: "", procedure: "", times: 1, seconds: 1 });
  expect(centre.setClock(START).results).toEqual(["00000-0000-0000"]);
  expect(centre.send("1ACAR", "TCC").results).toEqual(["A0011-0000-0000"]);
});

const approving = withOfficer({ on: "examination", declarant: "1ACYD" }, { on: "examination", afterMinutes: "30" });

test.each([
  ["sea", () => inYard([FIREWORKS], approving), "1ABRK", "OLC", olc(), "SAS0371"],
  ["air", () => imported(FIREWORKS, approving), "1ACON", "OLT01", olt(), "AZZ0020"],
])("a document examination by %s is approved after 30 minutes", (_, prepare, user, procedure, items, approval) => {
  const centre = prepare();
  expect(centre.accepts(user, procedure, items).all(approval)).toEqual([]);
  expect(centre.setClock("2026-04-01T10:29").sent).toEqual([]);
  expect(centre.setClock("2026-04-01T10:30").one(approval, user)).toMatchObject({ examination: "2" });
});

test("the officer's CET is refused when a person has been quicker", () => {
  const centre = inYard([FIREWORKS], approving);
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACUS", "CET", byTransport());
  expect(centre.setClock("2026-04-01T10:30").results).toEqual(["E9002-OLT -0000"]);
});

test("a rule must name known users", () => {
  expect(() => new TestCentre(withOfficer({ ...HOLD, filer: "9ZZZZ" }))).toThrow(/officer\.0: "9ZZZZ" is unknown/);
});
