import { expect, test } from "vitest";
import { osa } from "../../support/messages/lists.js";
import { TestCentre } from "../../support/test-centre.js";

const from = (startDate, startTime) => ({ startDate, startTime });
const until = (endDate, endTime) => ({ endDate, endTime });

test("a request gets a number, starts at closing unless it says otherwise, and reaches the office", () => {
  const centre = new TestCentre();
  const reply = centre.accepts("1ACYD", "OSA", osa());
  const period = { ...from("20260401", "1715"), requestNumber: "23000000010" };
  expect(reply.items).toMatchObject(period);
  expect(reply.one("SZZ1720", "1ACUS")).toMatchObject({ ...period, ...until("20260401", "2000"), applicant: "1ACYD" });

  const later = centre.accepts("1ABRK", "OSA", osa({ customsOffice: "2A", ...from("20260401", "1900") }));
  expect(later.one("SZZ1720", "2ACUS")).toMatchObject({ requestNumber: "23000000020", startTime: "1900" });
});

test.each(["AA", "BB", "CC", "DD", "EA", "FD"])("type and work: %s", ([requestType, work]) => {
  expect(new TestCentre().accepts("1ABRK", "OSA", osa({ requestType })).one("SZZ1720").work).toBe(work);
});

test.each([
  [{ requestType: "" }, "S0001-SYC -0000"],
  [{ requestType: "G" }, "S0002-SYC -0000"],
  [{ customsOffice: "" }, "S0003-ZKN -0000"],
  [{ customsOffice: "9Z" }, "S0004-ZKN -0000"],
  [from("20260431", "1800"), "S0008-RSY -0000"],
  [from("20260401", "1860"), "S0009-RSH -0000"],
  [until("", "2000"), "S0010-REY -0000"],
  [from("20260401", ""), "S9001-RSH -0000"],
  [from("20260401", "1714"), "E9003-RSY -0000"],
  [from("20260401", "0700"), "E9003-RSY -0000"],
  [{ ...from("20260402", "1800"), ...until("20260402", "2000") }, "E9003-RSY -0000"],
  [until("20260401", "1715"), "E9004-REY -0000"],
  [until("20260402", "0831"), "E9005-REY -0000"],
])("%j is refused with %s", (changes, slot) => {
  new TestCentre().refuses("1ACYD", "OSA", osa(changes), slot);
});

test("a closure runs over the weekend and the holidays that follow it", () => {
  const centre = new TestCentre({ clock: "2026-05-01T10:00" });
  centre.accepts("1ACYD", "OSA", osa(until("20260507", "0830")));
  centre.refuses("1ACYD", "OSA", osa(until("20260507", "0831")), "E9005-REY -0000");
});

test("once the office has closed, only E and F are taken, for a period since its closing that has not ended", () => {
  const centre = new TestCentre({ clock: "2026-04-01T19:00" });
  centre.refuses("1ABRK", "OSA", osa({ requestType: "A" }), "E9001-SYC -0000");
  expect(centre.accepts("1ABRK", "OSA", osa({ requestType: "E" })).items.startTime).toBe("1900");
  const sinceClosing = osa({ requestType: "F", ...from("20260401", "1715") });
  centre.accepts("1ABRK", "OSA", sinceClosing);
  centre.refuses("1ABRK", "OSA", { ...sinceClosing, endTime: "1900" }, "E9004-REY -0000");
});

test("an office that never closes takes no request, and one that closes at midnight does", () => {
  const office = (opens) => ({ user: "1ACUS", ports: ["JPOSA"], opens, closes: "2400" });
  const centre = new TestCentre({ registry: { customsOffices: { "1M": office("0000"), "1N": office("0830") } } });
  centre.refuses("1ACYD", "OSA", osa({ customsOffice: "1M" }), "E9002-ZKN -0000");
  const reply = centre.accepts("1ACYD", "OSA", osa({ customsOffice: "1N", ...until("20260402", "0300") }));
  expect(reply.items).toMatchObject(from("20260402", "0000"));
});

test("an office takes only the work that its ports and bonded areas bring it", () => {
  const customsOffices = {
    "1P": { user: "1ACUS", ports: ["JPOSA"] },
    "1L": { user: "1ACUS" },
    "1N": { user: "1ACUS" },
  };
  const centre = new TestCentre({ registry: { customsOffices, bondedAreas: { "1LWHS": { office: "1L" } } } });
  const results = (customsOffice) =>
    [..."ABCDEF"].map((requestType) =>
      centre.send("1ABRK", "OSA", osa({ customsOffice, requestType })).results[0].slice(0, 5),
    );
  expect(results("1P")).toEqual(["S0005", "00000", "00000", "S0005", "S0005", "S0005"]);
  expect(results("1L")).toEqual(["00000", "00000", "S0007", "00000", "00000", "00000"]);
  centre.refuses("1ABRK", "OSA", osa({ customsOffice: "1N" }), "S0006-ZKN -0000");
});

test("an office is closed from 29 December to 3 January", () => {
  const yearEnd = new TestCentre({ clock: "2026-12-28T10:00" });
  yearEnd.accepts(
    "1ABRK",
    "OSA",
    osa({ startDate: "20261230", startTime: "0900", endDate: "20270104", endTime: "0830" }),
  );
  yearEnd.refuses("1ABRK", "OSA", osa({ endDate: "20270104", endTime: "0831" }), "E9005-REY -0000");
  for (const closed of ["2026-12-29T10:00", "2028-01-03T10:00"]) {
    yearEnd.setClock(closed);
    yearEnd.refuses("1ABRK", "OSA", osa(), "E9001-SYC -0000");
  }
});
