import { describe, expect, test } from "vitest";
import { PROCEDURES } from "../../src/procedures/index.js";
import { naccs } from "../support/cli.js";

describe("layout show", () => {
  test("prints a table of the items", () => {
    const { stdout } = naccs(["layout", "show", "vbx"]);
    expect(stdout).toMatch(/^2 +SEN +vessel +船舶コード +an +9 +yes/m);
  });

  test("prints JSON with groups and repetitions", () => {
    const layout = JSON.parse(naccs(["layout", "show", "SAS0850", "--json"]).stdout);
    expect(layout).toMatchObject({ code: "SAS085", source: "published", class: "M" });
    expect(layout.subject).toEqual(["vessel", "dischargePort", "dischargePortSuffix"]);
    expect(layout.items.at(-1)).toMatchObject({ group: "bills", repeat: 50 });
    expect(layout.items.at(-1).items[0]).toMatchObject({ no: 14, key: "billNumber", attr: "an", width: 35 });
  });

  test("takes the code of a notice", () => {
    expect(naccs(["layout", "show", "*SMFR"]).stdout).toMatch(/resultCode +処理結果コード +an +75/);
  });

  test("refuses an unknown code, and needs one", () => {
    expect(naccs(["layout", "show", "QQQ"])).toMatchObject({ status: 1, stderr: expect.stringContaining('"QQQ"') });
    expect(naccs(["layout", "show"]).status).toBe(2);
  });
});

describe("procedures", () => {
  test("lists them in a table", () => {
    expect(naccs(["procedures"]).stdout).toMatch(/^MFR +manifest +specified +積荷目録情報登録 .*\*SMFR/m);
  });

  test("gives the rules and outputs of exactly those that the centre runs", () => {
    const listed = JSON.parse(naccs(["procedures", "--json"]).stdout);
    expect(listed.map(({ code }) => code)).toEqual(PROCEDURES.map(({ code }) => code).sort());
    const [imi, mfr] = ["IMI", "MFR"].map((wanted) => listed.find(({ code }) => code === wanted));
    expect(Object.keys(mfr)).toEqual(["code", "name", "fidelity", "rules", "outputs"]);
    expect(mfr.rules).toContainEqual({ code: "E9002", item: "BLN", clause: "4(4)①", source: "project" });
    expect(mfr.outputs[0]).toEqual({ code: "*SMFR", name: "処理結果通知", source: "published" });
    expect(imi.rules).toContainEqual({ code: "U0342", item: "0000", clause: "4(1)④", source: "published" });
    expect(imi.outputs.map(({ code }) => code)).toContain("SAS0850");
  });
});
