import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { damaged, pkk } from "../../support/messages/discharge.js";
import { billsOf, cancelCyo, cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { atSea, inYard } from "../../support/port-call.js";

const conventional = { billNumber: "DEMO0001" };
const second = { containerNumber: containerNumber(2) };

function approved(entries = [{}], changes = {}) {
  const centre = inYard(entries);
  centre.accepts("1ABRK", "OLC", olc(changes));
  return centre;
}

test("a container leaves once, and the destination is told", () => {
  const centre = approved();
  const reply = centre.accepts("1ACYD", "CYO", cyo({ carryOutTime: "0945", destination: "1AWHS" }));
  expect(reply.warnings).toEqual([]);
  expect(reply.one("SZZ4020", "1AWHS")).toMatchObject({
    processType: "9",
    containerNumber: containerNumber(1),
    carryOutDate: "20260401",
    carryOutTime: "0945",
    origin: "1ACYD",
    bills: [{ billNumber: "DEMO0001", transportNumber: FIRST_TRANSPORT }],
  });
  centre.refuses("1ACYD", "CYO", cyo(), "E9001-CNO -0000");
});

test("a destination outside the system is not told", () => {
  expect(approved([{}], { destination: "1AOUT" }).accepts("1ACYD", "CYO", cyo()).sent).toEqual(["*SCYO 1ACYD"]);
});

test.each([
  ["a container", {}, {}],
  ["a conventional B/L", { containers: [] }, conventional],
])("the yard's cancellation puts %s back as it was", (_, entry, load) => {
  const centre = approved([entry]);
  const before = centre.businessData();
  centre.accepts("1ACYD", "CYO", cyo(load));
  centre.refuses("1ACY2", "CYO", cancelCyo(load), "U0002-CNO -0000");
  expect(centre.accepts("1ACYD", "CYO", cancelCyo(load)).one("SZZ4020", "1AWHS").processType).toBe("1");
  expect(centre.businessData()).toEqual(before);
  centre.refuses("1ACYD", "CYO", cancelCyo(load), "E9012-0000-0000");
});

test("a B/L is in the yard until its last container has left", () => {
  const centre = approved([{ containers: [container(1), container(2)] }]);
  centre.accepts("1ACYD", "CYO", cyo());
  centre.refuses("1ACYD", "CYO", cyo(conventional), "E9003-BLN -0000");
  centre.accepts("1ACYD", "CYO", cyo(second));
  centre.refuses("1ACYD", "CYO", cyo(conventional), "E9002-BLN -0000");
});

test("every B/L in a container needs a transport, and all to one place", () => {
  const centre = approved([{}, { billNumber: "DEMO0002" }]);
  centre.refuses("1ACYD", "CYO", cyo(), "E9010-0000-0000");
  centre.accepts("1ABRK", "OLC", olc({ bills: billsOf("DEMO0002"), destination: "2AWHS" }));
  centre.refuses("1ACYD", "CYO", cyo(), "E9011-ARR -0000");
});

test("leaving after the approved period gets a warning", () => {
  const centre = approved([{ containers: [container(1), container(2)] }]);
  centre.setClock("2026-04-09T10:00");
  expect(centre.accepts("1ACYD", "CYO", cyo({ carryOutDate: "20260408" })).warnings).toEqual([]);
  expect(centre.accepts("1ACYD", "CYO", cyo({ ...second, carryOutDate: "20260409" })).warnings).toEqual([
    "W9001-DTM -0000",
  ]);
});

test.each([
  [{}, 1, {}, "E9005-CNO -0000"],
  [{ containers: [] }, "DEMO0001", conventional, "E9007-BLN -0000"],
])("an unconfirmed accident keeps %j in the yard", (entry, unit, load, slot) => {
  const centre = atSea([entry]);
  centre.accepts("1ACYD", "PKK", pkk([damaged(unit)]));
  centre.refuses("1ACYD", "CYO", cyo(load), slot);
});

test("a yard needs a bonded area", () => {
  const registry = { users: { "1ANEW": { role: "yard", password: "DEMOPASS" } } };
  atSea([{}], { registry }).refuses("1ANEW", "CYO", cyo(), "U9001-0000-0000");
});

describe("refusals", () => {
  const centre = approved();

  test.each([
    [cyo({ processType: "" }), "S0001-KND -0000"],
    [cyo({ processType: "5" }), "S0002-KND -0000"],
    [cyo({ carryOutDate: "" }), "S0003-DTM -0000"],
    [cancelCyo({ carryOutDate: "20260401" }), "S0004-DTM -0000"],
    [cyo({ carryOutDate: "20260230" }), "S0005-DTM -0000"],
    [cancelCyo({ carryOutTime: "0900" }), "S0006-TIM -0000"],
    [cyo({ carryOutTime: "2500" }), "S0007-TIM -0000"],
    [cancelCyo({ destination: "1AWHS" }), "S0008-ARR -0000"],
    [cyo({ destination: "9ZZZZ" }), "S0009-ARR -0000"],
    [cyo({ containerNumber: "" }), "S0010-CNO -0000"],
    [cyo({ carryOutTime: "1001" }), "S9101-DTM -0000"],
    [cyo({ destination: "2AWHS" }), "E9011-ARR -0000"],
  ])("%j gets %s", (items, slot) => {
    centre.refuses("1ACYD", "CYO", items, slot);
  });

  test("another yard has no such container", () => {
    centre.refuses("1ACY2", "CYO", cyo(), "E9001-CNO -0000");
  });
});

test.each([
  [{ carryOutDate: "2026040A" }, "S0005-DTM -0000"],
  [{ carryOutTime: "9AM" }, "S0007-TIM -0000"],
])("letters in %j get the published code", (changes, slot) => {
  inYard().refuses("1ACYD", "CYO", cyo(changes), slot);
});
