import type { AutomaticStart } from "../../../store/common/automatic-starts.js";
import { arrivalValues, isForCustoms, recordAccident } from "../../common/carry-in.js";
import { customsOverArea } from "../../common/customs.js";
import type { Arrival } from "../../common/movements.js";
import type { Context } from "../../procedure.js";

/** Comes before the carry-in itself, which would start what an accident cancels. Gives those starts. */
export function reportAccident(
  context: Context<"BIC" | "BID">,
  arrival: Arrival,
  arrivedPackages: string,
): AutomaticStart[] {
  const { input, store, send, pick } = context;
  const billNumber = input.exportNumber;
  const report = pick("accidentReport", input);
  const cancelled = recordAccident(context, billNumber, arrival.area, report);
  if (!isForCustoms(report)) return [];
  const values = arrivalValues(store.cargo.get({ billNumber }), arrival);
  send.accident(customsOverArea(context, arrival.area), { ...values, ...report, arrivedPackages });
  return cancelled;
}
