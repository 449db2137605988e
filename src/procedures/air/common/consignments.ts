import type { AirConsignment } from "../../../generated/layouts.js";
import type { AirMark } from "../../../store/air/air-marks.js";
import type { Stock } from "../../../store/air/air-stock.js";
import type { AirCargo, AwbKey } from "../../../store/air/awbs.js";
import { runAirStarts } from "../../common/automatic-starts.js";
import { comparableWeight, exact } from "../../common/quantities.js";
import type { Checking, Services } from "../../procedure.js";

type Consignment = AwbKey & AirConsignment;

/** The most that an AWB's items can show. */
export const MOST_PACKAGES = 999_999;
const MOST_WEIGHT = exact("999999.9");
const PARENTS_OWN: readonly AirMark[] = ["housesConfirmed", "splitParent", "splitShipmentParent"];

/** Packages come into a place only through here. */
export function carryIn(context: Services, awb: AwbKey, area: string, holding: Partial<Stock>): void {
  context.store.airStock.add(awb, area, holding);
  runAirStarts(context, awb);
}

/** Takes free packages, or those of a transport, from one place to another. */
export function move(
  context: Services,
  from: Stock,
  area: string,
  { stored, declared, forReshipment }: Pick<Stock, "stored" | "declared" | "forReshipment">,
): void {
  context.store.airStock.add(from, from.area, { stored: -stored, declared: -declared, forReshipment: -forReshipment });
  carryIn(context, from, area, { stored, forReshipment, damaged: from.damaged });
}

/** Takes an AWB, or a further part of it, into a bonded area. What was announced is not counted a second time. */
export function receive(context: Checking<"awbTotalTooLarge">, part: Consignment, area: string, index?: number): void {
  const { store, refuse } = context;
  const earlier = store.awbs.find(part);
  if (earlier) {
    const count = Number(part.packages);
    const received = earlier.received + count;
    const weight = totalWeight(earlier, part);
    if (received > MOST_PACKAGES || weight > MOST_WEIGHT) refuse("awbTotalTooLarge", index);
    store.awbs.update(earlier, {
      received,
      packages: Math.max(earlier.packages, received),
      awaited: Math.max(0, earlier.awaited - count),
      weight: inTenths(weight),
      arrivalDate: earlier.arrivalDate || arrivalDateOf(context, part),
    });
    if (earlier.registrant && earlier.side === "import" && received > earlier.packages) {
      store.airMarks.save({ ...part, mark: "over" });
    }
    carryIn(context, part, area, { stored: count });
  } else {
    createAwb(context, part, area);
  }
}

/** Makes the record of an AWB that lies at a place. */
export function createAwb(
  context: Services,
  cargo: Consignment & Partial<Omit<AirCargo, "packages">>,
  area: string,
): void {
  const packages = Number(cargo.packages);
  context.store.awbs.insert({ ...cargo, packages, received: packages, arrivalDate: arrivalDateOf(context, cargo) });
  carryIn(context, cargo, area, { stored: packages });
}

/** A new accident needs a new confirmation. */
export function reportAccident({ store }: Services, awb: AwbKey, area: string): void {
  store.airStock.add(awb, area, { damaged: true });
  store.airMarks.save({ ...awb, mark: "accident" });
  store.airMarks.remove({ ...awb, mark: "accidentConfirmed" });
}

/** What is taken out of other cargo has its states, and came on its flight. */
export function inherit({ store }: Services, child: AwbKey, parent: Stock): void {
  store.airStock.add(child, parent.area, { damaged: parent.damaged });
  for (const mark of store.airMarks.on(parent)) {
    if (!PARENTS_OWN.includes(mark.mark)) store.airMarks.save({ ...mark, awbNumber: child.awbNumber });
  }
  if (!store.awbs.get(child).registrant) store.awbs.update(child, { arrivalDate: store.awbs.get(parent).arrivalDate });
}

/** A weight as an AWB shows it, unless it is too great for that. */
export function inKilograms(context: Services, weight: string, unit: string): string | undefined {
  const kilograms = comparableWeight(context, weight, unit) / exact("1");
  return kilograms > MOST_WEIGHT ? undefined : weight && inTenths(kilograms);
}

function inTenths(weight: bigint): string {
  const tenths = (weight + exact("0.05")) / exact("0.1");
  return `${tenths / 10n}.${tenths % 10n}`;
}

const arrivalDateOf = ({ today }: Services, { side }: AwbKey): string => (side === "import" ? today : "");

function totalWeight(earlier: AirCargo, part: Consignment): bigint {
  const [known, added] = [exact(earlier.weight), exact(part.weight)];
  if (earlier.received >= earlier.packages) return known + added;
  // The announced weight covers this part, unless the part alone weighs more.
  return earlier.received === 0 && added > known ? added : known;
}
