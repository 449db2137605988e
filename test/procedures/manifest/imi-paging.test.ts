import { expect, test, vi } from "vitest";
import { containerNumber } from "../../support/messages/cargo.js";
import { empties, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const range = (length) => Array.from({ length }, (_, index) => index);

test("a list goes on by 50 through the index tag, which serves only its own inquiry", () => {
  const centre = new TestCentre();
  const numbers = Array.from({ length: 101 }, (_, index) => `DEMO${1000 + index}`);
  for (const billNumber of numbers.toReversed()) centre.accepts("1ACAR", "MFR", mfr({ billNumber, containers: [] }));

  const pages = centre.pages("1ACAR", "IMI", imi("B"));
  expect(pages.map(({ items }) => items.bills.length)).toEqual([50, 50, 1]);
  expect(pages.flatMap(({ items }) => items.bills.map((bill) => bill.billNumber))).toEqual(numbers);
  expect(pages.map(({ items }) => items.resultCode.slice(15))).toEqual(["W1001-0000-0000", "W1001-0000-0000", ""]);

  const { indexTag } = pages[0].header;
  expect(centre.send("1ACAR", "IMI", imi("B", { carrier: "DEMO" }), { indexTag }).results).toEqual(["R9002-0000-0000"]);
});

test("a vessel at the limit of 9,999 pages through with nothing missing or repeated", () => {
  const centre = new TestCentre();
  const senders = { DEMO: "1ACAR", SMPL: "1ACA2" };
  const shares = ["DEMO", "SMPL"].flatMap((carrier) => ["1ACYD", "1ACY2"].map((operator) => ({ carrier, operator })));
  const [bills, containers] = [[], []];
  // The four shares take turns, so that each list has to pass over the others' numbers.
  for (const [turn, share] of shares.entries()) {
    const ownOf = (length) => range(length).filter((serial) => serial % shares.length === turn);
    for (const serial of ownOf(200).toReversed()) {
      const billNumber = share.carrier + serial;
      centre.accepts(senders[share.carrier], "MFR", mfr({ ...share, billNumber, containers: [] }));
      bills.push({ ...share, number: billNumber });
    }
    const serials = ownOf(9799);
    containers.push(...serials.map((serial) => ({ ...share, number: containerNumber(serial) })));
    while (serials.length > 0) centre.accepts(senders[share.carrier], "MFR", empties(serials.splice(-200), share));
  }
  centre.refuses("1ACAR", "MFR", empties([9799]), "E9017-SEN -0000");

  const listed = (user, type) =>
    centre
      .pages(user, "IMI", imi(type))
      .flatMap(({ items }) =>
        (items.bills ?? items.containers).map((row) => `${items.carrier} ${row.billNumber ?? row.containerNumber}`),
      );
  const inOrder = (entries) => entries.map(({ carrier, number }) => `${carrier} ${number}`).sort();
  const ofYard = ({ operator }) => operator === "1ACY2";
  expect(listed("1ACUS", "B")).toEqual(inOrder(bills));
  expect(listed("1ACUS", "C")).toEqual(inOrder(containers));
  expect(listed("1ACY2", "B")).toEqual(inOrder(bills.filter(ofYard)));
  expect(listed("1ACY2", "E")).toEqual(inOrder(containers.filter(ofYard)));
  expect(centre.accepts("1ACUS", "IMI", imi("A")).items).toMatchObject({ billCount: "200", containerCount: "9799" });
});

test.each(["1ACUS", "1ACYD"])("every page for %s seeks its first entry, and neither scans nor sorts", (user) => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "MFR", mfr());
  const prepared = vi.spyOn(centre.database, "statement");
  for (const type of "BCDEGHKTRS") centre.send(user, "IMI", imi(type));
  const pageQueries = new Set(prepared.mock.calls.flat().filter((sql) => sql.includes("@after")));

  // The states of B/Ls, five selections of them, and three of containers.
  expect(pageQueries.size).toBe(9);
  for (const sql of pageQueries) {
    const steps = centre.database.statement(`EXPLAIN QUERY PLAN ${sql.replaceAll(/@\w+/g, "1")}`).all();
    const plan = steps.map(({ detail }) => detail).join("\n");
    expect(plan).toMatch(user === "1ACYD" ? /operator=\? AND \w+Number>\?/ : /carrier=\? AND \w+Number>\?/);
    expect(plan).not.toMatch(/SCAN|TEMP B-TREE/);
  }
});
