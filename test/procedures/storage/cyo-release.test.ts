import { describe, expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { B1, B2, C2 } from "../../support/discharge-steps.js";
import { bia } from "../../support/messages/bia.js";
import { liftKind, place, placeKind } from "../../support/messages/customs.js";
import { pki } from "../../support/messages/discharge.js";
import { cyb } from "../../support/messages/outside.js";
import { statusOf } from "../../support/messages/records.js";
import { zmv } from "../../support/messages/split.js";
import { boa, cancelCyo, cyo, olc } from "../../support/messages/transport.js";
import { LANDED } from "../../support/port-call.js";
import { setState } from "../splitting/split-states.js";

const loose = { billNumber: B1 };
const second = { containerNumber: C2 };

/** B1 has its import permit, and every container its own. */
function permitted(bills = { [B1]: [1] }, road = new Road().stores(bills)) {
  for (const serial of new Set(Object.values(bills).flat())) road.accepts("1ACUS", "PAI", placeKind("CNT", serial));
  setState(road, "PAI IMP");
  return road;
}

function withEmpty(changes = {}) {
  const road = new Road();
  road.listsEmpties([1], changes);
  road.submits();
  road.accepts("1ACYD", "PKI", pki());
  return road;
}

describe("permitted cargo", () => {
  test("ends with the last of its containers, each of which ends as it leaves", () => {
    const road = permitted({ [B1]: [1, 2] });
    expect(road.accepts("1ACYD", "CYO", cyo()).sent).toEqual(["*SCYO 1ACYD"]);
    expect([statusOf(road), road.hasEnded(1), road.hasEnded(2)]).toEqual(["BND", true, false]);
    road.refuses("1ACYD", "CYO", cyo(), "E9001-CNO -0000");
    road.accepts("1ACYD", "CYO", cyo({ ...second, carryOutTime: "0945" }));
    expect(statusOf(road)).toBe("END");
    const { rows } = road.accepts("1ACYD", "ZRP", { report: "G01", day: "20260401" }).one("SZZ7500");
    expect(rows).toMatchObject([{ direction: "I" }, { direction: "O", movementTime: "0945" }]);
  });

  test.each(["PAI IMP", "PAI REL", "PAI UNA", "PSH OTH"])("leaves loose with %s, and a named area is told", (state) => {
    const road = new Road().stores({ [B1]: [] });
    road.refuses("1ACYD", "CYO", cyo(loose), "E9010-0000-0000");
    setState(road, state);
    const notice = road.accepts("1ACYD", "CYO", cyo({ ...loose, destination: "1AWHS" })).one("SZZ4020", "1AWHS");
    expect(notice.bills).toEqual([{ billNumber: B1, transportNumber: "" }]);
    road.refuses("1ACYD", "CYO", cyo(loose), "E9002-BLN -0000");
  });

  test("does not leave on hold, or in a container that is uncleared or holds other cargo", () => {
    const uncleared = permitted({}, new Road().stores());
    uncleared.refuses("1ACYD", "CYO", cyo(), "E9013-CNO -0000");
    permitted({ [B1]: [1], [B2]: [1] }).refuses("1ACYD", "CYO", cyo(), "E9010-0000-0000");
    const held = permitted();
    held.accepts("1ACUS", "ZHD", place());
    held.refuses("1ACYD", "CYO", cyo(), "E9006-BLN -0000");
  });

  test("must lie wholly in the yard", () => {
    const road = permitted({ [B1]: [1, 2] });
    road.accepts("1ACYD", "ZMV", zmv(2));
    road.refuses("1ACYD", "CYO", cyo(), "E9002-BLN -0000");
  });

  test("that has a transport leaves under it", () => {
    const road = permitted(undefined, new Road().stores().declares());
    road.carriesOut().arrives(bia());
  });

  test("does not leave by BOA, which is for transports", () => {
    const road = new Road().sendsOff();
    road.arrives(bia());
    setState(road, "PAI IMP");
    road.refuses("1AWHS", "BOA", boa(), "E9010-0000-0000");
    road.accepts("1AWHS", "ZBO", boa());
    road.refuses("1AWHS", "BOA", cancelCyo(loose), "E9012-0000-0000");
  });
});

describe("an empty container", () => {
  test.each([
    ["PAI", "CNT"],
    ["ZST", "CTA"],
  ])("leaves once it has %s's kind %s, and another yard can take it in", (procedure, kind) => {
    const road = withEmpty();
    road.refuses("1ACYD", "CYO", cyo(), "E9013-CNO -0000");
    road.accepts("1ACUS", procedure, placeKind(kind, 1));
    const before = road.businessData();
    road.accepts("1ACYD", "CYO", cyo());
    road.accepts("1ACYD", "CYO", cancelCyo());
    expect(road.businessData()).toEqual(before);
    road.accepts("1ACYD", "CYO", cyo());
    road.refuses("1ACYD", "CYO", cyo(), "E9001-CNO -0000");
    road.accepts("1ACY2", "CYB", cyb({ bills: [] }));
    road.refuses("1ACYD", "CYO", cancelCyo(), "E9012-0000-0000");
  });

  test("does not leave if it is only temporarily landed", () => {
    withEmpty(LANDED).refuses("1ACYD", "CYO", cyo(), "E9010-0000-0000");
  });
});

describe("a cancellation", () => {
  test.each([
    ["containers", { [B1]: [1, 2] }, [{}, second]],
    ["loose cargo", { [B1]: [] }, [loose]],
  ])("puts %s back as before", (_, bills, loads) => {
    const road = permitted(bills);
    const before = road.businessData();
    road.carriesOut();
    road.refuses("1ACY2", "CYO", cancelCyo(loads[0]), "U0002-CNO -0000");
    for (const load of loads) road.accepts("1ACYD", "CYO", cancelCyo(load));
    expect(road.businessData()).toEqual(before);
  });

  test("is barred once the rest of the B/L has gone elsewhere", () => {
    const road = permitted({ [B1]: [1, 2] }).carriesOut(1);
    road.accepts("1ACYD", "ZMV", zmv(2));
    road.refuses("1ACYD", "CYO", cancelCyo(), "E9014-CNO -0000");
  });

  test("or has left under a transport", () => {
    const road = permitted({ [B1]: [1, 2] }).carriesOut(1);
    road.accepts("1ACUS", "PAI", liftKind("IMP"));
    road.accepts("1ABRK", "OLC", olc());
    road.carriesOut(2).refuses("1ACYD", "CYO", cancelCyo(), "E9014-CNO -0000");
  });
});
