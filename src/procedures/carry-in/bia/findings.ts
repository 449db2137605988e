import type { Outputs } from "../../../generated/layouts.js";
import type { AutomaticStart } from "../../../store/common/automatic-starts.js";
import type { Cargo } from "../../../store/common/cargo.js";
import type { Transport } from "../../../store/transport/transports.js";
import { dayOf } from "../../../time/stamp.js";
import {
  announceCancelledStarts,
  announceStorageArrival,
  arrivalValues,
  differsInCount,
  isForCustoms,
  recordAccident,
  TELL_CUSTOMS,
} from "../../common/carry-in.js";
import { customsOverArea } from "../../common/customs.js";
import { placeMark } from "../../common/marks.js";
import type { Draft } from "../../procedure.js";
import { hasOpenLandingPlace } from "../../transport/common/on-the-road.js";
import { managerOf } from "../../transport/common/places.js";
import { type Arriving, mayBeProxy, type Unit } from "./units.js";

/** What was amiss with a B/L when it came. */
interface Findings {
  /** The accident notice, if customs is to have one. */
  readonly notice: Draft<Outputs["SZZ151"]> | undefined;
  readonly declarant: string | undefined;
  readonly cancelled: readonly AutomaticStart[];
}

/** Records any accident, by what the record says before it is corrected. Lateness alone is none (7(2)). */
export function inspect(context: Arriving, unit: Unit, billNumber: string, transport?: Transport): Findings {
  const { arrival, store, pick } = context;
  const cargo = store.cargo.get({ billNumber });
  // 6(2): of what comes from the ship's side, only the flag makes an accident.
  const isJudged = transport !== undefined && !hasOpenLandingPlace(transport);
  const countDiffers = isJudged && differsInCount(unit, cargo);
  const overdue = isJudged && transport.periodEnd !== "" && transport.periodEnd < dayOf(arrival.at);
  if (countDiffers) placeMark(context, billNumber, "countMismatch");
  const report = countDiffers ? { ...unit, accidentFlag: TELL_CUSTOMS } : unit;
  const cancelled = recordAccident(context, billNumber, arrival.area, report);

  const notice = {
    ...arrivalValues(cargo, arrival),
    ...pick("accidentReport", unit),
    transportNumber: transport?.transportNumber,
    arrivedPackages: unit.packages,
    overdue,
    remarks: unit.remarks,
  };
  return { notice: isForCustoms(report) || overdue ? notice : undefined, declarant: transport?.declarant, cancelled };
}

export function announceAccident(context: Arriving, { notice, declarant }: Findings): void {
  if (notice) context.send.accident([customsOverArea(context, context.arrival.area), declarant], notice);
}

/** The outputs that follow the accident notice in section 6. */
export function announceArrival(context: Arriving, cargo: Cargo, cancelled: readonly AutomaticStart[] = []): void {
  const { input, sender, arrival, send } = context;
  const values = arrivalValues(cargo, arrival);
  announceStorageArrival(context, cargo, arrival);
  announceCancelledStarts(context, cancelled);
  if (mayBeProxy(sender)) {
    send.carryInByProxy(managerOf(context, input.bondedArea), { ...values, registrant: sender.code });
  }
}
