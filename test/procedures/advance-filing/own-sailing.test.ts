import { beforeEach, describe, expect, test } from "vitest";
import { ahr, amr, atd, sailing } from "../../support/messages/advance-filing.js";
import { cmf03, correction, nextCall } from "../../support/messages/corrections.js";
import { dmf, imi, mfr } from "../../support/messages/manifest.js";
import { TestCentre } from "../../support/test-centre.js";

let centre = new TestCentre();
const feeder = { vessel: "DEMO2", voyage: "F01", carrier: "DEMO", loadingPort: "KRPUS" };
const departure = { plannedDepartureDate: "20260404", plannedDepartureTime: "1200", gmtOffset: "+0900" };
const cmv = (previous, next) => ({ previous, ...next, ...departure });

function flags(call = {}) {
  const [{ unfiled, departureUnreported }] = centre.accepts("1ACAR", "IMI", imi("B", call)).items.bills;
  return unfiled + departureUnreported;
}

beforeEach(() => {
  centre = new TestCentre();
});

describe("a filing counts for a manifest entry", () => {
  test.each([{ vessel: "DEMO2" }, { voyage: "F01" }, { loadingPort: "CNSHA" }])("not when it is for %j", (leg) => {
    centre.accepts("1ACAR", "AMR", amr(leg));
    centre.accepts("1ACAR", "ATD", atd(leg));
    centre.accepts("1ACAR", "MFR", mfr());
    const { bills } = centre.accepts("1ACAR", "DMF", dmf()).one("SAS1080", "1ACAR");
    expect(bills).toMatchObject([{ billNumber: "DEMO0001", unfiled: "A", departureUnreported: "D" }]);
  });

  test("not when it is a house's", () => {
    centre.accepts("1ANVO", "AHR", ahr({ masterBillNumber: "DEMO0009", houseBillNumber: "DEMO0001" }));
    centre.accepts("1ACAR", "ATD", atd());
    centre.accepts("1ACAR", "MFR", mfr());
    expect(centre.accepts("1ACAR", "DMF", dmf()).one("SAS1080").bills).toMatchObject([{ unfiled: "A" }]);
  });

  test("for any voyage if the entry names none", () => {
    centre.accepts("1ACAR", "AMR", amr());
    centre.accepts("1ACAR", "MFR", mfr({ voyage: "" }));
    expect(flags()).toBe("D");
  });

  test("as CMV and corrections bring the two together or part them, before DMF too", () => {
    centre.accepts("1ACAR", "ATD", atd());
    centre.accepts("1ACAR", "AMR", amr(feeder));
    centre.accepts("1ACAR", "MFR", mfr());
    expect(centre.accepts("1ACAR", "IMI", imi("S")).items.bills).toMatchObject([{ unfiled: "A" }]);
    centre.accepts("1ACAR", "CMV", cmv(feeder, sailing));
    expect(flags()).toBe("");
    centre.accepts("1ACAR", "CMF01", correction({ voyage: "002E" }));
    expect(flags()).toBe("AD");
  });

  test("at its next port too, whichever vessel takes it there", () => {
    centre.accepts("1ACAR", "AMR", amr());
    centre.accepts("1ACAR", "ATD", atd());
    centre.accepts("1ACAR", "MFR", mfr({ temporaryLanding: "28" }));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACAR", "CMF03", cmf03());
    expect(centre.accepts("1ACAR", "DMF", dmf(nextCall)).all("SAS1080")).toEqual([]);
    expect(flags(nextCall)).toBe("");
  });
});

describe("a house", () => {
  beforeEach(() => {
    centre.accepts("1ANVO", "AHR", ahr({ notifiedUsers: ["1ANV2"] }));
  });

  test("is filed afresh for another voyage by AHR, and by no process type of CHR", () => {
    centre.refuses("1ANVO", "CHR", ahr({ processType: "5", voyage: "002E" }), "E9006-SEN -0000");
    centre.refuses("1ANVO", "CHR", ahr({ processType: "2", voyage: "002E" }), "E9001-HBLN-0000");
    centre.accepts("1ANVO", "AHR", ahr({ voyage: "002E" }));
    expect(centre.accepts("1ANVO", "IAR", { billNumber: "DEMH0001" }).items.voyage).toBe("002E");
  });

  test("stays its filer's when a notified user has moved it with CMV", () => {
    centre.accepts("1ANV2", "CMV", cmv(sailing, feeder));
    expect(centre.accepts("1ANVO", "IAR", { billNumber: "DEMH0001" }).items.vessel).toBe("DEMO2");
    centre.accepts("1ANVO", "CHR", ahr({ processType: "5", ...feeder }));
    centre.refuses("1ANV2", "IAR", { billNumber: "DEMH0001" }, "U9003-BLN -0000");
  });

  test("stays open to a user who has corrected it, whoever changes it next", () => {
    centre.accepts("1ANV2", "CHR", ahr({ processType: "5" }));
    centre.accepts("1ANVO", "CMV", cmv(sailing, feeder));
    expect(centre.accepts("1ANV2", "IAR", { billNumber: "DEMH0001" }).items.vessel).toBe("DEMO2");
  });
});

test("an agent that has filed a master is still told of its houses after the carrier's CMV", () => {
  centre.accepts("1AAGT", "AMR", amr({ masterFlag: "M" }));
  centre.accepts("1ACAR", "CMV", cmv(sailing, feeder));
  expect(centre.accepts("1ANVO", "AHR", ahr(feeder)).sent).toContain("SAS1570 1AAGT");
});

test("the manifest of another vessel does not close a filing", () => {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr());
  centre.accepts("1ACAR", "ATD", atd());
  centre.accepts("1ACAR", "MFR", mfr({ vessel: "DEMO2" }));
  centre.accepts("1ACAR", "DMF", dmf({ vessel: "DEMO2" }));
  expect(centre.accepts("1ACAR", "CMR", amr({ processType: "5" })).sent).toContain("SZZ0010 1ACUS");
});
