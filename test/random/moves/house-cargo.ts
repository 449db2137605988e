import {
  correctHouses,
  deleteHouses,
  house,
  houseNumber,
  nvc01,
  nvc02,
  unlinked,
  unlinkHouses,
} from "../../support/messages/houses.js";
import { ctsInBulk, ctsSingly, ska, skaWithCargo } from "../../support/messages/sorting.js";

const HOUSES = [1, 2, 3, 4].map(houseNumber);
const isUnsorted = ({ sortedAt }) => !sortedAt;

const newHouses = (world) =>
  world
    .some([0, 1].map(() => world.unused(HOUSES, "houses", "billNumber")))
    .map((number) => house(number, world.amounts()));

function someMaster(world) {
  if (world.chance(0.15)) return "DEMO0001";
  return world.row("cargo", (row) => row.kind === "import" && !row.deleted && !HOUSES.includes(row.billNumber))
    .billNumber;
}

export const houseCargo = {
  NVC01(world) {
    if (world.chance(0.65)) {
      return ["1ANVO", nvc01(newHouses(world), world.chance(0.2) ? unlinked : { masterBillNumber: someMaster(world) })];
    }
    const { billNumber, masterBillNumber } = world.row("houses", isUnsorted);
    const link = masterBillNumber ? { masterBillNumber } : unlinked;
    const correction = correctHouses([house(billNumber, world.amounts())], link);
    return ["1ANVO", world.chance(0.6) ? correction : deleteHouses([billNumber], { masterBillNumber })];
  },
  NVC02(world) {
    const { billNumber, masterBillNumber } = world.row("houses", isUnsorted);
    if (masterBillNumber) return ["1ANVO", unlinkHouses([billNumber], { masterBillNumber })];
    return ["1ANVO", nvc02([billNumber], { masterBillNumber: someMaster(world) })];
  },
  SKA(world) {
    const masterBillNumber = someMaster(world);
    const withCargo = skaWithCargo(newHouses(world), { masterBillNumber, parentBillNumber: masterBillNumber });
    return ["1ANVO", world.chance(0.5) ? withCargo : ska(newHouses(world), { masterBillNumber })];
  },
  CTS(world) {
    const isIn = (row) =>
      world.rows("cargo", { billNumber: row.masterBillNumber, storedAt: row.sortingArea }).length > 0;
    const { masterBillNumber, sortingArea } = world.row("consolidations", (row) => isUnsorted(row) && isIn(row));
    if (world.chance(0.5)) return [sortingArea, ctsInBulk(masterBillNumber)];
    const houses = world.some(world.rows("houses", { masterBillNumber })).map(({ billNumber }) => ({
      billNumber,
      ...world.maybe(0.2, { packages: "19" }),
    }));
    return [sortingArea, ctsSingly(houses, world.maybe(0.5, { endFlag: "E" }))];
  },
};
