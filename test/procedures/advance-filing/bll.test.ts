import { beforeEach, describe, expect, test } from "vitest";
import { ahr, amr, atd, deletion } from "../../support/messages/advance-filing.js";
import { bll, unlink } from "../../support/messages/bill-links.js";
import { dmf, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const [OLD, NEW, THIRD] = ["DEMO0001", "DEMO0002", "DEMO0003"];
const AFTER_DEADLINE = "2026-04-03T09:00";

let centre = new TestCentre();
const file = (billNumber, changes = {}) => centre.accepts("1ACAR", "AMR", amr({ billNumber, ...changes }));
const fileHouse = (houseBillNumber, changes = {}) =>
  centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber, ...changes }));
const link = (user = "1ACAR") => centre.accepts(user, "BLL", bll([OLD], [NEW]));
const cancel = (user = "1ACAR") => centre.accepts(user, "BLL", unlink([OLD], [NEW]));
const reportOn = (reply, billNumber) =>
  reply.all("SZZ0010", "1ACUS").find(({ items }) => items.billNumber === billNumber).items;

beforeEach(() => {
  centre = new TestCentre();
});

describe("the link", () => {
  test("gets a number of its own, and customs hears of each filing", () => {
    file(OLD);
    file(NEW);
    const linked = link();
    expect(linked.sent).toEqual(["*SBLL 1ACAR", "SZZ0010 1ACUS", "SZZ0010 1ACUS"]);
    expect(linked.items.linkNumber).toBe("12000000010");
    expect(reportOn(linked, OLD)).toMatchObject({ linkKind: "3", linkSide: "B" });
    expect(reportOn(linked, NEW)).toMatchObject({ linkKind: "3", linkSide: "A" });

    const cancelled = cancel();
    expect(cancelled.items.linkNumber).toBe("12000000010");
    expect(reportOn(cancelled, NEW)).toMatchObject({ linkKind: "", linkSide: "" });
    expect(link().items.linkNumber).toBe("12000000020");
  });

  test("can be cancelled after the old B/L is deleted", () => {
    file(OLD);
    file(NEW);
    link();
    centre.accepts("1ACAR", "CMR", deletion({ billNumber: OLD }));
    expect(cancel().one("SZZ0010")).toMatchObject({ billNumber: NEW, linkSide: "" });
  });
});

describe("the filing time", () => {
  test("is inherited, and given back on cancellation", () => {
    file(OLD);
    centre.setClock(AFTER_DEADLINE);
    file(NEW);
    expect(reportOn(link(), NEW)).toMatchObject({ filingDate: "20260401", filingTime: "1000" });
    expect(reportOn(cancel(), NEW)).toMatchObject({ filingDate: "20260403", filingTime: "0900" });
  });

  test("never moves later", () => {
    file(NEW);
    centre.setClock(AFTER_DEADLINE);
    file(OLD);
    expect(reportOn(link(), NEW).filingDate).toBe("20260401");
  });

  test("of a combination is that of its last part", () => {
    file(OLD);
    centre.setClock("2026-04-02T08:00");
    file(THIRD);
    centre.setClock(AFTER_DEADLINE);
    file(NEW);
    const reply = centre.accepts("1ACAR", "BLL", bll([THIRD, OLD], [NEW]));
    expect(reportOn(reply, NEW)).toMatchObject({ filingDate: "20260402", filingTime: "0800" });
  });
});

describe("T", () => {
  test("is cleared by the link, and told to the ATD filer, the sender and customs when it returns", () => {
    file(OLD);
    centre.setClock(AFTER_DEADLINE);
    file(NEW);
    centre.accepts("1ACAR", "ATD", atd());
    expect(link("1AAGT").sent).toEqual(["*SBLL 1AAGT", "SZZ0010 1ACUS", "SZZ0010 1ACUS"]);
    const reply = cancel("1AAGT");
    for (const notice of [reply.one("SAS1080", "1ACAR"), reply.one("SAS1080", "1AAGT"), reply.one("SZZ0020")]) {
      expect(notice.bills).toMatchObject([{ billNumber: NEW, late: "T" }]);
    }
  });

  test("on a replaced B/L is told to customs alone, unless the B/L lives on", () => {
    centre.setClock(AFTER_DEADLINE);
    file(OLD);
    file(NEW);
    centre.accepts("1ACAR", "ATD", atd());
    const both = [{ billNumber: OLD }, { billNumber: NEW }];
    const reply = link();
    expect(reply.one("SZZ0020").bills).toMatchObject(both);
    expect(reply.one("SAS1080").bills).toMatchObject([{ billNumber: NEW }]);
    cancel();
    expect(centre.accepts("1ACAR", "BLL", bll([OLD], [OLD, NEW])).one("SAS1080").bills).toMatchObject(both);
  });

  test("on a house is told to the ATD filer unless that is customs, and never to the NVOCC", () => {
    file(OLD, { masterFlag: "M" });
    centre.setClock(AFTER_DEADLINE);
    fileHouse("DEMH0001");
    fileHouse("DEMH0002");
    const houses = [["DEMH0001"], ["DEMH0002"]];
    centre.accepts("1ACAR", "ATD", atd());
    expect(centre.accepts("1ANVO", "BLL", bll(...houses)).all("SAS1080")).toMatchObject([{ to: "1ACAR" }]);
    centre.accepts("1ACUS", "ATD", atd({ processType: "5" }));
    const reply = centre.accepts("1ANVO", "BLL", unlink(...houses));
    expect(reply.all("SAS1080")).toEqual([]);
    expect(reply.one("SZZ0020").bills).toHaveLength(2);
  });
});

describe("masters and houses", () => {
  test("the old master's houses clear the new one's H, and its filer is told", () => {
    file(OLD, { masterFlag: "M" });
    fileHouse("DEMH0001", { housesComplete: "E" });
    centre.accepts("1AAGT", "AMR", amr({ billNumber: NEW, masterFlag: "M" }));
    centre.accepts("1ACAR", "ATD", atd());
    const linked = link();
    expect(linked.one("SAS1570", "1AAGT").masterBillNumber).toBe(NEW);
    expect(linked.all("SAS1080")).toEqual([]);
    expect(reportOn(linked, NEW).unmatched).toBe("");

    const cancelled = cancel();
    expect(cancelled.all("SAS1570")).toEqual([]);
    expect(cancelled.one("SAS1080").bills).toMatchObject([{ billNumber: NEW, housesMissing: "H" }]);
    expect(reportOn(cancelled, NEW).unmatched).toBe("Y");
  });

  test("the old master's filing clears M on a new one that is only on a manifest", () => {
    file(OLD, { masterFlag: "M" });
    fileHouse("DEMH0001", { masterBillNumber: NEW });
    centre.accepts("1ACAR", "MFR", mfr({ billNumber: NEW }));
    centre.accepts("1ACAR", "ATD", atd());
    expect(link().all("SZZ0020")).toEqual([]);
    expect(cancel().one("SAS1080").bills).toMatchObject([
      { billNumber: OLD, housesMissing: "H" },
      { billNumber: NEW, masterMissing: "M" },
    ]);
  });

  test("a house that is replaced no longer weighs against its master", () => {
    file(OLD, { masterFlag: "M", grossWeight: "1000" });
    fileHouse("DEMH0001", { grossWeight: "1000" });
    fileHouse("DEMH0002", { grossWeight: "600" });
    fileHouse("DEMH0003", { grossWeight: "400" });
    const houses = [["DEMH0001"], ["DEMH0002", "DEMH0003"]];
    expect(reportOn(centre.accepts("1ANVO", "BLL", bll(...houses)), "DEMH0002").weightMismatch).toBe("");
    expect(reportOn(centre.accepts("1ANVO", "BLL", unlink(...houses)), "DEMH0002").weightMismatch).toBe("W");
  });

  test("linking houses reports their master's M", () => {
    fileHouse("DEMH0001");
    fileHouse("DEMH0002");
    centre.accepts("1ACAR", "ATD", atd());
    const linked = centre.accepts("1ANVO", "BLL", bll(["DEMH0001"], ["DEMH0002"]));
    expect(linked.one("SAS1080", "1ACAR").bills).toMatchObject([{ billNumber: OLD, masterMissing: "M" }]);
  });
});

describe("cargo that is not filed", () => {
  beforeEach(() => {
    file(OLD);
    centre.accepts("1ACAR", "MFR", mfr({ billNumber: NEW }));
  });

  test("loses A by the link; the DMF filer, the sender and customs hear of its return", () => {
    centre.accepts("1ACAR", "ATD", atd());
    expect(centre.accepts("1ACAR", "DMF", dmf()).one("SAS1080").bills).toMatchObject([{ unfiled: "A" }]);
    expect(link("1AAGT").sent).toEqual(["*SBLL 1AAGT", "SZZ0010 1ACUS"]);
    const reply = cancel("1AAGT");
    for (const notice of [reply.one("SAS1080", "1ACAR"), reply.one("SAS1080", "1AAGT"), reply.one("SZZ0020")]) {
      expect(notice.bills).toMatchObject([{ billNumber: NEW, unfiled: "A", departureUnreported: "" }]);
    }
  });

  test("keeps D until ATD, and before DMF only customs is told", () => {
    const reply = link();
    expect(reply.one("SZZ0020").bills).toMatchObject([{ billNumber: NEW, unfiled: "", departureUnreported: "D" }]);
    expect(reply.all("SAS1080")).toEqual([]);
    centre.accepts("1ACAR", "ATD", atd());
    expect(centre.accepts("1ACAR", "DMF", dmf()).sent).toEqual(["*SDMF 1ACAR", "SZZ1030 1ACUS", "SZZ1030 1ACYD"]);
  });
});
