import { describe, expect, test } from "vitest";
import { Road } from "../../support/arrival-steps.js";
import { bia } from "../../support/messages/bia.js";
import { container, containerNumber } from "../../support/messages/cargo.js";
import { dcl01, dcl01Change, dcl02, FIRST_LIST, osa } from "../../support/messages/lists.js";
import { cmc, dmf, empties, mfr } from "../../support/messages/manifest.js";
import { cyb, outsideContainer } from "../../support/messages/outside.js";
import { TestCentre } from "../../support/test-centre.js";

const [ADD, REMOVE] = ["2", "3"];
const numbersIn = ({ containers }) => containers.map(({ containerNumber }) => containerNumber);

/** Containers 1 and 2 are on a submitted manifest, and so is 3, which is outside the convention. */
function manifested(changes = {}, options = {}) {
  const centre = new TestCentre(options);
  const containers = [container(1), container(2), container(3, { convention: "3" })];
  centre.accepts("1ACAR", "MFR", mfr({ containers, ...changes }));
  centre.accepts("1ACAR", "DMF", dmf());
  return centre;
}

function registered(serials = [1]) {
  const centre = manifested();
  centre.accepts("1ACYD", "DCL01", dcl01(serials));
  return centre;
}

describe("DCL01", () => {
  test("registers a list, adds to it and removes from it, and tells nobody", () => {
    const centre = manifested();
    const reply = centre.accepts("1ACYD", "DCL01", dcl01([1]));
    expect(reply.items).toMatchObject({ listNumber: FIRST_LIST, containerCount: "1" });
    expect(reply.outputs).toHaveLength(1);
    expect(centre.accepts("1ACYD", "DCL01", dcl01Change(ADD, [2, 3])).items.containerCount).toBe("3");
    centre.accepts("1ACYD", "DCL01", dcl01Change(REMOVE, [1, 3]));
    expect(numbersIn(centre.accepts("1ACYD", "DCL02", dcl02()).one("SZZ1710"))).toEqual([containerNumber(2)]);
  });

  test("the list goes with its last container", () => {
    const centre = registered();
    centre.accepts("1ACYD", "DCL01", dcl01Change(REMOVE, [1]));
    centre.refuses("1ACYD", "DCL01", dcl01Change(ADD, [1]), "E9001-LSTN-0000");
  });

  test.each([
    ["1ACA2", dcl01([1]), "U9001-SCA -0000"],
    ["1AAGT", dcl01([1], { carrier: "SMPL" }), "U9002-SCA -0000"],
    ["2ACYD", dcl01([1]), "U9003-OPER-0000"],
    ["1ACY2", dcl01([1], { operator: "1ACY2" }), "U9004-0000-0000"],
    ["1ABRK", dcl01Change(ADD, [2]), "U9005-LSTN-0000"],
    ["1ABRK", dcl01([1], { operator: "1AWHS" }), "S9101-OPER-0000"],
    ["1ACYD", dcl01Change(REMOVE, [1, 2]), "E9003-CNO -0002"],
    ["1ACYD", dcl01Change(ADD, [2, 1]), "E9004-CNO -0002"],
    ["1ACYD", dcl01([1, 9]), "E9005-CNO -0002"],
    ["1ACYD", dcl01([1], { dischargePortSuffix: "1" }), "E9006-CNO -0001"],
  ])("%s is refused: %#", (user, items, slot) => {
    registered().refuses(user, "DCL01", items, slot);
  });

  test("a submitted list is closed to DCL01 and DCL02", () => {
    const centre = registered();
    centre.accepts("1ACYD", "DCL02", dcl02());
    centre.refuses("1ACYD", "DCL01", dcl01Change(ADD, [2]), "E9002-LSTN-0000");
    centre.refuses("1ACYD", "DCL02", dcl02(), "E9002-LSTN-0000");
  });

  test("a list holds 9,999 containers, and one message can report the failure of them all", () => {
    const centre = new TestCentre();
    for (let first = 1; first <= 9999; first += 200) {
      const serials = Array.from({ length: Math.min(200, 10_000 - first) }, (_, index) => first + index);
      centre.accepts("1ACAR", "MFR", empties(serials));
      centre.accepts("1ACYD", "DCL01", first === 1 ? dcl01(serials) : dcl01Change(ADD, serials));
    }
    centre.accepts("1ACYD", "CYB", cyb(outsideContainer(10_000)));
    expect(centre.send("1ACYD", "DCL01", dcl01Change(ADD, [10_000])).results).toEqual(["E9007-LSTN-0000"]);
    expect(centre.accepts("1ACYD", "DCL02", dcl02()).one("SZZ1760").containers).toHaveLength(9999);
  });
});

describe("DCL02", () => {
  test("submits before discharge: customs and the carrier get the list, and the sender the permit", () => {
    const reply = registered([2, 1]).accepts("1ACYD", "DCL02", dcl02());
    expect(reply.warnings).toEqual(["W9001-0000-0000"]);
    expect(reply.sent.slice(1)).toEqual(["SZZ1700 1ACUS", "SZZ1700 1ACAR", "SZZ1710 1ACYD"]);
    expect(reply.one("SZZ1700", "1ACUS")).toEqual(reply.one("SZZ1710"));
    expect(reply.one("SZZ1710")).toMatchObject({
      ...{ listNumber: FIRST_LIST, customsOffice: "1A", submissionDate: "20260401", submissionTime: "1000" },
      ...{ submitter: "1ACYD", vesselName: "DEMO MARU", bondedArea: "1ACYD", containerManager: "DEMO" },
      containerCount: "2",
      containers: [1, 2].map((serial) => ({ containerNumber: containerNumber(serial), containerSize: "42" })),
    });
    expect(reply.one("SZZ1710").outOfHours).toBeFalsy();
  });

  test("without a yard the port's office takes the list, and a manager that is no carrier hears nothing", () => {
    const elsewhere = { operator: "99999", dischargePort: "JPYOK" };
    const centre = new TestCentre();
    centre.accepts("1ACAR", "MFR", mfr(elsewhere));
    centre.accepts("1ACAR", "DMF", dmf({ dischargePort: "JPYOK" }));
    centre.accepts("1ABRK", "DCL01", dcl01([1], { ...elsewhere, containerManager: "LEASE" }));
    expect(centre.accepts("1ABRK", "DCL02", dcl02()).sent.slice(1)).toEqual(["SZZ1700 2ACUS", "SZZ1710 1ABRK"]);
  });

  test("a container fails alone, and a list that clears none announces none", () => {
    const centre = registered([1, 3]);
    const reply = centre.accepts("1ACYD", "DCL02", dcl02());
    expect(numbersIn(reply.one("SZZ1710"))).toEqual([containerNumber(1)]);
    expect(reply.one("SZZ1760", "1ACYD").containers).toEqual([
      { containerNumber: containerNumber(3), resultCode: "E9008-0000-0000" },
    ]);

    const { listNumber } = centre.accepts("1ACYD", "DCL01", dcl01([1])).items;
    expect(centre.accepts("1ACYD", "DCL02", { listNumber }).sent.slice(1)).toEqual(["SZZ1760 1ACYD"]);
  });

  test("a container must still be the list's, and on a submitted manifest", () => {
    const failure = (centre) => centre.accepts("1ACYD", "DCL02", dcl02()).one("SZZ1760").containers[0].resultCode;
    const moved = registered();
    moved.accepts("1ACAR", "CMC", cmc());
    moved.setClock("2026-04-01T10:01");
    expect(failure(moved)).toBe("E9014-0000-0000");

    const early = new TestCentre();
    early.accepts("1ACAR", "MFR", mfr());
    early.accepts("1ACYD", "DCL01", dcl01([1]));
    expect(failure(early)).toBe("E9009-0000-0000");
  });

  test("only its maker submits a list", () => {
    const centre = registered();
    centre.refuses("1ABRK", "DCL02", dcl02(), "U9001-LSTN-0000");
    centre.refuses("1ACYD", "DCL02", { listNumber: "21000000990" }, "E9001-LSTN-0000");
  });
});

describe("out of hours", () => {
  test("the flag is needed from closing time on, and has no effect before", () => {
    const centre = registered();
    const { listNumber } = centre.accepts("1ACYD", "DCL01", dcl01([2])).items;
    centre.setClock("2026-04-01T17:14");
    expect(centre.accepts("1ACYD", "DCL02", { listNumber, overtimeFlag: "B" }).all("SZZ1720")).toEqual([]);
    centre.setClock("2026-04-01T17:15");
    centre.refuses("1ACYD", "DCL02", dcl02(), "E9003-OVTM-0000");
  });

  test("a request serves only its applicant, office and work", () => {
    const centre = registered();
    centre.accepts("1ABRK", "OSA", osa());
    centre.accepts("1ACYD", "OSA", osa({ customsOffice: "2A" }));
    centre.accepts("1ACYD", "OSA", osa({ requestType: "A" }));
    centre.setClock("2026-04-01T18:00");
    centre.refuses("1ACYD", "DCL02", dcl02({ overtimeFlag: "A" }), "E9004-0000-0000");
  });

  test("a request covers its start and not its end", () => {
    const centre = registered();
    const { listNumber } = centre.accepts("1ACYD", "DCL01", dcl01([2])).items;
    centre.accepts("1ACYD", "OSA", osa({ startDate: "20260401", startTime: "1900" }));
    centre.setClock("2026-04-01T18:59");
    centre.refuses("1ACYD", "DCL02", dcl02({ overtimeFlag: "A" }), "E9005-0000-0000");
    centre.setClock("2026-04-01T19:00");
    expect(centre.accepts("1ACYD", "DCL02", dcl02({ overtimeFlag: "A" })).one("SZZ1710").outOfHours).toBe("Y");
    centre.setClock("2026-04-01T20:00");
    centre.refuses("1ACYD", "DCL02", { listNumber, overtimeFlag: "A" }, "E9005-0000-0000");
  });

  test("a request made alongside lasts until the office opens, and is not made twice", () => {
    const centre = registered();
    const { listNumber } = centre.accepts("1ACYD", "DCL01", dcl01([2])).items;
    centre.setClock("2026-04-04T10:00");
    expect(centre.accepts("1ACYD", "DCL02", dcl02({ overtimeFlag: "B" })).one("SZZ1720", "1ACUS")).toMatchObject({
      ...{ requestedWith: "DCL02", applicant: "1ACYD", work: "B" },
      ...{ startDate: "20260404", startTime: "1000", endDate: "20260406", endTime: "0830" },
    });
    expect(centre.accepts("1ACYD", "DCL02", { listNumber, overtimeFlag: "B" }).all("SZZ1720")).toEqual([]);
  });
});

test("DCL02 does not clear a container whose record has ended since DCL01", () => {
  const road = new Road().stores();
  road.accepts("1ACYD", "DCL01", dcl01([1]));
  road.declares().carriesOut().arrives(bia());
  const { containers } = road.accepts("1ACYD", "DCL02", dcl02()).one("SZZ1760");
  expect(containers).toMatchObject([{ resultCode: "E9014-0000-0000" }]);
});
