import { describe, expect, test } from "vitest";
import { bkcCancel, bkr, bookedVoyage, bookingKey } from "../../support/messages/booking.js";
import { containerNumber, goods, parties } from "../../support/messages/cargo.js";
import { TestCentre } from "../../support/test-centre.js";

const common = { processType: "9", ...bookingKey, ...bookedVoyage, notifiedUsers: ["1ANVO"], ...parties, ...goods };
const containers = [{ containerNumber: containerNumber(1), seals: ["SEAL1"] }];
const acl01 = (changes = {}) => ({ ...common, containers, ...changes });
const acl02 = (changes = {}) => ({ ...common, chassisNumbers: ["DEMO-000123"], ...changes });
const house = { ...bookingKey, houseBillNumber: "DEMH0001" };
const voyage = { carrier: "DEMO", vessel: "DEMO1", voyage: "002W" };

function booked() {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "BKR", bkr());
  return centre;
}

describe.each([
  ["ACL01", acl01, "SZZ7220", "SZZ7240", "ACL02", acl02, ["U9001-BOK -0000", "S9101-LPR -0000"]],
  ["ACL02", acl02, "SZZ7230", "SZZ7250", "ACL01", acl01, ["U0011-0000-0000", "S0007-LPR -0000"]],
])("%s", (procedure, acl, notice, recall, otherProcedure, otherAcl, [ofAnother, abroad]) => {
  function registered() {
    const centre = booked();
    centre.accepts("1AFWD", procedure, acl());
    return centre;
  }

  test("tells the carrier, the yard and the notified users of each step", () => {
    const centre = booked();
    const told = (items) => centre.accepts("1AFWD", procedure, items).all(notice);
    const first = told(acl());
    expect(first.map(({ to }) => to)).toEqual(["1ACAR", "1ACYD", "1ANVO"]);
    expect(first[0].items).toMatchObject({ registrant: "1AFWD", ...acl() });
    const corrected = told(acl({ processType: "5", notifiedUsers: ["1ABRK"] }));
    expect(corrected.map(({ to }) => to)).toEqual(["1ACAR", "1ACYD", "1ANVO", "1ABRK"]);
    expect(told({ processType: "1", ...bookingKey }).at(-1)).toMatchObject({
      to: "1ABRK",
      items: { processType: "1", ...goods },
    });
    centre.refuses("1AFWD", procedure, acl({ processType: "5" }), "E9001-BOK -0000");
  });

  test("refuses what is there, a stranger, the other kind of ship, a port abroad and a cancelled booking", () => {
    const centre = registered();
    const correction = acl({ processType: "5" });
    centre.refuses("1AFWD", procedure, acl(), "E9002-BOK -0000");
    centre.refuses("1ABRK", procedure, correction, ofAnother);
    centre.refuses("1AFWD", otherProcedure, otherAcl({ processType: "5" }), "E9003-BOK -0000");
    centre.refuses("1AFWD", procedure, { ...correction, loadingPort: "KRPUS" }, abroad);
    centre.accepts("1ACAR", "BKC", bkcCancel());
    centre.refuses("1AFWD", procedure, correction, "E9004-BOK -0000");
  });

  test.each([{ vessel: "DEMO2" }, { voyage: "009W" }, { loadingPort: "JPYOK" }, { bookingSuffix: "1" }])(
    "has %j in its key",
    (other) => {
      const centre = registered();
      centre.refuses("1AFWD", procedure, acl({ processType: "5", ...other }), "E9001-BOK -0000");
      centre.accepts("1ABRK", procedure, acl(other));
      centre.accepts("1ABRK", procedure, acl({ processType: "1", ...other }));
      expect(centre.accepts("1ACAR", "IAL", bookingKey).items).toMatchObject({ registrant: "1AFWD", ...bookedVoyage });
    },
  );

  test("needs the voyage where a booking has data for several", () => {
    const centre = registered();
    centre.accepts("1AFWD", procedure, acl({ voyage: "009W", packages: "9" }));
    centre.refuses("1AFWD", procedure, { processType: "1", ...bookingKey }, "E9005-BOK -0000");
    centre.refuses("1AFWD", "ACL11", bookingKey, "E9003-BOK -0000");
    centre.refuses("1AFWD", "ACL12", house, "E9002-BOK -0000");
    centre.refuses("1AFWD", "IAL", bookingKey, "E9002-BOK -0000");
    expect(centre.accepts("1AFWD", "ACL11", { ...bookingKey, voyage: "009W" }).one(recall).packages).toBe("9");
  });

  test("is recalled as its own correction", () => {
    const centre = registered();
    centre.refuses("1ABRK", "ACL11", bookingKey, "U9001-BOK -0000");
    const recalled = centre.accepts("1AFWD", "ACL11", bookingKey);
    expect(recalled.warnings).toEqual(["W9001-0000-0000"]);
    expect(recalled.one(recall)).toMatchObject(acl({ processType: "5" }));
    centre.accepts("1AFWD", procedure, { ...recalled.one(recall), packages: "99" });
    const shown = centre.accepts("1ACAR", "IAL", bookingKey).items;
    expect(shown).toMatchObject({
      packages: "99",
      corrections: "1",
      shipKind: procedure.at(-1),
      updateDate: "20260401",
    });
  });

  test("gives a house its voyage, but not its parties", () => {
    const centre = registered();
    centre.refuses("1ABRK", "ACL12", house, "U9001-BOK -0000");
    const recalled = centre.accepts("1ANVO", "ACL12", house);
    expect(recalled.warnings).toEqual(["W9001-0000-0000"]);
    expect(recalled.one(recall)).toMatchObject({
      processType: "9",
      ...house,
      ...bookedVoyage,
      consignee: { name: "" },
    });
    centre.accepts("1ANVO", procedure, { ...recalled.one(recall), ...parties, ...goods });
    expect(centre.accepts("1ANVO", "ACL12", house).one(recall)).toMatchObject({ processType: "5", ...goods });
  });
});

test("ACL01 needs no registered booking, and warns of a check digit", () => {
  const reply = new TestCentre().accepts("1AFWD", "ACL01", acl01({ containers: [{ containerNumber: "DEMU0000010" }] }));
  expect([reply.warnings, reply.sent.slice(1)]).toEqual([["W9001-CNO -0001"], ["SZZ7220 1ACAR", "SZZ7220 1ANVO"]]);
});

test("without data, ACL11 starts from the booking", () => {
  new TestCentre().refuses("1AFWD", "ACL11", bookingKey, "E9001-BOK -0000");
  const centre = booked();
  const start = { processType: "9", ...bookedVoyage, consignor: { name: "DEMO EXPORTS" }, goods: "MACHINE PARTS" };
  expect(centre.accepts("1AFWD", "ACL11", bookingKey).one("SZZ7240")).toMatchObject(start);
  centre.refuses("1AFWD", "ACL12", house, "E9001-BOK -0000");
  centre.refuses("1AFWD", "IAL", bookingKey, "E9001-BOK -0000");
  centre.accepts("1ACAR", "BKC", bkcCancel());
  centre.refuses("1AFWD", "ACL11", bookingKey, "E9002-BOK -0000");
});

test("the inquiries answer only those concerned", () => {
  const centre = booked();
  centre.accepts("1AFWD", "ACL01", acl01());
  for (const user of ["1AFWD", "1ANVO", "1ACAR", "1AAGT", "1ACYD"]) {
    expect(centre.accepts(user, "IAL", bookingKey).items.containers).toMatchObject(containers);
    expect(centre.accepts(user, "IAC", voyage).items.entries).toMatchObject([{ registrant: "1AFWD" }]);
  }
  for (const user of ["1ABRK", "1ACA2", "1ACY2"]) {
    centre.refuses(user, "IAL", bookingKey, "U9001-BOK -0000");
    centre.refuses(user, "IAC", voyage, "E9001-VOY -0000");
  }
});

test("IAC pages by 50", () => {
  const centre = new TestCentre();
  const numbers = Array.from({ length: 51 }, (_, index) => (index ? `DEMH${1000 + index}` : ""));
  for (const houseBillNumber of numbers) centre.accepts("1AFWD", "ACL02", acl02({ houseBillNumber }));
  const pages = centre
    .pages("1ACAR", "IAC", voyage)
    .map(({ items }) => items.entries.map((entry) => entry.houseBillNumber));
  expect(pages).toEqual([numbers.slice(0, 50), numbers.slice(50)]);
});

test.each([
  [{ processType: "" }, "S0001-KND -0000"],
  [{ processType: "8" }, "S0002-KND -0000"],
  [{ vessel: "" }, "S0003-SEN -0000"],
  [{ vessel: "NOSHIP" }, "S0004-SEN -0000"],
  [{ loadingPort: "" }, "S0005-LPR -0000"],
  [{ loadingPort: "JPQQQ" }, "S0006-LPR -0000"],
])("ACL02 refuses %j with %s", (changes, slot) => {
  new TestCentre().refuses("1AFWD", "ACL02", acl02(changes), slot);
});

test("provisional data reaches nobody until it is registered", () => {
  const centre = booked();
  expect(centre.accepts("1AFWD", "ACL01", acl01({ processType: "8", loadingPortName: "TOKYO" })).sent).toHaveLength(1);
  centre.refuses("1ACAR", "IAL", bookingKey, "U9001-BOK -0000");
  const recalled = centre.accepts("1AFWD", "ACL11", bookingKey).one("SZZ7240");
  expect(centre.accepts("1AFWD", "ACL01", recalled).one("SZZ7220", "1ACAR")).toMatchObject({
    processType: "9",
    loadingPortName: "TOKYO",
  });
  centre.refuses("1AFWD", "ACL01", acl01({ processType: "8" }), "E9002-BOK -0000");
});
