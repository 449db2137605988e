import { expect, test } from "vitest";
import { playScenario, refusals } from "../support/scenario.js";

function played(name) {
  const replies = playScenario(`scenarios/import-clearance/${name}`);
  expect(refusals(replies)).toEqual({});
  return replies;
}

/** The steps that bring a permit. */
const permitting = (replies) => Object.keys(replies).filter((stem) => replies[stem].all("SAD1AG2").length > 0);

test("class 1 is permitted with the taxes of Japan Customs' example", () => {
  const permit = played("class-1")["07-idc"].one("SAD1AG2", "1ABRK");
  expect(permit.taxes.map(({ total }) => total)).toEqual(["92400", "56400", "15900"]);
});

test("class 2 is permitted after the examination and the payment", () => {
  const replies = played("class-2");
  expect(replies["06-cea"].one("SAF0010").taxTotal).toBe("164700");
  expect(permitting(replies)).toEqual(["07-rcc"]);
  expect(replies["08-idi"].items.declarations).toMatchObject([{ billNumber: "DEMO0001", examinationClass: "2" }]);
});

test("class 3 is inspected, ended by the officer, and paid through MPN", () => {
  const replies = played("class-3");
  expect(replies["06-cko"].one("SAD4881", "1ACYD").examinationClass).toBe("3");
  expect(replies["07-mp2:due"].sent).toEqual(["*SCEA 1ACUS", "SAF0021 1ABRK"]);
  expect(permitting(replies)).toEqual(["07-mp2"]);
});

test("a preliminary declaration is permitted at the discharge", () => {
  expect(permitting(played("preliminary"))).toEqual(["06-pki"]);
});

test("a change is permitted under its branch, with the new tax", () => {
  const permit = played("change")["09-cea"].one("SAD1AG2");
  expect(permit).toMatchObject({ declarationNumber: "31000000011", taxTotal: "164700" });
});

test("a debit fails in two ways before it succeeds", () => {
  const replies = played("failed-debit");
  expect(["05-idc", "06-row"].map((stem) => replies[stem].one("SAF0211").bankUnreachable)).toEqual(["L", ""]);
  expect(replies["07-iid"].items.paymentState).toBe("F");
  expect(permitting(replies)).toEqual(["08-cow"]);
});

test("an air house is permitted in the air system", () => {
  const reply = played("air-house")["05-idc"];
  expect(reply.one("AAD1AG2", "1ABRK")).toMatchObject({ arrivalDate: "20260331", taxTotal: "9800" });
  expect(reply.one("AAD4311", "1AAWH").billNumbers).toEqual(["HOUSE1"]);
});
