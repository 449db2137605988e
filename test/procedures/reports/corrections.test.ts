import { describe, expect, test } from "vitest";
import { B1, Port } from "../../support/discharge-steps.js";
import { amr } from "../../support/messages/advance-filing.js";
import { correction } from "../../support/messages/corrections.js";
import { pki } from "../../support/messages/discharge.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { bib, bix, recallAndCorrect } from "../../support/messages/records.js";
import { shs } from "../../support/messages/split.js";
import { LANDED } from "../../support/port-call.js";

const rowsOf = (port, user, report) => port.accepts(user, "ZRP", { report, day: "20260401" }).outputs[1].items.rows;

function discharged(changes = {}, port = new Port()) {
  port.lists(B1, [1], changes);
  port.submits();
  port.accepts("1ACYD", "PKI", pki());
  return port;
}

function reloaded(port = new Port()) {
  discharged(LANDED, port).accepts("1ACYD", "CLR", clr([loaded(1)]));
  return port;
}

function purge(port) {
  port.accepts("1ACAR", "CCL", ccl());
  port.setClock("2026-04-10T10:00");
  port.refuses("1ACUS", "ICG", { billNumber: B1 }, "E9001-BLN -0000");
}

describe("G01", () => {
  test("shows what SAI has corrected of a carry-in", () => {
    const port = new Port();
    port.accepts("1AWHS", "BIB", bib());
    const changes = { packages: "98", grossWeight: "1", weightUnit: "TNE", vessel: "DEMO2", approvals: ["NOTE1"] };
    recallAndCorrect(port, "1AWHS", { ...changes, carryInDate: "20260331", carryInTime: "1600" });
    expect(rowsOf(port, "1AWHS", "G01")).toMatchObject([
      { ...changes, movementDate: "20260331", movementTime: "1600" },
    ]);
  });

  test("counts what was taken out before the correction as carried in too", () => {
    const port = discharged();
    port.accepts("1ACYD", "SHS", shs({ partCount: "0" }));
    recallAndCorrect(port, "1ACYD", { packages: "58" });
    expect(rowsOf(port, "1ACYD", "G01")).toMatchObject([{ packages: "98", grossWeight: "1000" }]);
  });

  test("loses a carry-in as soon as BIX cancels it", () => {
    const port = new Port();
    port.accepts("1AWHS", "BIB", bib());
    port.accepts("1AWHS", "BIX", bix());
    expect(rowsOf(port, "1AWHS", "G01")).toEqual([]);
  });

  test("keeps the movements of a purged record, which a new B/L of its number does not inherit", () => {
    const port = reloaded();
    purge(port);
    expect(rowsOf(port, "1ACYD", "G01").map(({ direction }) => direction)).toEqual(["I", "O"]);
    port.accepts("1AWHS", "BIB", bib());
    port.accepts("1AWHS", "BIX", bix({ newBillNumber: "DEMO0002" }));
    expect(rowsOf(port, "1ACYD", "G01")).toHaveLength(2);
  });
});

describe("the port statistics", () => {
  test("K06 and G01 show a weight that is corrected after the loading, even once the record is purged", () => {
    const port = reloaded();
    port.accepts("1ACAR", "CMF02", correction({ ...LANDED, grossWeight: "100", correctionReason: "4" }));
    purge(port);
    expect(rowsOf(port, "1APRT", "K06")).toMatchObject([{ billNumber: B1, grossWeight: "100" }]);
    expect(rowsOf(port, "1ACYD", "G01")).toMatchObject([{ grossWeight: "100" }, { grossWeight: "100" }]);
  });

  test.each([
    ["its own sailing", {}, "CNSHA"],
    ["another vessel", { vessel: "DEMO2" }, ""],
  ])("a filing for %s counts only if it brought the cargo", (_, sailing, originPort) => {
    const filed = () => {
      const port = new Port();
      port.accepts("1ACAR", "AMR", amr({ originPort: "CNSHA", ...sailing }));
      return port;
    };
    expect(rowsOf(discharged({}, filed()), "1APRT", "K04")).toMatchObject([{ originPort }]);
    const port = reloaded(filed());
    expect(rowsOf(port, "1APRT", "K06")).toMatchObject([{ originPort }]);
    purge(port);
    expect(rowsOf(port, "1APRT", "K06")).toMatchObject([{ originPort }]);
  });
});
