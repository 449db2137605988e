import { expect, test } from "vitest";
import { bookedVoyage, bookingKey } from "../../support/messages/booking.js";
import { bie, boc, lot } from "../../support/messages/export.js";
import { declareExport, exportLine } from "../../support/messages/export-clearance.js";
import { ccl, clr } from "../../support/messages/outside.js";
import { bib, cargoOf } from "../../support/messages/records.js";
import { NUMBER, newCentre, registered } from "./lots.js";

const plan = { ...bookingKey, ...bookedVoyage };

test("ICG's section EXP shows the plan of a lot, and each area that holds some of it", () => {
  const centre = registered([1], { ...plan, plannedAreas: ["1AWHS", "2AWHS"] });
  centre.accepts("1AWHS", "BIC", { ...lot(), packages: "40" });
  centre.accepts("2AWHS", "BIC", lot());
  expect(cargoOf(centre, NUMBER, "EXP")).toMatchObject({
    ...plan,
    status: "BND",
    parts: [
      { bondedArea: "1AWHS", state: "S", packages: "40" },
      { bondedArea: "2AWHS", state: "S", packages: "60" },
    ],
  });
  centre.accepts("1AWHS", "BIB", bib());
  centre.refuses("1ACUS", "ICG", { billNumber: "DEMO0001", section: "EXP" }, "E9003-SECT-0000");
});

test("a loaded lot shows its list in ICG, its permit in G02, and its ports and goods code in K05", () => {
  const centre = newCentre({ subscribed: true });
  centre.accepts("1AWHS", "BIE", bie(plan));
  centre.accepts("1AWHS", "BOC", boc());
  centre.accepts("1ACYD", "BID", lot());
  const { loadingListNumber } = centre.accepts("1ACYD", "CLR", clr([], { billNumbers: [NUMBER] })).items;
  centre.accepts("1ACAR", "CCL", ccl());
  expect(cargoOf(centre, NUMBER, "EXP")).toMatchObject({
    loadingListNumber,
    loadedVessel: "DEMO2",
    confirmationDate: "20260401",
  });
  expect(cargoOf(centre, NUMBER, "DCL").permits).toMatchObject([{ permitNumber: "PAPER000003" }]);

  const documents = centre.setClock("2026-04-04T00:00");
  const movements = documents.one("SZZ7510", "1ACYD").rows;
  expect(movements.map(({ direction, approvals }) => `${direction} ${approvals}`)).toEqual([
    "I PAPER000003",
    "O PAPER000003",
  ]);
  expect(documents.one("SZZ7550", "1APRT").rows).toMatchObject([
    { loadingPort: "JPTYO", dischargePort: "SGSIN", hsCode: "630260" },
  ]);
});

test.each([
  ["nothing", {}, {}, []],
  ["its flag", {}, { loadingConfirmation: "Y" }, ["1ABRK", "1ACUS"]],
  ["duty relief", {}, { lines: [exportLine({ dutyRelief: "11190" })] }, ["1ABRK", "1ACUS"]],
  ["re-shipment", { reshipment: "R" }, { kind: "R" }, ["1ABRK", "1ACUS"]],
])("CCL confirms a loading to those whom a declaration with %s asks for", (_, ofLot, ofDeclaration, told) => {
  const centre = registered([1], { hsCode: "9999", ...ofLot }, newCentre({ subscribed: true }));
  centre.accepts("1ACYD", "BIC", lot());
  declareExport(centre, { bondedArea: "1ACYD", ...ofDeclaration });
  centre.accepts("1ACYD", "CLR", clr([], { billNumbers: [NUMBER] }));
  const confirmations = centre.accepts("1ACAR", "CCL", ccl()).all("SZZ1870");
  expect(confirmations.map(({ to }) => to)).toEqual(told);
  expect(centre.setClock("2026-04-04T00:00").one("SZZ7550", "1APRT").rows).toMatchObject([{ hsCode: "630260" }]);
});
