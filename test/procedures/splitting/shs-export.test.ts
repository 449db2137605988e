import { expect, test } from "vitest";
import { consignment } from "../../support/messages/air.js";
import { chu, cya, ecr, lot, van } from "../../support/messages/export.js";
import { cargoOf, statusOf } from "../../support/messages/records.js";
import { FIRST_HANDLING, part, shs } from "../../support/messages/split.js";
import { TestCentre } from "../../support/test-centre.js";
import { cargoData } from "./split-states.js";

const LOT = "EXP0001";
const handling = (changes = {}) => shs({ billNumber: LOT, bondedArea: "1AWHS", ...changes });
const cancellation = { handlingNumber: FIRST_HANDLING };
const vanOf = (exportNumber) => van({ cargo: [{ exportNumber }] });

function stored(carriedIn = {}) {
  const centre = new TestCentre();
  centre.accepts("1ABRK", "ECR", ecr());
  centre.accepts("1AWHS", "BIC", { ...lot(), ...carriedIn });
  return centre;
}

test("the children of a sorted lot are lots, and one that is vanned keeps SHC off", () => {
  const centre = stored();
  centre.accepts("1AWHS", "SHS", handling());
  expect(statusOf(centre, LOT)).toBe("END");
  expect(cargoOf(centre, `${LOT}B`)).toMatchObject({ cargoKind: "E", status: "BND", packages: "40", hsCode: "630260" });
  centre.accepts("1AWHS", "VAN", vanOf(`${LOT}B`));
  centre.refuses("1AWHS", "SHC", cancellation, "E9009-HNDL-0000");
});

test("a take-out leaves only the rest to be carried out", () => {
  const centre = stored();
  centre.accepts("1AWHS", "SHS", handling({ partCount: "0" }));
  centre.accepts("1AWHS", "VAN", vanOf(LOT));
  const { rows } = centre.accepts("1AWHS", "ZRP", { report: "G02", day: "20260401" }).outputs[1].items;
  expect(rows.map(({ direction, packages }) => direction + packages)).toEqual(["I100", "O60"]);
});

test.each([
  ["a sorting", {}],
  ["a take-out", { partCount: "0" }],
  ["a repacking", { partCount: "1", parts: [part(5)] }],
])("SHC undoes %s of a lot", (_, changes) => {
  const centre = stored();
  const before = cargoData(centre);
  centre.accepts("1AWHS", "SHS", handling(changes));
  centre.accepts("1AWHS", "SHC", cancellation);
  expect(cargoData(centre)).toEqual(before);
});

test("the lot must have come in whole", () => {
  stored({ packages: "30" }).refuses("1AWHS", "SHS", handling(), "E9007-AREA-0000");
});

test("a lot that is to leave by air is not handled", () => {
  const centre = stored();
  const awb = { awbNumber: "99900000011", packages: "100", weight: "1000", goods: "TOWELS" };
  centre.accepts("1ABRK", "CHG", { billNumber: LOT, ...awb });
  centre.refuses("1AWHS", "SHS", handling(), "E9017-BLN -0000");
});

test("a lot of which a part waits in a container is neither repacked, merged nor switched to air", () => {
  const centre = stored({ packages: "10" });
  centre.accepts("2AWHS", "BIC", lot());
  centre.accepts("1AWHS", "VAN", vanOf(LOT));
  centre.accepts("1ACYD", "CYA", cya());
  centre.accepts("1ABRK", "ECR", ecr(2));
  centre.accepts("2AWHS", "BIC", lot(2));
  centre.refuses(
    "2AWHS",
    "SHS",
    handling({ bondedArea: "2AWHS", partCount: "1", parts: [part(5)] }),
    "E9007-AREA-0000",
  );
  centre.refuses("2AWHS", "CHU", chu(), "E9002-EKN -0001");
  centre.refuses("2AWHS", "CHG", { billNumber: LOT, ...consignment() }, "E9003-BLN -0000");
});
