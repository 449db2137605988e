import type { AirConsignment } from "../../../generated/layouts.js";
import type { AirMark } from "../../../store/air/air-marks.js";
import type { Stock } from "../../../store/air/air-stock.js";
import type { AwbKey } from "../../../store/air/awbs.js";
import { ownBondedArea } from "../../common/operators.js";
import { exact } from "../../common/quantities.js";
import type { Checking, Services } from "../../procedure.js";

type Consignment = AwbKey & AirConsignment;

/** The most that an AWB's items can show. */
const [MOST_PACKAGES, MOST_WEIGHT] = [999_999, exact("999999.9")];
const PARENTS_OWN: readonly AirMark[] = ["housesConfirmed", "splitParent", "splitShipmentParent"];

/** Makes the record of an AWB that lies at a place. */
export function createAwb({ store }: Services, cargo: Consignment & { billNumber?: string }, area: string): void {
  const packages = Number(cargo.packages);
  store.awbs.insert({ ...cargo, packages });
  store.airStock.add(cargo, area, { stored: packages });
}

/** Takes an AWB, or a further part of it, into the sender's bonded area, which it gives. */
export function receive(
  context: Checking<"noBondedArea" | "awbTotalTooLarge">,
  part: Consignment & { readonly accident: string },
): string {
  const { store, refuse } = context;
  const area = ownBondedArea(context);
  const earlier = store.awbs.find(part);
  if (earlier) {
    const packages = earlier.packages + Number(part.packages);
    const weight = exact(earlier.weight) + exact(part.weight);
    if (packages > MOST_PACKAGES || weight > MOST_WEIGHT) refuse("awbTotalTooLarge");
    const tenths = weight / exact("0.1");
    store.awbs.update(earlier, { packages, weight: `${tenths / 10n}.${tenths % 10n}` });
    store.airStock.add(part, area, { stored: Number(part.packages) });
  } else {
    createAwb(context, part, area);
  }
  if (part.accident) {
    store.airStock.add(part, area, { damaged: true });
    store.airMarks.save({ ...part, mark: "accident" });
    store.airMarks.remove({ ...part, mark: "accidentConfirmed" });
  }
  return area;
}

/** Makes new AWBs out of import cargo in the sender's bonded area. Gives the parent's stock there, which it leaves alone. */
export function breakDown(
  context: Checking<"noBondedArea" | "awbNotHere" | "awbRegistered">,
  awbNumber: string,
  children: readonly AirConsignment[],
): Stock {
  const { store, refuse } = context;
  const stock = store.airStock.at({ side: "import", awbNumber }, ownBondedArea(context));
  if (stock.stored === stock.declared) refuse("awbNotHere");
  const inherited = store.airMarks.on(stock).filter(({ mark }) => !PARENTS_OWN.includes(mark));
  for (const [index, entered] of children.entries()) {
    const child = { ...entered, side: stock.side };
    if (store.awbs.find(child)) refuse("awbRegistered", index);
    createAwb(context, child, stock.area);
    store.airStock.add(child, stock.area, { damaged: stock.damaged });
    for (const mark of inherited) store.airMarks.insert({ ...mark, awbNumber: child.awbNumber });
  }
  return stock;
}
