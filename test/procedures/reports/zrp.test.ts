import { describe, expect, test } from "vitest";
import { decodeEucJp } from "../../../src/encoding/encodings.js";
import { fromDocument } from "../../../src/wire/document.js";
import { B1, B2, C2, Port } from "../../support/discharge-steps.js";
import { amr } from "../../support/messages/advance-filing.js";
import { bia } from "../../support/messages/bia.js";
import { pki } from "../../support/messages/discharge.js";
import { storeExportCargo } from "../../support/messages/export.js";
import { clr, loaded } from "../../support/messages/outside.js";
import { bib, recalledSai } from "../../support/messages/records.js";
import { chj, part, shs } from "../../support/messages/split.js";
import { boa, cyo, FIRST_TRANSPORT, olc } from "../../support/messages/transport.js";
import { layouts } from "../../support/test-centre.js";

const subscribed = (options = {}) => new Port({ subscribed: true, ...options });
const ask = (centre, user, report, day = "20260401") => centre.accepts(user, "ZRP", { report, day }).outputs.slice(1);
const rowsOf = (...request) => ask(...request).flatMap(({ items }) => items.rows);
const csvOf = ({ bytes }) => decodeEucJp(bytes).split("\r\n").slice(1, -1);

function discharged(options) {
  const port = subscribed(options);
  port.lists(B1, [1]);
  port.submits();
  port.accepts("1ACYD", "PKI", pki({ withList: "Y" }));
  return port;
}

/** A full and an empty container are landed temporarily, and loaded again on 2 April. */
function reloaded() {
  const port = subscribed();
  port.accepts("1ACAR", "AMR", amr({ originPort: "CNSHA", hsCode: "630291" }));
  port.lists(B1, [1], { temporaryLanding: "28" });
  port.listsEmpties([2], { temporaryLanding: "28" });
  port.submits();
  port.accepts("1ACYD", "PKI", pki({ withList: "Y" }));
  port.setClock("2026-04-02T22:00");
  const { loadingListNumber } = port.accepts("1ACYD", "CLR", clr([loaded(1), loaded(2, "4")])).items;
  return { port, loadingListNumber };
}

test("a document is for those whom it concerns", () => {
  const port = subscribed();
  port.refuses("1ABRK", "ZRP", { report: "G01", day: "20260401" }, "U9001-RPNO-0000");
  port.refuses("1ACYD", "ZRP", { report: "K04", day: "20260401" }, "U9002-RPNO-0000");
});

test("the clock sends a document once, as class F to destination K, and only to a subscriber", () => {
  const port = discharged();
  expect(port.setClock("2026-04-01T23:59").sent).toEqual([]);
  expect(port.setClock("2026-04-02T00:00").outputs).toMatchObject([
    { code: "SZZ7500", to: "1ACYD", header: { class: "F", destination: "K" } },
  ]);
  expect(port.setClock("2026-04-03T00:00").sent).toEqual([]);

  const users = { "1ACYD": { role: "yard", password: "DEMOPASS", brokerLicence: "true" } };
  expect(discharged({ registry: { users } }).setClock("2026-06-01").sent).toEqual(["SZZ7540 1APRT"]);
});

describe("G01", () => {
  test("lists a carry-in, and a carry-out under its transport", () => {
    const port = discharged();
    port.accepts("1ABRK", "OLC", olc());
    port.accepts("1ACYD", "CYO", cyo());
    expect(rowsOf(port, "1ACYD", "G01")).toMatchObject([
      { bondedArea: "1ACYD", direction: "I", billNumber: B1, packages: "100", approvals: [] },
      { direction: "O", billNumber: B1, approvals: [FIRST_TRANSPORT] },
    ]);
    expect(rowsOf(port, "1ACYD", "G02")).toEqual([]);
    expect(rowsOf(port, "1AWHS", "G01")).toEqual([]);
  });

  test("keeps the quantities that moved, whatever is taken out later", () => {
    const port = discharged();
    port.accepts("1ACYD", "SHS", shs({ partCount: "0" }));
    expect(rowsOf(port, "1ACYD", "G01")).toMatchObject([{ billNumber: B1, packages: "100", grossWeight: "1000" }]);
  });

  test("gives each movement of cargo that comes back its own approval, even within a minute", () => {
    const port = subscribed();
    port.accepts("1AWHS", "BIB", bib({ billNumber: B1, approvals: ["PAPER100000"] }));
    const carry = (origin, destination) => {
      const { transportNumber } = port.accepts("1ABRK", "OLC", olc({ origin, destination })).items;
      port.accepts(origin, "BOA", boa());
      port.accepts(destination, "BIA", bia());
      return [transportNumber];
    };
    const legs = [carry("1AWHS", "2AWHS"), carry("2AWHS", "1AWHS"), carry("1AWHS", "2AWHS")];
    expect(rowsOf(port, "1AWHS", "G01").map(({ approvals }) => approvals)).toEqual([["PAPER100000"], ...legs]);
  });

  test("has all 30 approvals of BIB, on the day that reported an earlier carry-in", () => {
    const port = subscribed({ clock: "2026-04-03T10:00" });
    const approvals = Array.from({ length: 30 }, (_, index) => `PAPER${100000 + index}`);
    port.accepts("1AWHS", "BIB", bib({ approvals }));
    expect(port.setClock("2026-04-04").one("SZZ7500", "1AWHS").rows).toMatchObject([
      { movementDate: "20260401", movementTime: "0930", approvals },
    ]);
  });
});

test("G02 has the carry-in of export cargo that ZST puts in an area", () => {
  const port = subscribed();
  storeExportCargo(port, B1, "1ACYD");
  expect(rowsOf(port, "1ACYD", "G02")).toMatchObject([{ direction: "I", billNumber: B1 }]);
});

describe("G11 and G12", () => {
  test("count the submissions of a month, and those out of hours", () => {
    const port = discharged();
    port.setClock("2026-04-30T21:00");
    port.lists(B2, [2], { vessel: "DEMO2" });
    port.submits({ vessel: "DEMO2" });
    port.accepts("1ACYD", "PKI", pki({ vessel: "DEMO2", withList: "Y", overtimeFlag: "B" }));
    const [report] = port.setClock("2026-05-01").all("SZZ7520", "1ACYD");
    expect(csvOf(report)).toEqual([
      "卸コンテナリスト提出件数,開港時間外貨物積卸届件数",
      "2,1",
      expect.stringMatching(/^提出年月日,卸コンテナリスト提出番号,/),
      "20260401,21000000010,1A,,DEMO,DEMO1,JPTYO,1",
      "20260430,21000000020,1A,Y,DEMO,DEMO2,JPTYO,1",
    ]);
    expect(ask(port, "1ACYD", "G11", "20260501")[0].items).toEqual({
      submissions: "0",
      outOfHoursNotices: "0",
      rows: [],
    });
  });

  test("count a loading at night as out of hours", () => {
    expect(reloaded().port.setClock("2026-05-01").one("SZZ7530", "1ACYD")).toMatchObject({
      submissions: "1",
      outOfHoursNotices: "1",
      rows: [{ submissionDate: "20260402", vessel: "DEMO2", containerCount: "2" }],
    });
  });
});

describe("the port statistics", () => {
  test("take the goods code and the port of origin from the advance filing, if there is one", () => {
    const port = subscribed();
    port.accepts("1ACAR", "AMR", amr({ originPort: "CNSHA", hsCode: "630291" }));
    port.lists(B1, [1]);
    port.lists(B2, []);
    port.submits();
    expect(rowsOf(port, "1APRT", "K04")).toMatchObject([
      { billNumber: B1, hsCode: "630291", originPort: "CNSHA", loadingPort: "KRPUS", dischargePort: "JPTYO" },
      { billNumber: B2, hsCode: "630260", originPort: "" },
    ]);
  });

  test("show a B/L that has been divided as its parts, with their corrections", () => {
    const port = discharged();
    port.accepts("1ABRK", "CHJ", chj());
    port.accepts("1ACYD", "SHS", shs({ partCount: "0", billNumber: `${B1}A`, parts: [part(45), part(15)] }));
    port.accepts("1ACYD", "SAI", recalledSai(port, "1ACYD", { billNumber: `${B1}B`, grossWeight: "410" }));
    expect(rowsOf(port, "1APRT", "K04")).toMatchObject([
      { billNumber: `${B1}A`, grossWeight: "450", hsCode: "630260", loadingPort: "KRPUS" },
      { billNumber: `${B1}AA`, grossWeight: "150", hsCode: "630260" },
      { billNumber: `${B1}B`, grossWeight: "410", hsCode: "630260" },
    ]);
  });

  test("leave out a carrier that has not consented", () => {
    const port = subscribed();
    port.lists("SMPL0001", [1], { carrier: "SMPL" });
    port.submits({ carrier: "SMPL" });
    expect(port.setClock("2026-04-04").sent).toEqual([]);
    const users = { "1ACA2": { role: "carrier", carrier: "SMPL", password: "DEMOPASS", statisticsConsent: "true" } };
    expect(rowsOf(port.restarted({ registry: { users } }), "1APRT", "K04")).toHaveLength(1);
  });

  test("collect K06 on the fourth day counting CLR's, without CCL, and with fixed goods for an empty container", () => {
    const { port } = reloaded();
    expect(port.setClock("2026-04-04T23:59").sent.filter((sent) => sent.endsWith("1APRT"))).toEqual([]);
    expect(port.setClock("2026-04-05T00:00").one("SZZ7560", "1APRT").rows).toMatchObject([
      { billNumber: B1, vessel: "DEMO2", loadingPort: "JPTYO", hsCode: "630291", originPort: "CNSHA" },
      { containerNumber: C2, goods: "EMPTY CONTAINER", hsCode: "860900", statisticsCode: "999" },
    ]);
    expect(rowsOf(port, "1APRT", "K05", "20260402")).toEqual([]);
  });

  test("drop a loading that CLD has cancelled by then", () => {
    const { port, loadingListNumber } = reloaded();
    port.accepts("1ACYD", "CLD", { loadingListNumber });
    expect(port.setClock("2026-04-05T00:00").all("SZZ7560")).toEqual([]);
  });
});

describe("the CSV", () => {
  test.each([
    ["=1+1", "'=1+1"],
    ["+A", "'+A"],
    ["-A", "'-A"],
    ["@A", "'@A"],
    ["'=A", "''=A"],
    ["'A", "'A"],
    ['=A,"B"', `"'=A,""B"""`],
  ])("writes the goods %s as %s, and reads them back", (goods, cell) => {
    const port = subscribed();
    port.lists(B1, [1], { goods });
    port.submits();
    const [report] = ask(port, "1APRT", "K04");
    expect(csvOf(report)[1]).toBe(`20260401,DEMO1,001E,DEMO,,KRPUS,JPTYO,${B1},,,${cell},630260,,100,CT,1000,KGM`);
    expect(report.items.rows[0].goods).toBe(goods);
    expect(fromDocument(layouts, report)).toEqual(report.bytes);
  });

  test("goes on in another part after 500 rows", () => {
    const port = subscribed();
    for (let first = 1; first <= 501; first += 100) {
      port.listsEmpties(Array.from({ length: first > 500 ? 1 : 100 }, (_, index) => first + index));
    }
    port.submits();
    const parts = ask(port, "1APRT", "K04").map(({ header, items }) => [
      header.division,
      header.last,
      items.rows.length,
    ]);
    expect(parts).toEqual([
      ["001", undefined, 500],
      ["002", "E", 1],
    ]);
  });
});
