import { describe, expect, test } from "vitest";
import { ahr, amr, atd, completion, deletion } from "../../support/messages/advance-filing.js";
import { dmf, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

const ocean = { billNumber: "DEMO0001" };
const house = { masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0001" };
const cmr = (processType, changes) => amr({ processType, ...changes });
const chr = (processType, changes) => ahr({ processType, ...changes });

function filed() {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
  centre.accepts("1ANVO", "AHR", ahr());
  return centre;
}

describe("CMR", () => {
  test("an addition is checked as AMR is", () => {
    const centre = filed();
    centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMO0002" }));
    centre.refuses("1ACA2", "CMR", cmr("2"), "U9001-SCA -0000");
    centre.refuses("1AAGT", "CMR", cmr("2", { dischargePort: "JPYOK" }), "U9002-SCA -0000");
    centre.refuses("1ACAR", "CMR", cmr("2", { billNumber: "SMPL0001" }), "R9105-BLN -0000");
    centre.refuses("1ACAR", "CMR", cmr("2"), "E9001-BLN -0000");
    centre.refuses("1ACAR", "CMR", cmr("2", { billNumber: "DEMO0002" }), "E9002-BLN -0000");
  });

  test("a change needs a filed ocean B/L on the same sailing", () => {
    const centre = filed();
    centre.refuses("1ACAR", "CMR", cmr("5", { billNumber: "DEMO0009" }), "E9003-BLN -0000");
    centre.refuses("1ACAR", "CMR", cmr("5", { billNumber: "DEMH0001" }), "E9002-BLN -0000");
    centre.refuses("1ACAR", "CMR", cmr("5", { voyage: "002E" }), "E9004-SEN -0000");
    expect(centre.accepts("1ACAR", "CMR", deletion(ocean)).one("SZZ0010", "1ACUS").deletionReason).toBe("4");
    centre.refuses("1ACAR", "CMR", deletion(ocean), "E9003-BLN -0000");
  });
});

describe("CHR", () => {
  test("an addition is checked as AHR is", () => {
    const centre = filed();
    centre.refuses("1ANVO", "CHR", chr("2", { houseBillNumber: "XXXX0001" }), "R9105-HBLN-0000");
    centre.refuses("1ANVO", "CHR", chr("2", { houseBillNumber: "DEMO0001" }), "R9106-MBLN-0000", "R9106-HBLN-0000");
    centre.refuses("1ANVO", "CHR", chr("2"), "E9001-HBLN-0000");
    centre.refuses("1ANVO", "CHR", chr("2", { masterBillNumber: "DEMH0001" }), "E9002-MBLN-0000");
    centre.refuses("1ANVO", "CHR", completion({ processType: "2", masterBillNumber: "DEMO0009" }), "E9004-MBLN-0000");
    for (let serial = 2; serial <= 99; serial++)
      centre.accepts("1ANVO", "CHR", chr("2", { houseBillNumber: `DEMH${serial}` }));
    centre.refuses("1ANVO", "CHR", chr("2", { houseBillNumber: "DEMH100" }), "E9003-MBLN-0000");
  });

  test("a change needs a house below that master, on the same sailing", () => {
    const centre = filed();
    centre.refuses("1ANVO", "CHR", chr("5", { houseBillNumber: "DEMH0009" }), "E9005-HBLN-0000");
    centre.refuses("1ANVO", "CHR", chr("5", { masterBillNumber: "DEMO0009" }), "E9005-HBLN-0000");
    centre.refuses("1ANVO", "CHR", chr("5", { voyage: "002E" }), "E9006-SEN -0000");
  });

  test("only the filer and the notified users change a house", () => {
    const centre = filed();
    centre.refuses("1ANV2", "CHR", deletion(house), "U9001-HBLN-0000");
    centre.refuses("1ANV2", "AHR", ahr({ voyage: "002E" }), "U9001-HBLN-0000");
    centre.accepts("1ANVO", "CHR", chr("5", { notifiedUsers: ["1ANV2"] }));
    centre.accepts("1ANV2", "CHR", deletion(house));
  });

  test("a deletion names a house, and may mark the remaining ones complete", () => {
    const centre = filed();
    const completing = (houseBillNumber) => deletion({ ...house, houseBillNumber, housesComplete: "E" });
    centre.refuses("1ANVO", "CHR", completing(""), "R9107-HBLN-0000");
    centre.accepts("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002" }));
    expect(centre.accepts("1ANVO", "CHR", completing("DEMH0002")).one("SAS1350", "1ACAR").houseCount).toBe("1");
    expect(centre.accepts("1ANVO", "CHR", completing("DEMH0001")).all("SAS1350")).toEqual([]);
    centre.accepts("1ANVO", "AHR", ahr());
  });

  test("after completion, only CHR adds a house", () => {
    const centre = filed();
    centre.accepts("1ANVO", "CHR", completion({ processType: "2" }));
    centre.refuses("1ANVO", "CHR", completion({ processType: "2" }), "E0006-MBLN-0000");
    centre.refuses("1ANVO", "AHR", ahr({ houseBillNumber: "DEMH0002" }), "E9005-MBLN-0000");
    centre.accepts("1ANVO", "CHR", chr("2", { houseBillNumber: "DEMH0002" }));
  });
});

test.each([[["ATD", "DMF"]], [["DMF", "ATD"]]])("filings close only once both of %s are done", ([first, second]) => {
  const centre = filed();
  const items = { ATD: atd(), DMF: dmf() };
  centre.accepts("1ACAR", "MFR", mfr());
  centre.accepts("1ACAR", first, items[first]);
  centre.accepts("1ACAR", "CMR", cmr("5"));
  centre.accepts("1ANVO", "CHR", chr("5"));
  centre.accepts("1ACAR", second, items[second]);
  for (const change of [cmr("5"), deletion(ocean)]) centre.refuses("1ACAR", "CMR", change, "E9005-BLN -0000");
  for (const change of [chr("5"), deletion(house)]) centre.refuses("1ANVO", "CHR", change, "E9007-HBLN-0000");
});
