import { describe, expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { B1, B2 } from "../../support/discharge-steps.js";
import { bia, biaContainer, biaInspected, zci } from "../../support/messages/bia.js";
import { declareImport, FIRST_DECLARATION, ida } from "../../support/messages/customs.js";

function declared(bills = undefined, changes = {}) {
  const road = new Road().stores(bills, changes);
  declareImport(road);
  return road;
}

describe("BIA after an inspection", () => {
  test("carries in and unpacks the cargo, with no word of dangerous goods", () => {
    const road = declared({ [B1]: [1, 2] }, { specialCargo: "DGR" });
    expect(road.accepts("1ACUS", "ZCI", zci()).items.billNumber).toBe(B1);
    const reply = road.arrives(biaInspected(FIRST_DECLARATION, { bondedArea: "1AWHS" }), "1ABRK");
    expect(reply.sent).toEqual(["*SBIA 1ABRK", "SZZ4200 1ABRK", "SZZ4210 1AWHS"]);
    expect(reply.one("SZZ4200")).toMatchObject({ number: FIRST_DECLARATION, billNumber: B1 });
    expect([road.hasEnded(1), road.hasEnded(2)]).toEqual([true, true]);
    road.fails(biaInspected(), "E9040");
  });

  test("needs the declaration and its cargo", () => {
    const road = new Road();
    road.fails(biaInspected(), "E9036");
    road.accepts("1ABRK", "IDA", ida());
    road.fails(biaInspected(), "E9037");
  });

  test("needs containers that have left for inspection, and not under a transport", () => {
    const road = declared();
    road.fails(biaInspected(), "E9038");
    road.declares({ purpose: "KNU" }).carriesOut().fails(biaInspected(), "E9038");
  });

  test("takes the cargo only at the place that customs named, and only by kind E", () => {
    const road = declared();
    road.accepts("1ACUS", "ZCI", zci());
    road.fails(biaInspected(), "E9039", { user: "2AWHS" });
    road.fails(biaContainer(), "E9008");
    road.fails(bia(), "E9018");
  });
});

describe("ZCI", () => {
  const refusal = (road, items = zci()) => road.send("1ACUS", "ZCI", items).results[0].slice(0, 5);

  test("needs a place in the system", () => {
    expect(refusal(declared(), zci({ destination: "1AOUT" }))).toBe("S9101");
  });

  test("needs a declaration that has been made", () => {
    const road = new Road().stores();
    expect(refusal(road)).toBe("E9001");
    road.accepts("1ABRK", "IDA", ida());
    expect(refusal(road)).toBe("E9001");
  });

  test("needs stored containers that hold nothing else and have no transport", () => {
    expect(refusal(declared({ [B1]: [] }))).toBe("E9002");
    expect(refusal(declared().declares({ purpose: "KNU" }))).toBe("E9003");
    expect(refusal(declared({ [B1]: [1], [B2]: [1] }))).toBe("E9004");
    const road = declared();
    road.accepts("1ACUS", "ZCI", zci());
    expect(refusal(road)).toBe("E9002");
  });
});
