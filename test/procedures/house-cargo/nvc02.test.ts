import { expect, test } from "vitest";
import { Groupage, inTransit, landed } from "../../support/house-steps.js";
import { declareImport, place } from "../../support/messages/customs.js";
import { house, inv, nvc02, unlinked, unlinkHouses } from "../../support/messages/houses.js";
import { recallAndCorrect } from "../../support/messages/records.js";
import { ctsInBulk, ctsSingly } from "../../support/messages/sorting.js";

const send = (centre, items) => centre.accepts("1ANVO", "NVC02", items);
const refused = (centre, items, ...slots) => centre.refuses("1ANVO", "NVC02", items, ...slots);
const loose = () => new Groupage().registers([1, 2], unlinked);
const wrongMaster = { masterBillNumber: "DEMO0009" };

test("links houses, which are then kept beyond their 20 days", () => {
  const centre = loose();
  const reply = send(centre, nvc02());
  expect(reply.sent).toEqual(["*SNVC02 1ANVO", "SAS0711 1ANVO", "SAS0711 1AWHS"]);
  expect(reply.one("SAS0711", "1AWHS").houses).toMatchObject([{ goods: "COTTON TOWELS" }, { packages: "50" }]);
  centre.setClock("2026-05-01T10:00");
  expect(centre.housesOf()).toEqual(["DEMH0001", "DEMH0002"]);
});

test("a wrong master is corrected by unlinking and linking", () => {
  const centre = new Groupage().registers([1, 2], wrongMaster);
  expect(send(centre, unlinkHouses([1, 2], wrongMaster)).sent).toEqual([
    "*SNVC02 1ANVO",
    "SAS0731 1ANVO",
    "SAS0731 1AWHS",
  ]);
  centre.refuses("1ANVO", "INV", inv("DEMO0009"), "E9001-MBLN-0000");
  send(centre, nvc02());
  expect(centre.delivers().housesOf()).toEqual(["DEMH0001 Y", "DEMH0002 Y"]);
});

test("after BIA that is followed by CTS, and at END it is impossible", () => {
  const centre = new Groupage().registers([1, 2], wrongMaster).registers([3], unlinked).delivers();
  send(centre, unlinkHouses([1, 2], wrongMaster));
  send(centre, nvc02());
  centre.accepts("1AWHS", "CTS", ctsInBulk());
  expect(centre.housesOf()).toEqual(["DEMH0001 Y", "DEMH0002 Y"]);
  refused(centre, unlinkHouses([1]), "E9004-MBLN-0000");
  refused(centre, nvc02([3]), "E9004-MBLN-0000");
});

test("an unlinked house has 20 days again", () => {
  const centre = new Groupage().registers();
  centre.setClock("2026-05-01T10:00");
  send(centre, unlinkHouses([1, 2]));
  centre.setClock("2026-05-20T23:59");
  send(centre, nvc02([1]));
  centre.setClock("2026-05-21T00:00");
  refused(centre, nvc02([2]), "E9001-HBLN-0001");
});

test("a temporary landing is notified with the link, and withdrawn with it", () => {
  const centre = new Groupage().registers([1, house(2, landed)], unlinked);
  refused(centre, nvc02(), "E9008-OFFC-0000");
  const { houses } = send(centre, nvc02([1, 2], { customsOffice: "2A" })).one("SAS0120", "2ACUS");
  expect(houses).toEqual([{ houseBillNumber: "DEMH0002", landingNumber: "11000000010" }]);
  expect(send(centre, unlinkHouses([1, 2])).one("SAS0740", "2ACUS").houses).toEqual([{ houseBillNumber: "DEMH0002" }]);
});

test("only the registrant links its houses, and to its own master", () => {
  const centre = loose().registers([3]);
  centre.refuses("1ANV2", "NVC02", nvc02([1], wrongMaster), "U9002-HBLN-0001");
  centre.accepts("1ANV2", "NVC01", { processType: "9", houses: [house("SMPH0001")] });
  centre.refuses("1ANV2", "NVC02", nvc02(["SMPH0001"]), "U9001-MBLN-0000");
});

test("checks what it links", () => {
  const centre = loose().registers([3]);
  refused(centre, nvc02([1], { masterBillNumber: "DEMH0001" }), "R9101-MBLN-0000", "R9101-HBLN-0001");
  refused(centre, nvc02([1, 3]), "E9002-HBLN-0002");
  refused(centre, nvc02([1], { masterBillNumber: "DEMH0002" }), "E9003-MBLN-0000");
  refused(centre, nvc02([1], { bondedArea: "2AWHS" }), "E9006-AREA-0000");
});

test("refuses a master that has been declared as a whole", () => {
  const centre = loose().delivers();
  declareImport(centre, "", { bondedArea: "1AWHS" });
  refused(centre, nvc02(), "E9005-MBLN-0000");
});

test("refuses the 100th house", () => {
  refused(new Groupage().fills(99).registers([100], unlinked), nvc02([100]), "E9007-MBLN-0000");
});

test("checks what it unlinks", () => {
  const centre = loose()
    .manifests()
    .registers([3, house(4, inTransit)]);
  refused(centre, unlinkHouses([3, 1]), "E9009-HBLN-0002");
  refused(centre, unlinkHouses([3, 4]), "E9011-HBLN-0002");
  refused(centre, unlinkHouses([3], { bondedArea: "2AWHS" }), "E9006-AREA-0000");
});

test("after BIA unlinks only a house that has not been sorted", () => {
  const centre = new Groupage().delivers().registers();
  centre.accepts("1AWHS", "CTS", ctsSingly(["DEMH0001"]));
  refused(centre, unlinkHouses([1]), "E9010-HBLN-0001");
  send(centre, unlinkHouses([2]));
  expect(centre.housesOf()).toEqual(["DEMH0001 Y"]);
});

test.each([
  ["ZHD", "E9012"],
  ["ZMH", "E9013"],
])("waits while customs has sent %s", (procedure, code) => {
  const centre = loose();
  centre.accepts("1ACUS", procedure, place("DEMH0002"));
  refused(centre, nvc02(), `${code}-HBLN-0002`);
});

test("waits while a correction by SAI is pending", () => {
  const centre = new Groupage().delivers().registers();
  recallAndCorrect(centre, "1AWHS", { billNumber: "DEMH0002", packages: "49" });
  refused(centre, unlinkHouses([1, 2]), "E9014-HBLN-0002");
});
