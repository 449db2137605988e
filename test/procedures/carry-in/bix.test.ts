import { describe, expect, test } from "vitest";
import { containerNumber } from "../../support/messages/cargo.js";
import {
  declareImport,
  declareImportEarly,
  lift,
  liftKind,
  place,
  placeKind,
  subject,
} from "../../support/messages/customs.js";
import { nvc01 } from "../../support/messages/houses.js";
import { cyb, cyd, cyd01, outsideBill, outsideContainer } from "../../support/messages/outside.js";
import { bib, bix, cargoOf, statesOf, statusOf } from "../../support/messages/records.js";
import { zmv } from "../../support/messages/split.js";
import { olc } from "../../support/messages/transport.js";
import { atSea } from "../../support/port-call.js";
import { message, TestCentre } from "../../support/test-centre.js";

function carriedIn(centre = new TestCentre(), changes = {}) {
  centre.accepts("1AWHS", "BIB", bib(changes));
  return centre;
}

test.each([
  [{ billNumber: "" }, "S0010-DCG -0000"],
  [{ reason: "" }, "S0020-SKC -0000"],
  [{ reason: "XYZ" }, "S0021-SKC -0000"],
  [{ newBillNumber: "A,B" }, "S0040-NCG -0000"],
  [{ reason: "DBL", explanation: "" }, "R0010-RSN -0000"],
  [{ reason: "MIS" }, "R0020-NCG -0000"],
  [{ reason: "OTH", explanation: "WHY", newBillNumber: "DEMO0002" }, "R0030-NCG -0000"],
  [{ billNumber: "DEMO0009" }, "E9001-DCG -0000"],
])("refuses %j", (changes, slot) => {
  carriedIn().refuses("1AWHS", "BIX", bix(changes), slot);
});

test("refuses a control character in the explanation", () => {
  const bytes = message("1AWHS", "BIX", bix());
  bytes.write("\t", bytes.indexOf("NEVER"));
  expect(carriedIn().sendBytes(bytes).results).toEqual(["S0030-RSN -0000"]);
});

test("cancels only the sender's own BIB, CYB or CYD", () => {
  carriedIn().refuses("2AWHS", "BIX", bix(), "U9001-DCG -0000");
  const centre = atSea();
  centre.refuses("1ACYD", "BIX", bix(), "E9002-DCG -0000");
  centre.accepts(
    "1ACYD",
    "CYD01",
    cyd01({ billNumber: "DEMO0002", containers: [{ ...cyd01().containers[0], containerNumber: containerNumber(2) }] }),
  );
  centre.refuses("1ACYD", "BIX", bix({ billNumber: "DEMO0002" }), "E9002-DCG -0000");
});

test.each([
  ["2026-04-01", "2026-04-03", "2026-04-04"],
  ["2026-04-03", "2026-04-06", "2026-04-07"],
  ["2026-04-28", "2026-05-01", "2026-05-02"],
])("what is registered on %s can be cancelled until %s", (day, last, late) => {
  const centre = carriedIn(new TestCentre({ clock: `${day}T10:00` }));
  carriedIn(centre, { billNumber: "DEMO0002" });
  centre.setClock(`${last}T23:59`);
  centre.accepts("1AWHS", "BIX", bix());
  centre.setClock(`${late}T00:00`);
  centre.refuses("1AWHS", "BIX", bix({ billNumber: "DEMO0002" }), "E9003-DCG -0000");
});

test.each([
  ["a pending correction", (centre) => centre.accepts("1ACUS", "ZCP", place()), "E9004"],
  ["a hold", (centre) => centre.accepts("1ACUS", "ZHD", place()), "E9005"],
  ["an import declaration", (centre) => declareImport(centre, "", { bondedArea: "1AWHS" }), "E9005"],
  ["a transport", (centre) => centre.accepts("1ABRK", "OLC", olc({ origin: "1AWHS", destination: "2AWHS" })), "E9005"],
  ["a house", (centre) => centre.accepts("1ANVO", "NVC01", nvc01()), "E9005"],
])("%s bars it", (_, prepare, code) => {
  const centre = carriedIn();
  prepare(centre);
  centre.refuses("1AWHS", "BIX", bix(), `${code}-DCG -0000`);
});

test.each([[[1]], [[1, 2]]])("so does moving one of the containers %j", (serials) => {
  const centre = new TestCentre();
  centre.accepts("1ACYD", "CYD", cyd({ containers: serials.map(outsideContainer) }));
  centre.accepts("1ACYD", "ZMV", zmv());
  centre.refuses("1ACYD", "BIX", bix(), "E9005-DCG -0000");
});

test("the cargo ends, and its release by customs leaves nothing of it", () => {
  const centre = new TestCentre();
  const before = centre.businessData();
  const reply = carriedIn(centre).accepts("1AWHS", "BIX", bix());
  expect(reply.one("SZZ4490", "1ACUS")).toMatchObject({ procedure: "BIX", reason: "OTH", explanation: "NEVER CAME" });
  expect([statusOf(centre), statesOf(centre)]).toEqual(["END", ["CORRECTION PENDING"]]);
  centre.refuses("1AWHS", "BIB", bib(), "E9005-BLN -0000");
  centre.refuses("1AWHS", "BIX", bix(), "E9001-DCG -0000");
  expect(centre.accepts("1ACUS", "ZCP", lift()).one("SAL0240", "1AWHS").billNumber).toBe("DEMO0001");
  expect(centre.businessData()).toEqual(before);
});

describe("a container", () => {
  test("ends with the last of its B/Ls", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", "CYB", cyb({ bills: [outsideBill(), outsideBill({ billNumber: "DEMO0002" })] }));
    centre.accepts("1ACYD", "BIX", bix());
    centre.refuses("1ACYD", "CYB", cyb({ bills: [] }), "E9001-CNO -0000");
    centre.accepts("1ACYD", "BIX", bix({ billNumber: "DEMO0002" }));
    centre.accepts("1ACYD", "CYB", cyb({ bills: [] }));
  });

  test("takes none of its states but a hold into its next voyage", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", "CYD", cyd({ accidentFlag: "Z", accidentCodes: ["BROKN"] }));
    centre.accepts("1ACUS", "ZST", placeKind("CTA", 1));
    centre.accepts("1ACUS", "ZHD", place(1));
    centre.accepts("1ACYD", "BIX", bix());
    centre.accepts("1ACYD", "CYB", cyb({ bills: [] }));
    centre.refuses("1ACUS", "ZST", liftKind("CTA", 1), "E9003-KIND-0000");
    centre.refuses("1ACUS", "DMC", subject(1), "E9002-CNO -0000");
    centre.accepts("1ACUS", "ZHD", lift(1));
  });
});

describe("a mistyped number", () => {
  test("moves the record, with its containers and its accident", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", "CYD", cyd({ accidentFlag: "Z", accidentCodes: ["BROKN"] }));
    const reply = centre.accepts("1ACYD", "BIX", bix({ newBillNumber: "DEMO0002" }));
    expect(reply.one("SZZ4490", "1ACUS")).toMatchObject({ billNumber: "DEMO0002", formerBillNumber: "DEMO0001" });
    centre.refuses("1ACYD", "ICG", { billNumber: "DEMO0001" }, "E9001-BLN -0000");
    expect(statesOf(centre, "DEMO0002")).toEqual(["ACCIDENT", "CORRECTION PENDING"]);
    centre.accepts("1ACUS", "ZCP", lift("DEMO0002"));
    expect(cargoOf(centre, "DEMO0002")).toMatchObject({
      status: "BND",
      containerCount: "1",
      approvals: ["PAPER000001"],
    });
  });

  test("is corrected in the report of carry-ins", () => {
    const centre = carriedIn();
    centre.accepts("1AWHS", "BIX", bix({ newBillNumber: "DEMO0002" }));
    const { rows } = centre.accepts("1AWHS", "ZRP", { report: "G01", day: "20260401" }).one("SZZ7500");
    expect(rows).toMatchObject([{ billNumber: "DEMO0002", direction: "I", movementTime: "0930" }]);
  });

  test("is corrected only to a new one", () => {
    const centre = carriedIn(atSea(), { billNumber: "DEMO0002" });
    const refuses = (newBillNumber, code, billNumber = "DEMO0002") =>
      centre.refuses("1AWHS", "BIX", bix({ billNumber, newBillNumber }), `${code}-NCG -0000`);
    refuses("DEMO0001", "E9008");
    refuses("DEMO0002", "E9009");
    declareImportEarly(centre, { billNumber: "DEMO0003" });
    refuses("DEMO0003", "E9007");
    carriedIn(centre, { billNumber: "DEMO0004", vessel: "DEMO2" });
    refuses("DEMO0001", "E9006", "DEMO0004");
  });
});

describe("BIX11", () => {
  const recall = { billNumber: "DEMO0001" };

  test("shows the carry-in with its 30 approvals, and changes nothing", () => {
    const approvals = Array.from({ length: 30 }, (_, index) => `PAPER${100000 + index}`);
    const centre = carriedIn(new TestCentre(), { approvals });
    const before = centre.businessData();
    const reply = centre.accepts("1AWHS", "BIX11", recall);
    expect(reply.sent).toEqual(["SZZ4520 1AWHS"]);
    expect(reply.items).toMatchObject({ bondedArea: "1AWHS", carryInTime: "0930", packages: "100", approvals });
    expect(centre.businessData()).toEqual(before);
  });

  test("gives back all that was registered", () => {
    const changes = { temporaryLanding: "28", arrivalDate: "20260330", remarks: "記事" };
    expect(carriedIn(new TestCentre(), changes).accepts("1AWHS", "BIX11", recall).items).toMatchObject(bib(changes));
    const centre = new TestCentre();
    centre.accepts("1ACYD", "CYD", cyd());
    expect(centre.accepts("1ACYD", "BIX11", recall).items.containerNumbers).toEqual(
      cyd().containers.map((container) => container.containerNumber),
    );
  });

  test("refuses what BIX would", () => {
    new TestCentre().refuses("1AWHS", "BIX11", recall, "E9001-DCG -0000");
    atSea().refuses("1AWHS", "BIX11", recall, "E9002-DCG -0000");
    const centre = carriedIn();
    centre.refuses("2AWHS", "BIX11", recall, "U9001-DCG -0000");
    centre.accepts("1ACUS", "ZHD", place());
    centre.refuses("1AWHS", "BIX11", recall, "E9005-DCG -0000");
    centre.accepts("1ACUS", "ZCP", place());
    centre.refuses("1AWHS", "BIX11", recall, "E9004-DCG -0000");
    centre.setClock("2026-04-04T00:00");
    centre.refuses("1AWHS", "BIX11", recall, "E9003-DCG -0000");
  });
});
