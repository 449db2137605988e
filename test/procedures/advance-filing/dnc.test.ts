import { beforeEach, describe, expect, test } from "vitest";
import { ahr, amr } from "../../support/messages/advance-filing.js";
import { dischargeCall, dnc, lifting, placing } from "../../support/messages/advance-notices.js";
import { mfr } from "../../support/messages/manifest.js";
import { message, TestCentre } from "../../support/test-centre.js";

let centre: TestCentre;
const customs = (items) => centre.accepts("1ACUS", "CDN01", items);
function suspend(billNumber, code = "SPD") {
  centre.accepts("1ACAR", "AMR", amr({ billNumber }));
  customs(placing(code, billNumber));
}

beforeEach(() => {
  centre = new TestCentre();
  suspend("DEMO0001");
});

describe.each([
  ["DNC", dnc(), ["U0002", "U0003", "S0005", "S0008"]],
  ["DNC11", dischargeCall, ["U9001", "U9002", "S9101", "S9102"]],
])("the call in %s", (procedure, items, [otherCarrier, noAgency, houseCarrier, abroad]) => {
  test.each([
    ["1ACA2", {}, `${otherCarrier}-SCA `],
    ["1AAGT", { dischargePort: "JPYOK" }, `${noAgency}-SCA `],
    ["1ACAR", { vessel: "" }, "S0001-SEN "],
    ["1ACAR", { voyage: "" }, "S0002-VOY "],
    ["1ACAR", { carrier: "" }, "S0003-SCA "],
    ["1ACAR", { carrier: "NONE" }, "S0004-SCA "],
    ["1ACAR", { carrier: "DEMH" }, `${houseCarrier}-SCA `],
    ["1ACAR", { dischargePort: "" }, "S0006-DPR "],
    ["1ACAR", { dischargePort: "QQQQQ" }, "S0007-DPR "],
    ["1ACAR", { dischargePort: "KRPUS" }, `${abroad}-DPR `],
  ])("%s with %o gets %s", (user, changes, slot) => {
    centre.refuses(user, procedure, { ...items, ...changes }, `${slot}-0000`);
  });
});

describe("DNC", () => {
  test("numbers the application and sends it to customs", () => {
    const reply = centre.accepts("1AAGT", "DNC", dnc());
    expect(reply.items.applicationNumber).toBe("13000000010");
    expect(reply.sent.slice(1)).toEqual(["SZZ0200 1ACUS"]);
    expect(reply.one("SZZ0200")).toMatchObject({ applicant: "1AAGT", arrivalTime: "0800", billNumbers: ["DEMO0001"] });
  });

  test("discharge starts after arrival and ends after its start", () => {
    centre.refuses("1ACAR", "DNC", dnc({ startTime: "0759" }), "R9101-STRD-0000");
    centre.refuses("1ACAR", "DNC", dnc({ endDate: "20260405" }), "R9102-ENDD-0000");
    centre.accepts("1ACAR", "DNC", dnc({ startTime: "0800", endDate: "20260406" }));
  });

  test("each B/L must be under SPD on this call, and not yet applied for", () => {
    suspend("DEMO0002", "HLD");
    centre.refuses("1ACAR", "DNC", dnc({ billNumbers: ["DEMO0001", "DEMO0002"] }), "E9001-BLN -0002");
    centre.refuses("1ACAR", "DNC", dnc({ voyage: "002E" }), "E9001-BLN -0001");
    centre.refuses("1ACA2", "DNC", dnc({ carrier: "SMPL" }), "E9001-BLN -0001");
    centre.accepts("1ACAR", "DNC", dnc());
    centre.refuses("1ACAR", "DNC", dnc(), "E9002-BLN -0001");
  });

  test("lifting the SPD sends the applicant a permission for that B/L, from line 22", () => {
    suspend("DEMO0002");
    centre.accepts("1AAGT", "DNC", dnc({ billNumbers: ["DEMO0001", "DEMO0002"] }));
    customs(placing("SPD", "DEMO0002", { noticeSubject: "UNDER REVIEW" }));
    const reply = customs(lifting("SPD", "DEMO0002"));
    expect(reply.sent.slice(1)).toEqual(["SAS1120 1ACAR", "SAS1220 1AAGT"]);
    expect(reply.one("SAS1220")).toMatchObject({ applicationNumber: "13000000010", billNumbers: ["DEMO0002"] });
    // The header is line 1.
    expect(reply.all("SAS1220")[0].lines[22 - 2].trim()).toBe("DEMO0002");
  });

  test("an application lapses when another code replaces the SPD", () => {
    centre.accepts("1ACAR", "DNC", dnc());
    customs(placing("DNU"));
    expect(customs(lifting("DNU")).all("SAS1220")).toEqual([]);
  });
});

describe("DNC11", () => {
  test("lists the filed, manifested and house B/Ls that are under any notice, applied for or not", () => {
    suspend("DEMO0002", "HLD");
    centre.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0003" }));
    centre.accepts("1ANVO", "AHR", ahr({ vessel: "DEMO2" }));
    for (const billNumber of ["DEMO0003", "DEMH0001"]) customs(placing("SPD", billNumber));

    const reply = centre.accepts("1ACAR", "DNC11", dischargeCall);
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    const recalled = reply.one("SZZ0210", "1ACAR");
    expect(recalled).toMatchObject({
      arrivalDate: "20260406",
      billNumbers: ["DEMH0001", "DEMO0001", "DEMO0002", "DEMO0003"],
    });
    centre.accepts("1ACAR", "DNC", dnc({ billNumbers: ["DEMH0001", "DEMO0001", "DEMO0003"] }));
    expect(centre.accepts("1ACAR", "DNC11", dischargeCall).one("SZZ0210")).toEqual(recalled);
    centre.refuses("1ACAR", "DNC11", { ...dischargeCall, voyage: "002E" }, "E9001-SEN -0000");
  });

  test("its lines, with the arrival time and the start date typed in, are a DNC", () => {
    const [, { lines }] = centre.accepts("1ACAR", "DNC11", dischargeCall).outputs;
    // Lines 8 and 9, of which the header is the first.
    const body = `${lines.toSpliced(8 - 2, 2, "0800", "20260406").join("\r\n")}\r\n`;
    const header = message("1ACAR", "DNC").toString("latin1", 0, 392) + String(400 + body.length).padStart(6, "0");
    const reply = centre.sendBytes(Buffer.from(`${header}\r\n${body}`, "latin1"));
    expect(reply.one("SZZ0200")).toMatchObject({ arrivalTime: "0800", billNumbers: ["DEMO0001"] });
  });

  test("says when more B/Ls wait than one DNC holds", () => {
    for (let serial = 1001; serial <= 1100; serial++) suspend(`DEMO${serial}`);
    const reply = centre.accepts("1ACAR", "DNC11", dischargeCall);
    expect(reply.warnings).toEqual(["W9001-0000-0000", "W1001-0000-0000"]);
    expect(reply.one("SZZ0210").billNumbers).toHaveLength(100);
    centre.accepts("1ACAR", "DNC", dnc({ billNumbers: reply.one("SZZ0210").billNumbers }));
    expect(centre.accepts("1ACAR", "DNC11", dischargeCall).one("SZZ0210").billNumbers).toContain("DEMO1100");
  });
});
