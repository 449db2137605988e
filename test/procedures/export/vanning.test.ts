import { describe, expect, test } from "vitest";
import { consignment } from "../../support/messages/air.js";
import { bkc, bkcCancel, bkr, bookedVoyage, bookingKey } from "../../support/messages/booking.js";
import { containerNumber } from "../../support/messages/cargo.js";
import { place } from "../../support/messages/customs.js";
import { box, ecr, lot, route, vae, van } from "../../support/messages/export.js";
import { empties } from "../../support/messages/manifest.js";
import { ccl, clr, loaded } from "../../support/messages/outside.js";
import { statusOf } from "../../support/messages/records.js";
import { TestCentre } from "../../support/test-centre.js";

const weights = { grossWeight: "4800", weightUnit: "KGM", tareWeight: "3800", tareUnit: "KGM" };
const load = { cargoWeight: "1000", cargoUnit: "KGM" };
const cyh = (changes = {}) => ({ processType: "9", ...box(), ...bookingKey, ...weights, ...load, ...changes });
const vah = ({ cargo = [lot()], cargoWeight = "1000", cargoUnit = "KGM", ...changes } = {}) =>
  van({ ...bookingKey, ...weights, cargo: cargo.map((one) => ({ ...one, cargoWeight, cargoUnit })), ...changes });
const cya = (serial = 1) => ({ containerNumber: containerNumber(serial) });
const arealess = { registry: { users: { "9ZCYD": { role: "yard", password: "P" } } } };

/** A booking, EXP0001 and EXP0002 in the warehouse, and EXP0003 still outside. */
function inWarehouse() {
  const centre = new TestCentre(arealess);
  centre.accepts("1ACAR", "BKR", bkr());
  for (const serial of [1, 2, 3]) centre.accepts("1AFWD", "ECR", ecr(serial));
  for (const serial of [1, 2]) centre.accepts("1AWHS", "BIC", lot(serial));
  return centre;
}

test("export cargo is registered once, and carried in once", () => {
  const centre = inWarehouse();
  expect(["EXP0001", "EXP0003"].map((number) => statusOf(centre, number))).toEqual(["BND", "NON"]);
  centre.refuses("1AFWD", "ECR", ecr(), "E9001-EKN -0000");
  centre.refuses("1AWHS", "BIC", lot(), "E9002-EKN -0000");
  centre.refuses("1AWHS", "BIC", lot(9), "E9001-EKN -0000");
  centre.refuses("9ZCYD", "BIC", lot(3), "U9001-0000-0000");
});

describe.each([
  ["VAN", (serial, changes) => van({ cargo: [lot(serial)], ...changes }), "0001", "0000"],
  ["VAH", (serial, changes) => vah({ cargo: [lot(serial)], ...changes }), "0001", "0000"],
  [
    "VAE",
    (serial, { containerNumber: number = containerNumber(1), ...changes } = {}) =>
      vae({ ...lot(serial), containers: [{ ...box(), containerNumber: number }], ...changes }),
    "0000",
    "0001",
  ],
])("%s", (procedure, vanning, ofLot, ofContainer) => {
  test("takes the cargo out of its area, and tells the yard", () => {
    const centre = inWarehouse();
    const reply = centre.accepts("1ABRK", procedure, vanning(1));
    expect(reply.warnings).toEqual([]);
    expect(reply.one("SZZ6600", "1ACYD")).toMatchObject({
      ...box(),
      ...route,
      cargo: [{ ...lot(), goods: "COTTON TOWELS" }],
    });
    expect(statusOf(centre, "EXP0001")).toBe("NON");
    centre.refuses("1AWHS", procedure, vanning(2), `E9004-CNO -${ofContainer}`);
  });

  test("leaves alone an empty container that is on a manifest", () => {
    const centre = inWarehouse();
    centre.accepts("1ACAR", "MFR", empties([1]));
    centre.refuses("1AWHS", procedure, vanning(1), `E9004-CNO -${ofContainer}`);
  });

  test("refuses a stranger, a destination that is no yard, and cargo that is not ready", () => {
    const centre = inWarehouse();
    centre.refuses("1AFWD", procedure, vanning(1), "U9001-AREA-0000");
    centre.refuses("1AWHS", procedure, vanning(1, { destination: "2AWHS" }), "S9101-DSCY-0000");
    centre.refuses("1AWHS", procedure, vanning(9), `E9001-EKN -${ofLot}`);
    centre.refuses("1AWHS", procedure, vanning(3), `E9002-EKN -${ofLot}`);
    centre.accepts("1ACUS", "ZHD", place("EXP0001"));
    centre.refuses("1AWHS", procedure, vanning(1), `E9003-EKN -${ofLot}`);
  });

  test.each([
    ["DEMU0000010", true],
    [`${containerNumber(1)}0`, true],
    ["123456789012", false],
  ])("checks %s by ISO 6346: %s", (number, warns) => {
    const { warnings } = inWarehouse().accepts("1AWHS", procedure, vanning(1, { containerNumber: number }));
    expect(warnings).toEqual(warns ? [`W9001-CNO -${ofContainer}`] : []);
  });
});

describe.each([
  ["CYH", cyh, ["E9001", "E9002", "E9003"]],
  ["VAH", vah, ["E9005", "E9006", "E9007"]],
])("the gate slip of %s", (procedure, slip, [unknown, cancelled, exists]) => {
  test("goes to the sender, the yard and the carrier", () => {
    const reply = inWarehouse().accepts("1AWHS", procedure, slip());
    expect(reply.all("SZZ6610").map(({ to }) => to)).toEqual(["1AWHS", "1ACYD", "1ACAR"]);
    expect(reply.one("SZZ6610", "1ACYD")).toMatchObject({ processType: "9", ...box(), ...bookedVoyage, ...weights });
  });

  test("reaches the yard of receipt too, and its cancellation all who were told", () => {
    const centre = inWarehouse();
    const told = (...message) =>
      centre
        .accepts(...message)
        .all("SZZ6610")
        .map(({ to }) => to);
    centre.accepts("1ACAR", "BKC", bkc({ receiptYard: "2ACYD" }));
    const everyone = ["1AWHS", "1ACYD", "2ACYD", "1ACAR"];
    expect(told("1AWHS", procedure, slip())).toEqual(everyone);
    centre.accepts("1ACAR", "BKC", bkc({ loadingYard: "1ACY2" }));
    expect(told("1AWHS", "CYH", { processType: "1", ...cya(), ...bookingKey })).toEqual(everyone);
  });

  test("needs a booking that stands, and is made once", () => {
    const centre = inWarehouse();
    centre.refuses("1AWHS", procedure, slip({ bookingNumber: "OTHER" }), `${unknown}-BOK -0000`);
    centre.accepts("1AWHS", "CYH", cyh());
    centre.refuses("1AWHS", procedure, slip(), `${exists}-CNO -0000`);
    centre.accepts("1ACAR", "BKC", bkcCancel());
    centre.refuses("1AWHS", procedure, slip(), `${cancelled}-BOK -0000`);
  });

  // 1,000 lb are 453.59237 kg, and 4,800 kg are 10,582.18858… lb.
  test.each([
    [{ grossWeight: "4800.001" }, true],
    [{ grossWeight: "4.8", weightUnit: "TNE" }, false],
    [{ tareWeight: "3.8", tareUnit: "TNE" }, false],
    [{ grossWeight: "4253.592", cargoUnit: "LBR" }, false],
    [{ grossWeight: "4253.593", cargoUnit: "LBR" }, true],
    [{ grossWeight: "10582.189", weightUnit: "LBR" }, false],
    [{ grossWeight: "10582.188", weightUnit: "LBR" }, true],
  ])("warns of the weights %j: %s", (changes, warns) => {
    expect(inWarehouse().accepts("1AWHS", procedure, slip(changes)).warnings).toEqual(warns ? ["W9002-GWT -0000"] : []);
  });
});

test("the gate slip of VAH reaches the yard that the container goes to, though the booking names another", () => {
  const reply = inWarehouse().accepts("1AWHS", "VAH", vah({ destination: "1ACY2" }));
  expect(reply.one("SZZ6610", "1ACY2")).toMatchObject(box());
});

test("VAH adds up all its lots", () => {
  expect(inWarehouse().accepts("1AWHS", "VAH", vah({ cargo: [lot(1), lot(2)], cargoWeight: "500" })).warnings).toEqual(
    [],
  );
});

test.each([{ tareWeight: "" }, { cargoWeight: "" }])("CYH compares no weights with %j", (changes) => {
  expect(inWarehouse().accepts("1AWHS", "CYH", cyh(changes)).warnings).toEqual([]);
});

test("CYH checks the number, and is cancelled only by its sender", () => {
  const centre = inWarehouse();
  const key = { containerNumber: "DEMU0000010", ...bookingKey };
  expect(centre.accepts("1AWHS", "CYH", cyh(key)).warnings).toEqual(["W9001-CNO -0000"]);
  centre.refuses("1AFWD", "CYH", { processType: "1", ...key }, "E9004-CNO -0000");
  expect(centre.accepts("1AWHS", "CYH", { processType: "1", ...key }).one("SZZ6610", "1ACYD").processType).toBe("1");
  centre.accepts("1AWHS", "CYH", cyh(key));
});

test("cargo reaches the yard with its last container, leaves with the last, and ends at CCL", () => {
  const centre = inWarehouse();
  centre.accepts("1AWHS", "VAE", vae({ containers: [box(1), box(2)] }));
  centre.refuses("1ACY2", "CYA", cya(), "E9001-CNO -0000");
  centre.refuses("9ZCYD", "CYA", cya(), "U9001-0000-0000");
  const statusAfter = (user, procedure, items) => centre.accepts(user, procedure, items) && statusOf(centre, "EXP0001");
  expect(statusAfter("1ACYD", "CYA", cya(1))).toBe("NON");
  expect(statusAfter("1ACYD", "CYA", cya(2))).toBe("BND");
  expect(statusAfter("1ACYD", "CLR", clr([loaded(1)]))).toBe("BND");
  expect(statusAfter("1ACYD", "CLR", clr([loaded(2)]))).toBe("NON");
  expect(statusAfter("1ACAR", "CCL", ccl())).toBe("END");
  centre.refuses("1ACAR", "MFR", empties([2]), "E9010-CNO -0001");
  centre.refuses("1AWHS", "VAN", van({ cargo: [lot(2)] }), "E9009-CNO -0000");
});

test("CLD takes a loading back, the later one first, even after CCL", () => {
  const centre = inWarehouse();
  centre.accepts("1AWHS", "VAE", vae({ containers: [box(1), box(2)] }));
  for (const serial of [1, 2]) centre.accepts("1ACYD", "CYA", cya(serial));
  const before = centre.businessData(["counters"]);
  const loadOne = (serial) => ({
    loadingListNumber: centre.accepts("1ACYD", "CLR", clr([loaded(serial)])).items.loadingListNumber,
  });
  const [first, second] = [loadOne(1), loadOne(2)];
  centre.refuses("1ACAR", "CLD", second, "U9001-LLNO-0000");
  centre.refuses("1ACYD", "CLD", first, "E9003-LLNO-0000");
  for (const list of [second, first]) centre.accepts("1ACYD", "CLD", list);
  expect(centre.businessData(["counters"])).toEqual(before);
  centre.refuses("1ACYD", "CLD", first, "E9001-LLNO-0000");

  const confirmed = [loadOne(1), loadOne(2)];
  centre.accepts("1ACAR", "CCL", ccl());
  for (const list of confirmed.toReversed()) centre.accepts("1ACYD", "CLD", list);
  expect(centre.businessData(["counters"])).toEqual(before);
});

test.each([
  ["VAN", van(), "E9005-EKN -0001"],
  ["VAE", vae(), "E9005-EKN -0000"],
  ["VAH", vah(), "E9008-EKN -0001"],
])("%s refuses cargo that CHG has switched to air", (procedure, items, slot) => {
  const centre = inWarehouse();
  centre.accepts("1AWHS", "CHG", { billNumber: "EXP0001", ...consignment() });
  centre.refuses("1AWHS", procedure, items, slot);
});
