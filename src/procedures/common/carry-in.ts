import type { AccidentReport, Outputs } from "../../generated/layouts.js";
import type { AutomaticStart } from "../../store/common/automatic-starts.js";
import type { Cargo } from "../../store/common/cargo.js";
import { dayOf, timeOf } from "../../time/stamp.js";
import type { Draft, Sending, Services } from "../procedure.js";
import { cancelAutomaticStarts, runAutomaticStarts } from "./automatic-starts.js";
import { customsOverArea } from "./customs.js";
import { placeMark } from "./marks.js";
import { type Arrival, enterArea } from "./movements.js";

export const TELL_CUSTOMS = "Z";

/** Stores a whole B/L in a bonded area, and starts what has waited for that. Report an accident first. */
export function carryIn(
  context: Sending<{ dangerousCargo: "SZZ150" }>,
  billNumber: string,
  arrival: Arrival,
  keepsWaiting?: (start: AutomaticStart) => boolean,
): Cargo {
  const { registry, send } = context;
  const cargo = enterArea(context, billNumber, arrival);
  if (registry.entry("specialCargo", cargo.specialCargo)?.notifyCustoms === "true") {
    send.dangerousCargo(customsOverArea(context, arrival.area), arrivalValues(cargo, arrival));
  }
  runAutomaticStarts(context, "carryIn", billNumber, arrival.area, keepsWaiting);
  return cargo;
}

/** The items of the block `arrivedCargo`. */
export function arrivalValues(cargo: Cargo, { area, at }: Arrival): Draft<Outputs["SZZ150"]> {
  return { ...cargo.text, ...cargo, bondedArea: area, carryInDate: dayOf(at), carryInTime: timeOf(at) };
}

type Measure = "packages" | "packageUnit" | "grossWeight" | "weightUnit" | "volume" | "volumeUnit";
type Corrections = Partial<Pick<Cargo, Measure | "specialCargo"> & Pick<Cargo["text"], "marks" | "remarks">>;

/** What is entered of a B/L as it comes in replaces what its record holds. A unit counts only with its quantity. */
export function correctCargo({ store }: Services, billNumber: string, entered: Corrections): void {
  const { packages, packageUnit, grossWeight, weightUnit, volume, volumeUnit, specialCargo, marks, remarks } = entered;
  const cargo = store.cargo.get({ billNumber });
  store.cargo.update(cargo, {
    ...(packages && { packages, packageUnit: packageUnit || cargo.packageUnit }),
    ...(grossWeight && weightUnit && { grossWeight, weightUnit }),
    ...(volume && volumeUnit && { volume, volumeUnit }),
    ...(specialCargo && { specialCargo }),
    text: { ...cargo.text, ...(marks && { marks }), ...(remarks && { remarks }) },
  });
}

export const isForCustoms = ({ accidentFlag }: AccidentReport): boolean => accidentFlag === TELL_CUSTOMS;

/** Keeps an accident on the cargo. One for customs blocks it until DMC, and gives the starts that it has cancelled. */
export function recordAccident(
  context: Services,
  billNumber: string,
  area: string,
  report: AccidentReport,
): AutomaticStart[] {
  const { store, now } = context;
  if (!report.accidentFlag) return [];
  const accident = { reportedAt: now, area, accidentFlag: report.accidentFlag, accidentCodes: report.accidentCodes };
  store.cargo.update({ billNumber }, { accidents: [...store.cargo.get({ billNumber }).accidents, accident] });
  if (!isForCustoms(report)) return [];
  placeMark(context, billNumber, "accident");
  return cancelAutomaticStarts(context, billNumber);
}

export function announceCancelledStarts(
  { send }: Sending<{ startCancelled: "SZZ152" }>,
  cancelled: readonly AutomaticStart[],
): void {
  for (const start of cancelled) send.startCancelled(start.user, { ...start, bondedArea: start.area });
}

export function differsInCount({ packages }: Pick<Cargo, "packages">, cargo: Cargo): boolean {
  return packages !== "" && Number(packages) !== Number(cargo.packages);
}

/** 他所蔵置搬入通知情報, if the sender keeps the cargo under a storage permit. */
export function announceStorageArrival(
  { sender, store, registry, send }: Sending<{ storageArrival: "SZZ300" }>,
  cargo: Cargo,
  arrival: Arrival,
): void {
  const permit = store.storagePermits.at(arrival.area).find(({ applicant }) => applicant === sender.code);
  if (permit)
    send.storageArrival(registry.customsOffices.get(permit.customsOffice)?.user, arrivalValues(cargo, arrival));
}
