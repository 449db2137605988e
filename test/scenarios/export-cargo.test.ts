import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

test("a lot that came short is corrected, and merged with the other of its instruction", () => {
  const replies = playScenario("scenarios/export/short-and-merged");
  expect(refusals(replies)).toEqual({});
  expect(replies["04-ecr-second"].items.exportNumber).toBe("6100000001002");
  expect(replies["06-bic-short"].warnings).toEqual(["W9002-PCS -0000"]);
  expect(replies["07-bif11"].items).toMatchObject({ packages: "50", carriedIn: { packages: "48" } });
  expect(replies["09-chu"].warnings).toEqual([]);
  expect(replies["10-icg"].items).toMatchObject({
    status: "BND",
    packages: "148",
    bookingNumber: "BOOK0001",
    vessel: "DEMO2",
  });
  expect(replies["11-ibl"].items.bookings).toMatchObject([{ bookingNumber: "BOOK0001" }]);
});

test("a vanning can be changed until its container is on a loading list", () => {
  const replies = playScenario("scenarios/export/vanning-changed");
  expect(refusals(replies)).toEqual({ "15-cyc-too-late": "E9002" });
  expect(replies["06-vac"].sent).toContain("SZZ6620 1ACY2");
  expect(replies["11-vad"].one("SZZ6620", "1ACYD")).toMatchObject({
    containerNumber: "DEMU0000021",
    cargo: [{ exportNumber: "EXP0001" }, { exportNumber: "EXP0002" }],
  });
  expect(replies["14-clr"].one("SZZ1850", "1ACUS").containerCount).toBe("1");
});

test("re-shipped cargo is in one record at a time", () => {
  const replies = playScenario("scenarios/export/import-sent-back");
  expect(refusals(replies)).toEqual({});
  expect(replies["04-icg-import"].items.status).toBe("END");
  expect(replies["05-icg-lot"].items).toMatchObject({
    status: "BND",
    reshipment: "R",
    importBillNumber: "DEMO0001",
    packages: "100",
  });
});
