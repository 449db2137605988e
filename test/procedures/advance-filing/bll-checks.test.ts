import { beforeEach, describe, test } from "vitest";
import { ahr, amr } from "../../support/messages/advance-filing.js";
import { bll, unlink } from "../../support/messages/bill-links.js";
import { container } from "../../support/messages/cargo.js";
import { pki } from "../../support/messages/discharge.js";
import { dmf, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const [OLD, NEW, THIRD, FOURTH] = ["DEMO0001", "DEMO0002", "DEMO0003", "DEMO0004"];
const [HOUSE, NEW_HOUSE] = ["DEMH0001", "DEMH0002"];
const switched = bll([OLD], [NEW]);

let centre = new TestCentre();
const file = (billNumber, changes = {}) => centre.accepts("1ACAR", "AMR", amr({ billNumber, ...changes }));
const list = (billNumber, changes = {}) => centre.accepts("1ACAR", "MFR", mfr({ billNumber, ...changes }));
const fileHouse = (houseBillNumber, changes = {}, user = "1ANVO") =>
  centre.accepts(user, "AHR", ahr({ houseBillNumber, ...changes }));
const refuses = (items, slot, user = "1ACAR") => centre.refuses(user, "BLL", items, slot);
const accepts = (items, user = "1ACAR") => centre.accepts(user, "BLL", items);
const notice = (billNumber, processType = "9") =>
  centre.accepts("1ACUS", "CDN01", { processType, billNumber, noticeCode: "HLD", noticeSubject: "GOODS UNCLEAR" });

beforeEach(() => {
  centre = new TestCentre();
  file(OLD);
});

describe("items and limits", () => {
  test.each([
    [{ processType: "" }, "S0006-SKB -0000"],
    [{ processType: "5" }, "S0007-SKB -0000"],
    [{ linkKind: "" }, "S0008-SBT -0000"],
    [{ linkKind: "4" }, "S0009-SBT -0000"],
    [{ reason: "" }, "S0010-RSN -0000"],
    [{ billsBefore: [] }, "S9001-BLBF-0001"],
    [{ billsAfter: [] }, "S9001-BLAF-0001"],
    [{ linkKind: "1", billsAfter: [NEW, NEW] }, "R9001-BLAF-0002"],
    [{ linkKind: "2", billsBefore: [OLD, OLD] }, "R9001-BLBF-0002"],
    [{ linkKind: "1", billsBefore: [OLD, THIRD] }, "R9101-BLBF-0002"],
    [{ linkKind: "3", billsBefore: [OLD, THIRD] }, "R9101-BLBF-0002"],
    [{ linkKind: "2", billsAfter: [NEW, THIRD] }, "R9102-BLAF-0002"],
    [{ linkKind: "3", billsAfter: [NEW, THIRD] }, "R9102-BLAF-0002"],
  ])("%j gets %s", (changes, slot) => {
    refuses({ ...switched, ...changes }, slot);
  });

  test("ten B/Ls may come of one, or become one", () => {
    const ten = Array.from({ length: 10 }, (_, index) => `DEMO010${index}`);
    for (const billNumber of ten) file(billNumber);
    accepts(bll([OLD], ten));
    accepts(unlink([OLD], ten));
    accepts(bll(ten, [OLD]));
  });

  test("a filer abroad gives its service provider, and nobody else does", () => {
    centre = new TestCentre({
      registry: { users: { "1ASP2": { role: "serviceProvider", name: "OTHER SERVICE", password: "DEMOPASS" } } },
    });
    file(OLD);
    file(NEW);
    const through = (serviceProvider) => ({ ...switched, serviceProvider });
    refuses(switched, "S0001-SPI -0000", "1AOVS");
    refuses(through("1AXXX001DEMOPASS"), "S0002-SPI -0000", "1AOVS");
    refuses(through("1ASP2001DEMOPASS"), "S0003-SPI -0000", "1AOVS");
    refuses(through("1ASPX001WRONG"), "S0004-SPI -0000", "1AOVS");
    refuses(through("1ASPX001DEMOPASS"), "S0005-SPI -0000");
    accepts(through("1ASPX001DEMOPASS"), "1AOVS");
  });
});

describe("4(1) the sender", () => {
  test("a carrier links its own ocean B/Ls", () => {
    centre.accepts("1ACA2", "AMR", amr({ carrier: "SMPL", billNumber: "SMPL0001" }));
    centre.accepts("1ACA2", "MFR", mfr({ carrier: "SMPL", billNumber: "SMPL0002" }));
    fileHouse(HOUSE);
    refuses(bll(["SMPL0001"], [OLD]), "U9001-BLBF-0001");
    refuses(bll([HOUSE], [OLD]), "U9001-BLBF-0001");
    refuses(bll([OLD], ["SMPL0001"]), "U9002-BLAF-0001");
    refuses(bll([OLD], ["SMPL0002"]), "U9002-BLAF-0001");
  });

  test.each([
    ["filed for its port", () => file(THIRD)],
    ["filed for a port abroad", () => file(THIRD, { dischargePort: "CNSHA" })],
  ])("an agent needs one new B/L %s", (_, fileThird) => {
    file(NEW, { dischargePort: "JPYOK" });
    fileThird();
    refuses(switched, "U9003-BLAF-0001", "1AAGT");
    accepts(bll([OLD], [NEW, THIRD]), "1AAGT");
  });

  test("an agent's port may come from the manifest", () => {
    list(NEW, { dischargePort: "JPYOK", operator: "2ACYD" });
    list(THIRD, { containers: [container(3)] });
    refuses(switched, "U9003-BLAF-0001", "1AAGT");
    accepts(bll([OLD], [THIRD]), "1AAGT");
  });

  test("an NVOCC links houses that it filed or is notified of", () => {
    fileHouse(HOUSE);
    fileHouse("SMPH0001", {}, "1ANV2");
    fileHouse("SMPH0002", { notifiedUsers: ["1ANVO"] }, "1ANV2");
    refuses(bll(["SMPH0001"], [HOUSE]), "U9004-BLBF-0001", "1ANVO");
    refuses(bll([OLD], [HOUSE]), "U9004-BLBF-0001", "1ANVO");
    refuses(bll([HOUSE], ["SMPH0001"]), "U9005-BLAF-0001", "1ANVO");
    accepts(bll([HOUSE], ["SMPH0002"]), "1ANVO");
  });

  test("only the user who made a link cancels it", () => {
    file(NEW);
    accepts(switched, "1AAGT");
    refuses(unlink([OLD], [NEW]), "U9006-0000-0000");
    accepts(unlink([OLD], [NEW]), "1AAGT");
  });
});

describe("4(3) links", () => {
  beforeEach(() => {
    for (const billNumber of [NEW, THIRD, FOURTH]) file(billNumber);
    accepts(bll([OLD], [NEW, THIRD]));
  });

  test.each([OLD, NEW])("%s joins no second link", (linked) => {
    refuses(bll([linked], [FOURTH]), "E9001-BLBF-0001");
    refuses(bll([FOURTH], [linked]), "E9002-BLAF-0001");
  });

  test("a cancellation names the whole link, in any order", () => {
    refuses(unlink([FOURTH], [NEW, THIRD]), "E9003-BLBF-0001");
    refuses(unlink([OLD], [NEW, FOURTH]), "E9004-BLAF-0002");
    refuses(unlink([OLD], [NEW], { linkKind: "1" }), "E9005-0000-0000");
    refuses(unlink([NEW], [OLD, THIRD]), "E9005-0000-0000");
    refuses(unlink([OLD], [OLD, NEW, THIRD]), "E9005-0000-0000");
    accepts(unlink([OLD], [THIRD, NEW]));
    refuses(unlink([OLD], [THIRD, NEW]), "E9003-BLBF-0001");
  });

  test("a cancellation names the link's kind", () => {
    file("DEMO0005");
    accepts(bll([FOURTH], ["DEMO0005"]));
    refuses(unlink([FOURTH], ["DEMO0005"], { linkKind: "1" }), "E9006-SBT -0000");
  });
});

describe("4(4) filings", () => {
  test("every old B/L is filed, and a master is not filed by its houses", () => {
    file(NEW);
    fileHouse(HOUSE, { masterBillNumber: FOURTH });
    refuses(bll([OLD, THIRD], [NEW]), "E9007-BLBF-0002");
    refuses(bll([FOURTH], [NEW]), "E9007-BLBF-0001");
  });

  test("an old B/L is under no notice, but a new one may be", () => {
    file(NEW);
    notice(OLD);
    notice(NEW);
    refuses(switched, "E9008-BLBF-0001");
    notice(OLD, "1");
    accepts(switched);
  });

  test("no house of an old master is under a notice", () => {
    list(NEW);
    fileHouse(HOUSE);
    notice(HOUSE);
    refuses(switched, "E9009-BLBF-0001");
  });

  test("a house becomes a filed house", () => {
    fileHouse(HOUSE);
    refuses(bll([HOUSE], [NEW_HOUSE]), "E9010-BLAF-0001", "1ANVO");
    refuses(bll([HOUSE], [OLD]), "E9010-BLAF-0001", "1AAGT");
  });

  test("new ocean B/Ls are all filed, or all only on a manifest", () => {
    file(NEW);
    refuses(bll([OLD], [NEW, THIRD]), "E9011-BLAF-0002");
    list(THIRD);
    refuses(bll([OLD], [NEW, THIRD]), "E9012-BLAF-0002");
  });

  test("old and new are the same kind of B/L", () => {
    file(NEW, { masterFlag: "M" });
    refuses(switched, "E9013-BLAF-0001");
    file(THIRD);
    fileHouse(HOUSE, { masterBillNumber: THIRD });
    refuses(bll([OLD], [THIRD]), "E9014-BLAF-0001");
  });

  test("a new B/L that is known only through its houses is a master, on their sailing", () => {
    list(NEW);
    fileHouse(HOUSE, { masterBillNumber: NEW, voyage: "002E" });
    refuses(switched, "E9014-BLAF-0001");
    file(THIRD, { masterFlag: "M" });
    refuses(bll([THIRD], [NEW]), "E9015-BLAF-0001");
  });

  test.each([{ vessel: "DEMO2" }, { voyage: "002E" }, { loadingPort: "CNSHA" }, { loadingPortSuffix: "1" }])(
    "old and new do not differ by %j",
    (changes) => {
      file(NEW, changes);
      file(THIRD);
      refuses(switched, "E9015-BLAF-0001");
      refuses(bll([OLD, NEW], [THIRD]), "E9015-BLAF-0001");
    },
  );
});

describe("4(5) cargo", () => {
  test("an old B/L is on no manifest, unless it is a new one too", () => {
    file(NEW);
    list(OLD);
    refuses(switched, "E9016-BLBF-0001");
    accepts(bll([OLD], [OLD, NEW]));
  });

  test.each([
    [{ containers: [] }, "E9017"],
    [{ containers: [container(1, { containerType: "PL" })] }, "E9018"],
    [{ temporaryLanding: "28", finalDestination: "CNSHA" }, "E9019"],
    [{ loadingPort: "JPYOK" }, "E9020"],
    [{ vessel: "DEMO2" }, "E9021"],
    [{ voyage: "002E" }, "E9021"],
    [{ voyage: "" }, "E9021"],
    [{ loadingPort: "CNSHA" }, "E9021"],
  ])("new cargo with %j gets %s", (changes, code) => {
    list(NEW, changes);
    refuses(switched, `${code}-BLAF-0001`);
  });

  test("a new B/L has not been discharged", () => {
    list(NEW);
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKI", pki());
    refuses(switched, "E9022-BLAF-0001");
  });

  test("one ordinary container, a destination in Japan and any loading port suffix will do", () => {
    file(THIRD, { loadingPortSuffix: "1" });
    const containers = [container(1, { containerType: "PL" }), container(2)];
    list(NEW, { containers, temporaryLanding: "28", finalDestination: "JPYOK" });
    accepts(bll([THIRD], [NEW]));
  });
});
