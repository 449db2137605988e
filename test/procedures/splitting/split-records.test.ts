import { expect, test } from "vitest";
import { biaTransport } from "../../support/messages/bia.js";
import { containerNumber } from "../../support/messages/cargo.js";
import { nvc01 } from "../../support/messages/houses.js";
import { cargoOf, recallAndCorrect, tyc } from "../../support/messages/records.js";
import { ctsInBulk } from "../../support/messages/sorting.js";
import { cancelChj, chj, shs } from "../../support/messages/split.js";
import { cyo, olc } from "../../support/messages/transport.js";
import { inYard } from "../../support/port-call.js";

const child = { billNumber: "DEMO0001A" };
const belowChild = nvc01([1, 2], { masterBillNumber: child.billNumber, bondedArea: "1ACYD" });

function split(entry = {}) {
  const centre = inYard([entry]);
  centre.accepts("1ABRK", "CHJ", chj());
  return centre;
}

test("a child inherits the items of section 7, and no others", () => {
  const text = {
    deliveryPlace: "JPYOK",
    finalDestination: "JPOSA",
    originCountry: "KR",
    notifyParties: [{ name: "UMINEKO" }],
  };
  const centre = split({ ...text, remarks: "親の記事" });
  const records = centre.businessData().cargo;
  const [parent, first] = ["DEMO0001", "DEMO0001A"].map((number) =>
    JSON.parse(records.find(({ billNumber }) => billNumber === number).text),
  );
  expect(first).toMatchObject({ ...text, consignor: parent.consignor, consignee: parent.consignee });
  expect(first).not.toHaveProperty("remarks");
  expect(cargoOf(centre, "DEMO0001A")).toMatchObject({
    status: "BND",
    vessel: "DEMO1",
    loadingPort: "KRPUS",
    dischargePort: "JPTYO",
  });
});

test("a sorted master is not split, and its house's descendants remember it", () => {
  const centre = inYard();
  centre.accepts("1ANVO", "NVC01", nvc01());
  centre.accepts("1ABRK", "OLC", olc());
  centre.accepts("1ACYD", "CYO", cyo());
  centre.accepts("1AWHS", "BIA", biaTransport());
  const sort = (billNumber) => shs({ billNumber, bondedArea: "1AWHS" });
  centre.refuses("1AWHS", "CHJ", chj(), "E9023-BLN -0000");
  centre.refuses("1AWHS", "SHS", sort("DEMO0001"), "E9005-BLN -0000");
  centre.accepts("1AWHS", "SHS", sort("DEMH0001"));
  const [grandchild] = centre.accepts("1AWHS", "SHS", sort("DEMH0001A")).one("SAL0041").parts;
  expect(grandchild).toMatchObject({ billNumber: "DEMH0001AA", masterBillNumber: "DEMO0001" });
  expect(cargoOf(centre, "DEMH0001AA").masterBillNumber).toBe("DEMO0001");
});

test("a child's houses bar the cancellation, sorted or not", () => {
  const centre = split();
  centre.accepts("1ANVO", "NVC01", belowChild);
  centre.refuses("1ABRK", "CHJ", cancelChj(), "E9031-HNDL-0000");
  centre.accepts("1ACYD", "CTS", ctsInBulk(child.billNumber));
  centre.refuses("1ABRK", "CHJ", cancelChj(), "E9023-BLN -0000");
});

test("so does its application for a storage permit", () => {
  const centre = split();
  centre.accepts("1ABRK", "TYC", tyc(child));
  centre.refuses("1ABRK", "CHJ", cancelChj(), "E9030-HNDL-0000");
});

test("a cancellation puts the parent in its container under the number that this has now", () => {
  const centre = split();
  const renumberings = [{ containerNumber: containerNumber(1), newContainerNumber: containerNumber(7) }];
  recallAndCorrect(centre, "1ACYD", { ...child, renumberings });
  centre.accepts("1ABRK", "CHJ", cancelChj());
  expect(cargoOf(centre, "DEMO0001", "VAN").containers).toMatchObject([{ containerNumber: containerNumber(7) }]);
});
