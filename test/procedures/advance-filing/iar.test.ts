import { expect, test } from "vitest";
import { ahr, amr, atd, sailing } from "../../support/messages/advance-filing.js";
import { goods, parties } from "../../support/messages/cargo.js";
import { TestCentre } from "../../support/test-centre.js";

const master = { billNumber: "DEMO0001" };
const house = { billNumber: "DEMH0001" };
const prices = { freight: "500", freightCurrency: "JPY", value: "9000", valueCurrency: "JPY", reference: "OURS-1" };
const confidential = { ...parties, notifyParties: [parties.consignee], ...prices };

function filed(masterChanges = {}, houseChanges = {}) {
  const centre = new TestCentre();
  centre.accepts("1ACAR", "AMR", amr({ masterFlag: "M", ...masterChanges }));
  centre.accepts("1ANVO", "AHR", ahr({ ...confidential, ...houseChanges }));
  return centre;
}

test("an ocean B/L is shown as filed, with its departure and last change", () => {
  const centre = filed(confidential);
  centre.accepts("1ACAR", "ATD", atd({ departureDate: "20260401" }));
  const reply = centre.accepts("1AAGT", "IAR", master);
  expect(reply.sent).toEqual(["SZZ0100 1AAGT"]);
  expect(reply.items).toMatchObject({ ...master, ...sailing, ...goods, ...confidential, filingKind: "M", late: "T" });
  expect(reply.items).toMatchObject({ updateDate: "20260401", updateTime: "1000", updatedWith: "AMR" });
  expect(reply.items).toMatchObject({ departureTime: "1800", containers: [{ containerSize: "42" }] });
});

test.each(["1ACAR", "1AAGT"])("%s sees a house's parties and prices only when notified", (user) => {
  const { items, outputs } = filed().accepts(user, "IAR", house);
  expect(items).toMatchObject({ ...house, ...goods, filingKind: "H", masterBillNumber: "DEMO0001" });
  expect(outputs[0].lines.join("\n")).not.toMatch(/HANBIT|KAMOME|HARBOUR|MINATO|8251|8130|JPY|OURS/);
  expect(items).toMatchObject({ freight: "", value: "" });
  expect(filed({}, { notifiedUsers: [user] }).accepts(user, "IAR", house).items).toMatchObject(confidential);
});

test.each(["1ACUS", "1ANVO"])("%s sees the whole house", (user) => {
  expect(filed().accepts(user, "IAR", house).items).toMatchObject(confidential);
});

test.each([
  ["1ACA2", "U9001-BLN -0000"],
  ["1AAGT", "U9002-BLN -0000"],
  ["1ANV2", "U9003-BLN -0000"],
])("%s, a stranger to the B/L, is refused unless notified", (user, slot) => {
  const dischargePort = "JPYOK";
  filed({}, { dischargePort }).refuses(user, "IAR", house, slot);
  filed({}, { dischargePort, notifiedUsers: [user] }).accepts(user, "IAR", house);
});

test("an NVOCC that has corrected a house sees it, though it is no longer notified", () => {
  const centre = filed({}, { notifiedUsers: ["1ANV2"] });
  centre.accepts("1ANV2", "CHR", ahr({ processType: "5", ...confidential, housesComplete: "E" }));
  expect(centre.accepts("1ANV2", "IAR", house).items).toMatchObject(confidential);
  centre.refuses("1ANV2", "IAR", master, "U9003-BLN -0000");
});

test("any agent sees a B/L that is discharged abroad", () => {
  expect(filed({ dischargePort: "CNSHA" }).accepts("1AAGT", "IAR", master).items.dischargePort).toBe("CNSHA");
});

test("an NVOCC reaches a filed master through its house, whose notified users count", () => {
  const centre = filed({ notifiedUsers: ["1ANV2"] });
  centre.refuses("1ANVO", "IAR", master, "U9003-BLN -0000");
  centre.refuses("1ANV2", "IAR", { ...house, showMaster: "Y" }, "U9003-BLN -0000");
  expect(centre.accepts("1ANVO", "IAR", { ...house, showMaster: "Y" }).items).toMatchObject(master);
});

test("the B/L must be filed, and be a house if its master is asked for", () => {
  const centre = filed();
  centre.refuses("1ACUS", "IAR", { billNumber: "DEMO0002" }, "E9001-BLN -0000");
  centre.refuses("1ACUS", "IAR", { ...master, showMaster: "Y" }, "E9002-MINQ-0000");
});

test("a master known only through its houses gets the reduced answer", () => {
  const centre = new TestCentre();
  centre.accepts("1ANVO", "AHR", ahr({ housesComplete: "E", loadingPortSuffix: "1" }));
  centre.accepts("1ACAR", "ATD", atd({ loadingPortSuffix: "1" }));
  centre.refuses("1ANV2", "IAR", master, "U9003-BLN -0000");
  const [{ lines }] = centre.accepts("1ANVO", "IAR", master).outputs;
  expect(lines.map((line) => line.trim()).filter(Boolean)).toEqual([
    ...["00000-0000-0000", "DEMO0001", "20260401", "1000", "AHR", "1ANVO"],
    ...["DEMO1", "001E", "DEMO", "KRPUS", "1", "M", "E", "M", "JPTYO"],
  ]);
});
