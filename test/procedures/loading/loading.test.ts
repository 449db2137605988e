import { describe, expect, test } from "vitest";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { cmf03 } from "../../support/messages/corrections.js";
import { place } from "../../support/messages/customs.js";
import { damaged, errorsIn, pki, pkk } from "../../support/messages/discharge.js";
import { dcl01 } from "../../support/messages/lists.js";
import { dmf, empties, mfr } from "../../support/messages/manifest.js";
import { ccl, clr, cyb, loaded } from "../../support/messages/outside.js";
import { TestCentre } from "../../support/test-centre.js";

const landing = { temporaryLanding: "28" };
const yokohama = { vessel: "DEMO2", dischargePort: "JPYOK" };
const [FULL, EMPTY] = [loaded(1), loaded(2, "4")];
const conventional = { billNumbers: ["DEMO0003"] };

/** Temporarily landed at Tokyo: DEMO0001 in container 1, the empty container 2, and the conventional DEMO0003. */
function submitted(changes = {}, options = {}) {
  const centre = new TestCentre(options);
  centre.accepts("1ACAR", "MFR", mfr({ ...landing, ...changes }));
  centre.accepts("1ACAR", "MFR", empties([2], { ...landing, ...changes }));
  centre.accepts("1ACAR", "MFR", mfr({ ...landing, billNumber: "DEMO0003", containers: [], ...changes }));
  centre.accepts("1ACAR", "DMF", dmf());
  return centre;
}

function landed(changes = {}, options = {}) {
  const centre = submitted(changes, options);
  centre.accepts("1ACYD", "PKI", pki());
  return centre;
}

/** The codes of the units that fail. */
function failures(centre, items, user = "1ACYD") {
  const reply = centre.accepts(user, "CLR", items);
  return reply.all("SZZ1860").length > 0 ? errorsIn(reply, "SZZ1860").map((row) => row.slice(-5)) : [];
}

describe("CLR", () => {
  test("submits the list of the containers that it loads", () => {
    const reply = landed().accepts("1ACYD", "CLR", clr([FULL, EMPTY], conventional));
    expect(reply.sent).toEqual(["*SCLR 1ACYD", "SZZ1850 1ACYD", "SZZ1850 1ACUS"]);
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.one("SZZ1850", "1ACUS")).toMatchObject({
      ...ccl(),
      loadingListNumber: reply.items.loadingListNumber,
      customsOffice: "1A",
      submissionDate: "20260401",
      submitter: "1ACYD",
      bondedArea: "1ACYD",
      containerCount: "2",
      containers: [FULL, EMPTY],
    });
  });

  test("each unit fails alone, and a message that loads nothing has no list", () => {
    const centre = landed();
    const partly = centre.accepts("1ACYD", "CLR", clr([loaded(9), FULL]));
    expect(errorsIn(partly, "SZZ1860")).toEqual([`${containerNumber(9)} E0002`]);
    expect(partly.one("SZZ1850", "1ACUS").containers).toEqual([FULL]);

    const again = centre.accepts("1ACYD", "CLR", clr([FULL]));
    expect(again.sent).toEqual(["*SCLR 1ACYD", "SZZ1860 1ACYD"]);
    expect(again.items.loadingListNumber).toBe("");
    expect(errorsIn(again, "SZZ1860")).toEqual([`${containerNumber(1)} E0003`]);
    expect(centre.accepts("1ACYD", "CLR", clr([], conventional)).sent).toEqual(["*SCLR 1ACYD"]);
  });

  test.each([
    ["1ACA2", { loadingType: "C" }, "U9001-SCA -0000"],
    ["1AAGT", { loadingType: "C", loadingPort: "JPYOK" }, "U9002-SCA -0000"],
    ["1ACAR", {}, "U9003-0000-0000"],
    ["1ACY2", { loadingType: "B", bondedArea: "1ACYD" }, "U9004-LTYP-0000"],
    ["1ACYD", { loadingType: "C" }, "U9004-LTYP-0000"],
    ["1ACYD", { loadingPort: "KRPUS" }, "S9101-LPR -0000"],
    ["1ACYD", { vessel: "NEW01" }, "E9001-SEN -0000"],
  ])("%s is refused %j", (user, changes, slot) => {
    new TestCentre().refuses(user, "CLR", clr([FULL], changes), slot);
  });

  test("a container must be as its record says", () => {
    const centre = landed();
    expect(failures(centre, clr([loaded(2, "5"), loaded(1, "4")]))).toEqual(["E0007", "E0008"]);
    expect(failures(centre, clr([{ ...FULL, containerSize: "22" }]))).toEqual(["E0009"]);
  });

  test("a B/L that is named must be known and conventional", () => {
    expect(failures(landed(), clr([], { billNumbers: ["DEMO0009", "DEMO0001"] }))).toEqual(["E9002", "E9003"]);
  });

  test("import cargo is not loaded", () => {
    expect(failures(landed({ temporaryLanding: "" }), clr([FULL], conventional))).toEqual(["E9004", "E9004"]);
  });

  test("cargo is loaded from the bonded area that holds it", () => {
    const centre = submitted();
    expect(failures(centre, clr([FULL], conventional))).toEqual(["E0003", "E0003"]);
    expect(failures(centre, clr([FULL], { loadingType: "C" }), "1ACAR")).toEqual(["E9005"]);
    centre.accepts("1ACYD", "PKI", pki());
    expect(failures(centre, clr([FULL]), "1ACY2")).toEqual(["E0003"]);
    expect(failures(centre, clr([FULL], { loadingType: "C" }), "1ACAR")).toEqual(["E0006"]);
    expect(failures(centre, clr([FULL], { loadingType: "B", bondedArea: "1ACY2" }), "1AAGT")).toEqual(["E0003"]);
    expect(failures(centre, clr([FULL], { loadingType: "B", bondedArea: "1ACYD" }), "1AAGT")).toEqual([]);
  });

  test("the operator 99999's cargo is loaded without a discharge: once, after DMF, and at its port", () => {
    const items = clr([FULL], { ...conventional, loadingType: "C" });
    const early = new TestCentre();
    early.accepts("1ACAR", "MFR", mfr({ ...landing, operator: "99999" }));
    expect(failures(early, { ...items, billNumbers: [] }, "1ACAR")).toEqual(["E9005"]);

    const centre = submitted({ operator: "99999" });
    expect(failures(centre, { ...items, loadingPort: "JPYOK" }, "1ACAR")).toEqual(["E9005", "E9005"]);
    expect(centre.accepts("1ACAR", "CLR", items).sent).toEqual(["*SCLR 1ACAR", "SZZ1850 1ACAR", "SZZ1850 1ACUS"]);
    expect(failures(centre, items, "1ACAR")).toEqual(["E9005", "E9005"]);
  });

  test.each([
    ["ZHD", 1, "E9006"],
    ["ZHD", "DEMO0001", "E9008"],
    ["ZCP", "DEMO0001", "E9010"],
    ["ZMH", "DEMO0001", "E9011"],
  ])("%s on %s stops its container", (procedure, unit, code) => {
    const centre = landed();
    centre.accepts("1ACUS", procedure, place(unit));
    expect(failures(centre, clr([FULL]))).toEqual([code]);
  });

  test("an accident that customs has not confirmed stops it", () => {
    const centre = submitted();
    centre.accepts("1ACYD", "PKK", pkk([damaged("DEMO0003"), damaged(2)]));
    expect(failures(centre, clr([EMPTY], conventional))).toEqual(["E9009", "E9007"]);
  });
});

describe("CCL", () => {
  test("confirms, once, every list of its carrier, vessel and call", () => {
    const centre = landed();
    centre.accepts("1ACYD", "CLR", clr([FULL]));
    centre.accepts("1ACYD", "CLR", clr([EMPTY], conventional));
    centre.refuses("1ACA2", "CCL", ccl(), "U9001-SCA -0000");
    centre.refuses("1AAGT", "CCL", ccl({ loadingPort: "JPYOK" }), "U9002-SCA -0000");
    centre.refuses("1ACA2", "CCL", ccl({ carrier: "SMPL" }), "E9001-SEN -0000");
    centre.refuses("1ACAR", "CCL", ccl({ loadingPortSuffix: "1" }), "E9001-SEN -0000");
    expect(centre.accepts("1AAGT", "CCL", ccl()).items).toMatchObject({ containerCount: "2", billCount: "2" });
    centre.refuses("1ACAR", "CCL", ccl(), "E9001-SEN -0000");
  });

  test("a B/L is loaded with the last of its containers", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr({ ...landing, containers: [container(1), container(2)] }));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKI", pki());
    const billCounts = [1, 2].map((serial) => {
      centre.accepts("1ACYD", "CLR", clr([loaded(serial)]));
      return centre.accepts("1ACAR", "CCL", ccl()).items.billCount;
    });
    expect(billCounts).toEqual(["0", "1"]);
  });

  test("frees an empty container that has no next port", () => {
    const centre = landed();
    const reuse = cyb({ containerNumber: containerNumber(2), bills: [] });
    centre.accepts("1ACYD", "CLR", clr([EMPTY]));
    centre.refuses("2ACYD", "CYB", reuse, "E9001-CNO -0000");
    centre.accepts("1ACAR", "CCL", ccl());
    expect(failures(centre, clr([EMPTY]))).toEqual(["E0002"]);
    centre.accepts("2ACYD", "CYB", reuse);
  });

  describe("an empty container with a next-port record", () => {
    function sentOn() {
      const centre = landed();
      centre.accepts("1ACAR", "MFR", empties([2], { ...yokohama, operator: "2ACYD" }));
      centre.accepts("1ACAR", "DMF", dmf(yokohama));
      return centre;
    }

    test("switches to it, and can then join that port's container list", () => {
      const centre = sentOn();
      const list = dcl01([2], { ...yokohama, operator: "2ACYD" });
      centre.accepts("1ACYD", "CLR", clr([EMPTY]));
      centre.refuses("2ACYD", "DCL01", list, "E9006-CNO -0001");
      centre.accepts("1ACAR", "CCL", ccl());
      centre.accepts("2ACYD", "DCL01", list);
    });

    test("cannot be loaded once the next port has discharged it", () => {
      const centre = sentOn();
      centre.accepts("2ACYD", "PKI", pki(yokohama));
      expect(failures(centre, clr([EMPTY]))).toEqual(["E0003"]);
    });

    test("is passed over once the next port has discharged it", () => {
      const centre = sentOn();
      centre.accepts("1ACYD", "CLR", clr([EMPTY]));
      centre.accepts("2ACYD", "PKI", pki(yokohama));
      expect(centre.accepts("1ACAR", "CCL", ccl()).items.containerCount).toBe("0");
      centre.refuses("2ACYD", "CYB", cyb({ containerNumber: containerNumber(2), bills: [] }), "E9001-CNO -0000");
    });
  });

  test.each([
    ["a Wednesday", "2026-04-01T10:00", "2026-04-02T23:59", "2026-04-03T00:00"],
    ["a Saturday, before a Sunday", "2026-04-04T10:00", "2026-04-06T23:59", "2026-04-07T00:00"],
    ["the eve of a holiday", "2026-04-28T10:00", "2026-04-30T23:59", "2026-05-01T00:00"],
    ["a Sunday", "2026-04-05T10:00", "2026-04-07T23:59", "2026-04-08T00:00"],
  ])("sent on %s, it leaves a B/L two days, its own included, to get a next port", (_, clock, lastMinute, over) => {
    const centre = landed({}, { clock });
    const anew = mfr({ ...yokohama, operator: "2ACYD" });
    centre.accepts("1ACYD", "CLR", clr([FULL]));
    centre.accepts("1ACAR", "CCL", ccl());
    centre.setClock(lastMinute);
    centre.refuses("1ACAR", "MFR", anew, "E9002-BLN -0000");
    expect(centre.setClock(over).sent).toEqual([]);
    centre.accepts("1ACAR", "MFR", anew);
  });

  test.each([
    ["keeps a B/L that CMF03 has sent on", ["9"], "E9002-BLN -0000"],
    ["removes one whose next port was deleted again", ["9", "1"], "00000-0000-0000"],
  ])("the end of the two days %s", (_, processTypes, result) => {
    const centre = landed();
    centre.accepts("1ACYD", "CLR", clr([FULL]));
    centre.accepts("1ACAR", "CCL", ccl());
    for (const processType of processTypes) centre.accepts("1ACAR", "CMF03", cmf03({ processType }));
    centre.setClock("2026-04-04T00:00");
    expect(centre.send("1ACAR", "MFR", mfr({ dischargePortSuffix: "1" })).results).toEqual([result]);
  });

  test("cargo that came from outside the system leaves in the same way", () => {
    const centre = new TestCentre();
    centre.accepts("1ACYD", "CYB", cyb(landing));
    expect(failures(centre, clr([FULL]))).toEqual([]);
    expect(centre.accepts("1ACAR", "CCL", ccl()).items).toMatchObject({ containerCount: "1", billCount: "1" });
    centre.setClock("2026-04-04T00:00");
    centre.accepts("1ACAR", "MFR", mfr({ ...yokohama, operator: "2ACYD" }));
  });
});

describe("CLD after CCL", () => {
  function confirmed(centre, items) {
    const { loadingListNumber } = centre.accepts("1ACYD", "CLR", items).items;
    centre.accepts("1ACAR", "CCL", ccl());
    return { loadingListNumber };
  }

  test("brings everything back to the yard, where the end of the two days leaves it", () => {
    const centre = landed();
    const before = centre.businessData(["counters"]);
    centre.accepts("1ACYD", "CLD", confirmed(centre, clr([FULL, EMPTY], conventional)));
    expect(centre.businessData(["counters"])).toEqual(before);
    centre.setClock("2026-04-04T00:00");
    expect(failures(centre, clr([FULL, EMPTY], conventional))).toEqual([]);
  });

  test("is possible for two days", () => {
    const centre = landed();
    const [first, second] = [confirmed(centre, clr([EMPTY])), confirmed(centre, clr([FULL]))];
    centre.setClock("2026-04-03T23:59");
    centre.accepts("1ACYD", "CLD", first);
    centre.setClock("2026-04-04T00:00");
    centre.refuses("1ACYD", "CLD", second, "E9002-LLNO-0000");
  });

  const reuse = cyb({ ...landing, containerNumber: containerNumber(2), bills: [] });
  test.each([
    ["put on another manifest", (centre) => centre.accepts("1ACAR", "MFR", empties([2], yokohama))],
    [
      "carried in and loaded once more",
      (centre) => {
        centre.accepts("1ACYD", "CYB", reuse);
        confirmed(centre, clr([EMPTY]));
      },
    ],
  ])("is refused once a container that CCL freed has been %s", (_, useAgain) => {
    const centre = landed();
    const list = confirmed(centre, clr([EMPTY]));
    useAgain(centre);
    centre.refuses("1ACYD", "CLD", list, "E9003-LLNO-0000");
  });

  test("is refused once the next port has discharged another container of its B/L", () => {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr({ ...landing, containers: [container(1), container(2)] }));
    centre.accepts("1ACAR", "DMF", dmf());
    centre.accepts("1ACYD", "PKI", pki());
    const [, last] = [1, 2].map((serial) => confirmed(centre, clr([loaded(serial)])));
    centre.accepts("1ACAR", "CMF03", cmf03());
    centre.accepts("1ACAR", "DMF", dmf(yokohama));
    centre.accepts("2ACYD", "PKK", pkk([1], yokohama));
    centre.refuses("1ACYD", "CLD", last, "E9003-LLNO-0000");
  });
});
