import { describe, expect, test } from "vitest";
import { place } from "../../support/messages/customs.js";
import { bib, bix, cargoOf, tyc } from "../../support/messages/records.js";
import { TestCentre } from "../../support/test-centre.js";

const NUMBER = { permitNumber: "42000000010" };
const BILL = { billNumber: "DEMO0001" };
const APPLICATION = tyc({ ...BILL, remarks: "大型機械", permitEnd: "20260402" });
const CORRECTION = { ...APPLICATION, ...NUMBER, processType: "5" };
const EXTENSION = { ...NUMBER, permitEnd: "20260410" };

function applied() {
  const centre = new TestCentre();
  centre.accepts("1ABRK", "TYC", APPLICATION);
  return centre;
}

function granted() {
  const centre = applied();
  centre.accepts("1ACUS", "CEY", NUMBER);
  return centre;
}

test("TYC makes a record for an unknown B/L, which only ICG shows until BIB fills it", () => {
  const centre = granted();
  expect(centre.accepts("1ABRK", "ICG", BILL).items).toMatchObject(BILL);
  centre.refuses("1ACUS", "ZHD", place(), "E9001-BLN -0000");
  centre.accepts("1ABRK", "BIB", bib({ bondedArea: "1ATMP" }));
  expect(cargoOf(centre, "DEMO0001", "BND")).toMatchObject({ bondedArea: "1ATMP", ...NUMBER });
  centre.accepts("1ACUS", "ZHD", place());
});

test("a correction keeps the number and moves the record, and a cancellation removes it", () => {
  const centre = applied();
  const isKnown = (billNumber) => centre.send("1ABRK", "ICG", { billNumber }).results[0].startsWith("00000");
  expect(centre.accepts("1ABRK", "TYC", { ...CORRECTION, billNumber: "DEMO0002" }).items).toMatchObject(NUMBER);
  expect(["DEMO0001", "DEMO0002"].map(isKnown)).toEqual([false, true]);
  centre.accepts("1ABRK", "TYC", { ...NUMBER, processType: "1" });
  expect(isKnown("DEMO0002")).toBe(false);
  centre.refuses("1ACUS", "CEY", NUMBER, "E9001-TNO -0000");
});

describe("TYC11", () => {
  test("gives back all that was registered", () => {
    const centre = applied();
    const recall = (items) => centre.accepts("1ABRK", "TYC11", items);
    expect(recall(NUMBER).warnings).toEqual(["W9001-0000-0000"]);
    expect(recall({ ...NUMBER, processType: "R" }).one("SZZ4530")).toEqual(CORRECTION);
    expect(recall({ ...NUMBER, processType: "C" }).one("SZZ4530").processType).toBe("1");
    expect(recall(BILL).one("SZZ4530")).toMatchObject({ ...BILL, processType: "9" });
    centre.accepts("1ACUS", "CEY", NUMBER);
    expect(recall({ ...NUMBER, processType: "E" }).one("SZZ4540")).toMatchObject({ ...NUMBER, permitEnd: "20260402" });
  });

  test.each([
    [{ ...NUMBER, processType: "X" }, "S0001-MDC "],
    [{ processType: "E" }, "S0002-TNO "],
    [{ ...NUMBER, ...BILL, processType: "R" }, "S0003-CGO "],
    [{}, "R0001-CGO "],
    [{ ...NUMBER, ...BILL }, "R0002-TNO "],
    [{ ...BILL, processType: "C" }, "R0003-MDC "],
    [{ billNumber: "UNKNOWN" }, "E9001-CGO "],
    [{ ...NUMBER, processType: "E" }, "E9005-TNO "],
  ])("%j gets %s", (items, slot) => {
    applied().refuses("1ABRK", "TYC11", items, `${slot}-0000`);
  });
});

test("an application is corrected up to nine times, and not once it is granted", () => {
  const centre = applied();
  for (let count = 0; count < 9; count++) centre.accepts("1ABRK", "TYC", CORRECTION);
  centre.refuses("1ABRK", "TYC", CORRECTION, "E9004-TNO -0000");
  centre.refuses("1ABRK", "TYC11", NUMBER, "S0004-TNO -0000");
  centre.accepts("1ACUS", "CEY", NUMBER);
  centre.refuses("1ABRK", "TYC", CORRECTION, "E9003-TNO -0000");
  centre.refuses("1ABRK", "TYC11", NUMBER, "E9003-TNO -0000");
});

test.each([
  ["TYC", CORRECTION],
  ["TYC11", NUMBER],
  ["TYE", EXTENSION],
])("%s needs the sender's own application", (procedure, items) => {
  new TestCentre().refuses("1ABRK", procedure, items, "E9002-TNO -0000");
  applied().refuses("1AFWD", procedure, items, "U9001-TNO -0000");
});

test("a permit that has run out opens the place again once its extension is granted", () => {
  const centre = granted();
  centre.refuses("1ACUS", "CEY", NUMBER, "E9002-TNO -0000");
  centre.refuses("1ABRK", "TYE", { ...NUMBER, permitEnd: "20260402" }, "E9006-PEND-0000");
  centre.setClock("2026-04-03T10:00");
  expect(centre.accepts("1ABRK", "TYE", EXTENSION).one("SZZ4550", "1ACUS")).toMatchObject(EXTENSION);
  centre.refuses("1ABRK", "BIB", bib({ bondedArea: "1ATMP" }), "U9002-AREA-0000");
  centre.refuses("2ACUS", "CEY", NUMBER, "U9001-TNO -0000");
  expect(centre.accepts("1ACUS", "CEY", NUMBER).one("SZZ4510", "1ABRK")).toMatchObject(EXTENSION);
  centre.accepts("1ABRK", "BIB", bib({ bondedArea: "1ATMP" }));
});

test("no period ends in the past, and only a granted one is extended", () => {
  const centre = applied();
  centre.refuses("1ABRK", "TYC", tyc({ permitEnd: "20260331" }), "S9101-PEND-0000");
  centre.refuses("1ABRK", "TYE", { ...NUMBER, permitEnd: "20260331" }, "S9101-PEND-0000");
  centre.refuses("1ABRK", "TYE", EXTENSION, "E9005-TNO -0000");
});

test("cargo that has ended gets no application, permit or extension", () => {
  const centre = new TestCentre();
  centre.accepts("1AWHS", "BIB", bib());
  centre.accepts("1ABRK", "TYC", APPLICATION);
  centre.accepts("1ACUS", "CEY", NUMBER);
  centre.accepts("1ABRK", "TYE", { ...NUMBER, permitEnd: "20260410" });
  centre.accepts("1AWHS", "BIX", bix());
  centre.refuses("1ACUS", "CEY", NUMBER, "E9007-TNO -0000");
  centre.refuses("1ABRK", "TYE", { ...NUMBER, permitEnd: "20260411" }, "E9007-TNO -0000");
  centre.refuses("1ABRK", "TYC", APPLICATION, "E9005-CGO -0000");
});
