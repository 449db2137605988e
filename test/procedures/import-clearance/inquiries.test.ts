import { describe, expect, test } from "vitest";
import {
  AIR,
  announcedHouse,
  clear,
  fullIda,
  HOUSE,
  line,
  lodged,
  numbered,
  ofClass,
  receiveHouse,
  SECOND_BROKER,
  yard,
} from "../../support/messages/clearance.js";
import { FIRST_DECLARATION } from "../../support/messages/customs.js";
import { inYard, LANDED } from "../../support/port-call.js";

describe("IDB", () => {
  test("fills a registration from the cargo, all but its arrival date, and IDA takes it", () => {
    const centre = yard();
    const recalled = centre.accepts("1ABRK", "IDB", { billNumber: "DEMO0001" }).one("SAD4191");
    expect(recalled).toMatchObject({
      kind: "C",
      bondedArea: "1ACYD",
      packages: "100",
      vesselName: "DEMO MARU",
      dischargePort: "TYO",
      arrivalDate: "",
    });
    centre.accepts("1ABRK", "IDA", { ...recalled, lines: [line({ customsValue: "300000" })] });
  });

  test.each([
    ["F", "AD4191"],
    ["N", "AD4201"],
    ["J", "AD4211"],
    ["U", "AD4221"],
    ["G", "AD4231"],
    ["R", "AD6251"],
  ])("answers kind %s with %s, by sea and by air", (kind, code) => {
    expect(yard().accepts("1ABRK", "IDB", { kind, billNumber: "DEMO0001" }).one(`S${code}`).kind).toBe(kind);
    const byAir = announcedHouse().accepts("1ABRK", "IDB", { kind, billNumber: "HOUSE1" }, AIR);
    expect(byAir.one(`A${code}`)).toMatchObject({ billNumbers: ["HOUSE1"], arrivalDate: "20260331" });
  });

  test("recalls a registration by its number or its common number, until it is lodged", () => {
    const centre = yard();
    centre.accepts("1ABRK", "IDA", fullIda({ plantCertificate: "Y" }));
    for (const key of [numbered(), { commonNumber: "3300000001" }]) {
      expect(centre.accepts("1ABRK", "IDB", key).one("SAD4191")).toMatchObject({
        declarationNumber: FIRST_DECLARATION,
        lines: [line()],
      });
    }
    centre.refuses("1ABRK", "IDB", { commonNumber: "3300000002" }, "S0750-KNO -0000");
    lodged().refuses("1ABRK", "IDB", numbered(), "E9002-ICN -0000");
  });

  test("needs import cargo", () => {
    yard().refuses("1ABRK", "IDB", { billNumber: "DEMO0009" }, "E9004-BLN -0000");
    inYard([LANDED]).refuses("1ABRK", "IDB", { billNumber: "DEMO0001" }, "E9005-BLN -0000");
  });
});

test("IID is open to the witness and the keeper of the cargo", () => {
  const centre = lodged(SECOND_BROKER, { witness: "1ABR2" });
  for (const user of ["1ABRK", "1ABR2", "1ACYD", "2ACUS"])
    expect(centre.accepts(user, "IID", numbered()).items.state).toBe("P");
  centre.refuses("1AWHS", "IID", numbered(), "U9001-ICN -0000");
});

describe("IDI", () => {
  test("lists the day's declarations of the sender or its office, by state", () => {
    const centre = lodged(SECOND_BROKER);
    centre.accepts("1ABR2", "IDA", fullIda());
    const listed = (user, items = {}) =>
      centre.accepts(user, "IDI", items).items.declarations.map(({ state, declarant }) => state + declarant);
    expect(listed("1ACUS")).toEqual(["P1ABRK", "R1ABR2"]);
    expect([listed("1ABRK"), listed("1ACUS", { state: "R" })]).toEqual([["P1ABRK"], ["R1ABR2"]]);
    expect([listed("2ACUS"), listed("1ACUS", { day: "20260331" })]).toEqual([[], []]);
  });

  test("goes on after 200", () => {
    const centre = yard();
    for (let count = 0; count < 201; count++) centre.accepts("1ABRK", "IDA", fullIda());
    expect(centre.pages("1ABRK", "IDI", {}).map(({ items }) => items.declarations.length)).toEqual([200, 1]);
  });
});

test("an air declaration is shown, listed and recalled in the air system's outputs", () => {
  const centre = announcedHouse(ofClass("2"));
  receiveHouse(centre);
  clear(centre, HOUSE, "", AIR);
  const codes = [
    ["IID", numbered()],
    ["IDI", {}],
    ["IDD", numbered()],
  ].map(([procedure, items]) => centre.accepts("1ABRK", procedure, items, AIR).outputs.at(-1).code);
  expect(codes).toEqual(["AZZ2060", "AZZ2070", "AZZ2050"]);
});
