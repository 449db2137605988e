import { describe, expect, test } from "vitest";
import { ahr, amr, completion, deletion } from "../../support/messages/advance-filing.js";
import { TestCentre } from "../../support/test-centre.js";

const notices = (reply) => reply.sent.filter((output) => output.startsWith("SAS")).sort();
const housesIn = (reply, user) => reply.one("SAS1480", user).houses.map((house) => house.houseBillNumber);

describe.each([
  ["AMR", "AHR", "9"],
  ["CMR", "CHR", "2"],
])("%s and %s", (forMaster, forHouse, processType) => {
  const master = (centre, masterFlag = "M") => centre.accepts("1ACAR", forMaster, amr({ processType, masterFlag }));
  const house = (centre, user, changes) => centre.accepts(user, forHouse, ahr({ processType, ...changes }));
  const last = { houseBillNumber: "SMPH0001", housesComplete: "E", voyage: "002E" };

  function expectCompletion(reply) {
    expect(notices(reply)).toEqual(["SAS1350 1ACAR", "SAS1480 1ANV2", "SAS1480 1ANVO"]);
    expect(reply.one("SAS1350")).toMatchObject({ masterBillNumber: "DEMO0001", houseCount: "2" });
    expect(reply.one("SAS1480", "1ANVO").houses).toEqual([{ houseBillNumber: "DEMH0001", vesselMismatch: "" }]);
    expect(reply.one("SAS1480", "1ANV2").houses).toEqual([{ houseBillNumber: "SMPH0001", vesselMismatch: "S" }]);
  }

  test("master first: the first house and the completion are announced", () => {
    const centre = new TestCentre();
    expect(notices(master(centre))).toEqual([]);
    const first = house(centre, "1ANVO");
    expect(notices(first)).toEqual(["SAS1570 1ACAR"]);
    expect(first.one("SAS1570")).toMatchObject({ masterBillNumber: "DEMO0001", noticeTime: "1000" });
    expectCompletion(house(centre, "1ANV2", last));
  });

  test("houses first: the notices wait for the master", () => {
    const centre = new TestCentre();
    expect(notices(house(centre, "1ANVO"))).toEqual([]);
    expect(notices(house(centre, "1ANV2", last))).toEqual([]);
    expectCompletion(master(centre));
  });

  test("a master without M hears nothing of a first house", () => {
    const centre = new TestCentre();
    master(centre, "");
    expect(notices(house(centre, "1ANVO"))).toEqual([]);
  });

  test("incomplete houses hear nothing of their master", () => {
    const centre = new TestCentre();
    house(centre, "1ANVO");
    expect(notices(master(centre))).toEqual([]);
    expect(notices(centre.accepts("1ACAR", "CMR", deletion({ billNumber: "DEMO0001" })))).toEqual([]);
  });
});

describe("after completion", () => {
  function completed() {
    const centre = new TestCentre();
    centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M" }));
    centre.accepts("1ANVO", "AHR", ahr());
    centre.accepts("1ANV2", "AHR", ahr({ houseBillNumber: "SMPH0001" }));
    centre.accepts("1ANVO", "AHR", completion());
    return centre;
  }

  test.each([
    ["an addition", ahr({ processType: "2", houseBillNumber: "DEMH0002" }), ["DEMH0001", "DEMH0002"]],
    ["a correction", ahr({ processType: "5" }), ["DEMH0001"]],
    ["a deletion", deletion({ masterBillNumber: "DEMO0001", houseBillNumber: "DEMH0001" }), []],
  ])("%s of a house is answered to its sender alone", (_, items, houses) => {
    const reply = completed().accepts("1ANVO", "CHR", items);
    expect(notices(reply)).toEqual(["SAS1480 1ANVO"]);
    expect(housesIn(reply, "1ANVO")).toEqual(houses);
  });

  test("the master's deletion is announced to each NVOCC, and its correction to none", () => {
    const centre = completed();
    expect(notices(centre.accepts("1ACAR", "CMR", amr({ processType: "5", masterFlag: "M" })))).toEqual([]);
    const reply = centre.accepts("1ACAR", "CMR", deletion({ billNumber: "DEMO0001" }));
    expect(notices(reply)).toEqual(["SAS1480 1ANV2", "SAS1480 1ANVO"]);
    expect(reply.one("SAS1480", "1ANV2")).toMatchObject({ deletionDate: "20260401", deletionTime: "1000" });
  });
});
