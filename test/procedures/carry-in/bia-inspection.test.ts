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
  const refuses = (road, code) => road.refuses("1ACUS", "ZCI", zci(), `${code}-DECN-0000`);

  test("needs a place in the system", () => {
    declared().refuses("1ACUS", "ZCI", zci({ destination: "1AOUT" }), "S9101-AREA-0000");
  });

  test("needs a declaration that has been made", () => {
    const road = new Road().stores();
    refuses(road, "E9001");
    road.accepts("1ABRK", "IDA", ida());
    refuses(road, "E9001");
  });

  test("needs stored containers that hold nothing else and have no transport", () => {
    refuses(declared({ [B1]: [] }), "E9002");
    refuses(declared().declares({ purpose: "KNU" }), "E9003");
    refuses(declared({ [B1]: [1], [B2]: [1] }), "E9004");
    const road = declared();
    road.accepts("1ACUS", "ZCI", zci());
    refuses(road, "E9002");
  });
});
