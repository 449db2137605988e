import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { declareImport, placeKind } from "../../support/messages/customs.js";
import { pkk } from "../../support/messages/discharge.js";
import { cmc, dmf, empties, imi, mfa, mfr } from "../../support/messages/manifest.js";
import { clr, loaded } from "../../support/messages/outside.js";
import { olc } from "../../support/messages/transport.js";
import { TestCentre } from "../../support/test-centre.js";
import { listedAtDischarge, serials, yards } from "./ways-in.js";

const landing = { temporaryLanding: "28" };
const transit = { transitStart: "20260407", transitDestination: "1AWHS" };
const blanket = { blanketApproval: "BLANKET0002" };
const conventional = { operator: "99999", containers: [] };

function centreWith(entry = mfr(), options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1ACAR", "MFR", entry);
  return centre;
}

const ofContainer = (serial, changes = {}) =>
  mfa({ billNumber: containerNumber(serial), containerFlag: "C", listExclusion: "A", ...changes });

test.each([
  [{ vessel: "" }, "S0001-SEN -0000"],
  [{ dischargePort: "" }, "S0002-DPR -0000"],
  [{ dischargePort: "JPQQQ" }, "S0003-DPR -0000"],
  [{ dischargePortSuffix: "0" }, "S0005-EDA -0000"],
  [{ billNumber: "" }, "S0006-BLN -0000"],
  [{ containerFlag: "B" }, "S0007-CKD -0000"],
  [{ specialCargo: "QQQ" }, "S0008-SPC -0000"],
  [{ containerFlag: "C", listExclusion: "C" }, "S0009-DCN -0000"],
  [{ value: "-1", valueCurrency: "USD" }, "S0010-PRS -0000"],
  [{ value: "1", valueCurrency: "QQQ" }, "S0011-PRT -0000"],
  [{ ...transit, transitStart: "20260431" }, "S0012-SDT -0000"],
  [{ listExclusion: "A" }, "S9008-DCN -0000"],
  [{ containerFlag: "C", ...blanket }, "S9008-HNO -0000"],
  [{ transitStart: "20260407" }, "R9101-SDT -0000", "R9101-ARR -0000"],
  [{ value: "1.5", valueCurrency: "JPY" }, "R9102-PRS -0000"],
  [{ carrier: "SMPL" }, "E9001-SEN -0000"],
  [{ billNumber: "DEMO0002" }, "E9004-BLN -0000"],
  [transit, "E9011-SDT -0000"],
  [ofContainer(2), "E9012-BLN -0000"],
  [{ blanketApproval: "BLANKET0009" }, "E9019-HNO -0000"],
  [{ blanketApproval: "BLANKET0001" }, "E9020-HNO -0000"],
])("%j is refused", (change, ...slots) => {
  centreWith().refuses("1ACYD", "MFA", mfa(change), ...slots);
});

describe("senders", () => {
  test("only its yard adds to containerised cargo", () => {
    const centre = centreWith();
    centre.refuses("1ABRK", "MFA", mfa(), "U9001-BLN -0000");
    centre.refuses("1ACY2", "MFA", ofContainer(1), "U9001-BLN -0000");
    expect(centre.accepts("1ACYD", "MFA", mfa()).sent).toEqual(["*SMFA 1ACYD"]);
  });

  test("whoever adds first keeps the B/L, even when its yard changes, and can correct it once it is back", () => {
    const centre = centreWith();
    centre.accepts("1ACYD", "MFA", mfa());
    centre.accepts("1ACAR", "CMC", cmc());
    centre.setClock("2026-04-01T10:01");
    centre.refuses("1ACY2", "MFA", mfa(), "U9002-BLN -0000");
    centre.accepts("1ACAR", "CMC", cmc({ previousOperator: "1ACY2", operator: "1ACYD" }));
    centre.setClock("2026-04-01T10:02");
    centre.accepts("1ACYD", "MFA", mfa());
  });

  test("anyone may be the first for conventional cargo, up to 90 users for a manifest", () => {
    const centre = new TestCentre({ registry: { users: yards(90) } });
    for (const serial of serials(91))
      centre.accepts("1ACAR", "MFR", mfr({ billNumber: `DEMO${serial}`, containers: [] }));
    for (const [index, user] of Object.keys(yards(90)).entries()) {
      centre.accepts(user, "MFA", mfa({ billNumber: `DEMO${index + 1}` }));
    }
    centre.refuses("1AY02", "MFA", mfa({ billNumber: "DEMO1" }), "U9002-BLN -0000");
    centre.refuses("1AWHS", "MFA", mfa({ billNumber: "DEMO91" }), "E9023-SEN -0000");
    centre.accepts("1AY02", "MFA", mfa({ billNumber: "DEMO91" }));
  });
});

describe("a B/L", () => {
  test.each(["", "PER"])("has its special cargo added, corrected, and put back to the carrier's %j", (declared) => {
    const centre = centreWith(mfr({ specialCargo: declared }));
    const shown = ["DGR", "EXP", ""].map((specialCargo) => {
      centre.accepts("1ACYD", "MFA", mfa({ specialCargo }));
      return centre.accepts("1ACAR", "IMI", imi("G")).items.bills[0].specialCargo;
    });
    expect(shown).toEqual(["DGR", "EXP", declared]);
  });

  test("gets the carrier's value back when the added one is cancelled", () => {
    const centre = centreWith(mfr({ value: "10", valueCurrency: "USD" }));
    const shown = () => centre.accepts("1ACAR", "IMI", imi("F", { billNumber: "DEMO0001" })).items;
    centre.accepts("1ACYD", "MFA", mfa({ value: "1500", valueCurrency: "JPY" }));
    expect(shown()).toMatchObject({ value: "1500", valueCurrency: "JPY" });
    centre.accepts("1ACYD", "MFA", mfa());
    expect(shown()).toMatchObject({ value: "10", valueCurrency: "USD" });
  });

  test("must be on this manifest, and so must a container", () => {
    const centre = centreWith(mfr({ vessel: "DEMO2" }));
    centre.accepts("1ACAR", "MFR", empties([2]));
    centre.refuses("1ACYD", "MFA", mfa(), "E9005-BLN -0000");
    centre.refuses("1ACYD", "MFA", ofContainer(1), "E9013-BLN -0000");
  });

  test("is closed once it is discharged, and so is a container", () => {
    const centre = centreWith();
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "MFA", mfa(blanket));
    centre.accepts("1ACYD", "PKK", pkk());
    centre.refuses("1ACYD", "MFA", mfa(), "E9006-BLN -0000");
    centre.refuses("1ACYD", "MFA", ofContainer(1), "E9015-BLN -0000");
  });

  test.each([
    ["its transport is declared", "1ABRK", "OLC", olc({ startMoment: "I" })],
    ["it is to be cleared on board", "1ACUS", "ZST", placeKind("SHP")],
  ])("with no yard is closed once %s", (_, user, procedure, items) => {
    const centre = centreWith(mfr(conventional));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts(user, procedure, items);
    centre.refuses("1ABRK", "MFA", mfa(), "E9007-BLN -0000");
  });
});

describe("a transport", () => {
  /** Who hears from OLC when the cargo is discharged. */
  function startedFor(centre) {
    centre.accepts("1ACAR", "DMF", dmf());
    const { outputs } = centre.accepts("1ACYD", "PKK", pkk());
    return outputs.filter(({ header }) => header.procedure === "OLC").map(({ to }) => to);
  }

  test.each([blanket, transit])("%j starts at discharge, unless it is cancelled", (transport) => {
    const [kept, cancelled] = [centreWith(mfr(landing)), centreWith(mfr(landing))];
    for (const centre of [kept, cancelled]) centre.accepts("1ACYD", "MFA", mfa(transport));
    cancelled.accepts("1ACYD", "MFA", mfa());
    expect(startedFor(kept)).toContain("1ACYD");
    expect(startedFor(cancelled)).toEqual([]);
  });

  test("of the carrier's is neither replaced nor cancelled", () => {
    const centre = centreWith(mfr({ blanketApproval: "BLANKET0001" }));
    centre.refuses("1ACYD", "MFA", mfa(blanket), "E9008-BLN -0000");
    centre.accepts("1ACYD", "MFA", mfa());
    expect(startedFor(centre)).toContain("1ACAR");
  });

  test("does not go with a declaration on arrival, nor a blanket one with a declaration before arrival", () => {
    const [onArrival, beforeArrival] = [centreWith(mfr(landing)), centreWith(mfr(landing))];
    declareImport(onArrival, "U");
    for (const transport of [blanket, transit]) onArrival.refuses("1ACYD", "MFA", mfa(transport), "E9009-BLN -0000");
    declareImport(beforeArrival, "G");
    beforeArrival.refuses("1ACYD", "MFA", mfa(blanket), "E9010-HNO -0000");
    beforeArrival.accepts("1ACYD", "MFA", mfa(transit));
  });

  test("is still barred once the declaration has started", () => {
    const [onArrival, beforeArrival] = [centreWith(), centreWith()];
    declareImport(beforeArrival, "G");
    beforeArrival.accepts("1ACAR", "DMF", dmf());
    beforeArrival.refuses("1ACYD", "MFA", mfa(blanket), "E9010-HNO -0000");
    declareImport(onArrival, "U");
    for (const procedure of ["DMF", "PID"]) onArrival.accepts("1ACAR", procedure, dmf());
    onArrival.refuses("1ACYD", "MFA", mfa(blanket), "E9009-BLN -0000");
  });

  test("in transit is not registered or changed after DMF, but may be repeated or cancelled", () => {
    const centre = centreWith(mfr(landing));
    centre.accepts("1ACYD", "MFA", mfa(transit));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "MFA", mfa({ ...transit, specialCargo: "DGR" }));
    centre.refuses("1ACYD", "MFA", mfa({ ...transit, transitStart: "20260408" }), "E9002-SDT -0000");
    centre.accepts("1ACYD", "MFA", mfa());
    centre.refuses("1ACYD", "MFA", mfa(transit), "E9002-SDT -0000");
  });

  test("needs a blanket approval that is current, and from the yard if there is one", () => {
    const approval = { holder: "1ACY2", origin: "1ACYD", destination: "1AWHS", until: "2026-04-01" };
    const centre = centreWith(mfr({ operator: "1ACY2" }), { registry: { blanketApprovals: { SHORT: approval } } });
    centre.accepts("1ACAR", "MFR", mfr({ billNumber: "DEMO0002", ...conventional }));
    centre.refuses("1ACY2", "MFA", mfa({ blanketApproval: "SHORT" }), "E9022-HNO -0000");
    const noYard = mfa({ billNumber: "DEMO0002", blanketApproval: "SHORT" });
    centre.accepts("1ACY2", "MFA", noYard);
    centre.setClock("2026-04-02T00:00");
    centre.refuses("1ACY2", "MFA", noYard, "E9021-HNO -0000");
  });
});

describe("a container", () => {
  const atYokohama = { dischargePort: "JPYOK", operator: "2ACYD" };

  test("is left out of the automatic list with A, put back with B, and untouched by a blank", () => {
    const centre = centreWith(mfr({ containers: [container(1), container(2, { listExclusion: "A" }), container(3)] }));
    centre.accepts("1ACYD", "MFA", ofContainer(1));
    centre.accepts("1ACYD", "MFA", ofContainer(1, { listExclusion: "" }));
    centre.accepts("1ACYD", "MFA", ofContainer(2, { listExclusion: "B" }));
    expect(listedAtDischarge(centre)).toEqual([containerNumber(2), containerNumber(3)]);
  });

  test("is left out at its next port through its next-port record", () => {
    const centre = centreWith(empties([1, 2], landing));
    centre.accepts("1ACAR", "MFR", empties([1, 2], atYokohama));
    centre.accepts("2ACYD", "MFA", ofContainer(1, { dischargePort: "JPYOK" }));
    listedAtDischarge(centre);
    centre.accepts("1ACYD", "CLR", clr([loaded(1, "4"), loaded(2, "4")]));
    expect(listedAtDischarge(centre, "JPYOK", "2ACYD")).toEqual([containerNumber(2)]);
  });

  test("that is empty and landed temporarily takes nothing, here or at its next port", () => {
    const centre = centreWith(empties([1], landing));
    centre.refuses("1ACYD", "MFA", ofContainer(1), "E9014-BLN -0000");
    centre.accepts("1ACAR", "MFR", empties([1], { ...atYokohama, ...landing }));
    centre.refuses("2ACYD", "MFA", ofContainer(1, { dischargePort: "JPYOK" }), "E9018-BLN -0000");
  });

  test("that lies at an earlier port needs a next-port record on this manifest", () => {
    const centre = centreWith(empties([1], landing));
    const details = ofContainer(1, { dischargePort: "JPYOK" });
    centre.accepts("1ACAR", "MFR", empties([2], atYokohama));
    centre.refuses("2ACYD", "MFA", details, "E9016-BLN -0000");
    centre.accepts("1ACAR", "MFR", empties([1], { ...atYokohama, vessel: "DEMO2" }));
    centre.refuses("2ACYD", "MFA", details, "E9017-BLN -0000");
    centre.accepts("2ACYD", "MFA", { ...details, vessel: "DEMO2" });
  });
});
