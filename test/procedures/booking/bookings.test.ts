import { describe, expect, test } from "vitest";
import { bkc, bkcCancel, bkr, equipment } from "../../support/messages/booking.js";
import { TestCentre } from "../../support/test-centre.js";

const others = (reply) => reply.sent.slice(1);

function booked(changes = {}, options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1ACAR", "BKR", bkr(changes));
  return centre;
}

describe.each([
  ["BKR", bkr, () => new TestCentre()],
  ["BKC", bkc, booked],
])("%s refuses", (procedure, build, start) => {
  test.each([
    ["another carrier", "1ACA2", {}, "U9001-SCA -0000"],
    ["an NVOCC under a carrier's code", "1ANVO", {}, "U9001-SCA -0000"],
    ["an agent at a port that it does not serve", "1AAGT", { loadingPort: "JPYOK" }, "U9002-SCA -0000"],
    ["a loading port abroad", "1ACAR", { loadingPort: "KRPUS" }, "S9101-LPR -0000"],
    ["a warehouse as the loading yard", "1ACAR", { loadingYard: "1AWHS" }, "S9102-LDCY-0000"],
    ["a warehouse as the yard of receipt", "1ACAR", { receiptYard: "1AWHS" }, "S9103-RCCY-0000"],
    ["a size and type twice", "1ACAR", { equipment: [equipment(), equipment()] }, "R9101-CSIZ-0002"],
  ])("%s", (_, user, changes, slot) => {
    start().refuses(user, procedure, build(changes), slot);
  });
});

test("each carrier uses a number once", () => {
  const centre = booked();
  centre.refuses("1AAGT", "BKR", bkr(), "E9001-BOK -0000");
  centre.accepts("1ACA2", "BKR", bkr({ carrier: "SMPL" }));
  centre.accepts("1ANVO", "BKR", bkr({ carrier: "DEMH" }));
});

test("both yards are told of a booking", () => {
  const reefer = equipment({ containerType: "RT", temperature: "-18.5", temperatureUnit: "CEL" });
  const reply = new TestCentre().accepts("1AAGT", "BKR", bkr({ receiptYard: "2ACYD", equipment: [reefer] }));
  expect(others(reply)).toEqual(["SZZ6000 1ACYD", "SZZ6000 2ACYD"]);
  expect(reply.outputs[1].items).toMatchObject({ bookingNumber: "BOOK0001", equipment: [reefer] });
});

test("a yard can do without booking notices", () => {
  const users = { "1ACYD": { role: "yard", password: "DEMOPASS", bookingNotices: false } };
  const centre = new TestCentre({ registry: { users } });
  const both = { receiptYard: "2ACYD" };
  expect(others(centre.accepts("1ACAR", "BKR", bkr(both)))).toEqual(["SZZ6000 2ACYD"]);
  expect(others(centre.accepts("1ACAR", "BKC", bkc(both)))).toEqual(["SZZ6010 2ACYD"]);
  expect(others(centre.accepts("1ACAR", "BKC", bkcCancel()))).toEqual(["SZZ6020 2ACYD"]);
});

test("a correction reaches the yard that loses the booking too", () => {
  const reply = booked().accepts("1ACAR", "BKC", bkc({ loadingYard: "1ACY2" }));
  expect(others(reply)).toEqual(["SZZ6010 1ACYD", "SZZ6010 1ACY2"]);
  expect(reply.outputs[1].items.loadingYard).toBe("1ACY2");
});

test("only a booking that stands can be changed, and a cancelled one keeps its number", () => {
  const centre = booked();
  centre.refuses("1ACAR", "BKC", bkc({ bookingNumber: "BOOK0002" }), "E9001-BOK -0000");
  centre.refuses("1ACA2", "BKC", bkcCancel(), "U9001-SCA -0000");
  centre.accepts("1AAGT", "BKC", bkcCancel());
  centre.refuses("1ACAR", "BKC", bkc(), "E9002-BOK -0000");
  centre.refuses("1ACAR", "BKR", bkr(), "E9001-BOK -0000");
});
