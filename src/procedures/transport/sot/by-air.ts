import type { AirTransport } from "../../../store/air/air-transports.js";
import { addDays, dayOf } from "../../../time/stamp.js";
import { airTransportValues } from "../../air/common/approval.js";
import { isSwitchConfirmed } from "../../air/common/arrivals.js";
import { awbOn, kindOf } from "../../air/common/routes.js";
import { CORRECT } from "../../common/process-types.js";
import type { Context } from "../../procedure.js";
import { EXTEND, partiesTo } from "./changes.js";

type Changing = Context<"SOT">;

/** The most that 運送日数 can show. */
const MOST_DAYS = 99;

export function changeAirTransport(context: Changing, before: AirTransport): void {
  const { input, store, refuse, send } = context;
  if (input.processType === CORRECT) refuse("airUncorrectable");
  const after = store.airTransports.update(before, (input.processType === EXTEND ? extend : cancel)(context, before));
  const values = { ...airTransportValues(context, after), processType: input.processType };
  send.changedByAir(partiesTo(context, before, after), values);
}

function extend({ input, today, refuse }: Changing, transport: AirTransport): Partial<AirTransport> {
  const approvalDate = dayOf(transport.approvedAt);
  if (input.plannedEnd <= addDays(approvalDate, transport.periodDays) || input.plannedEnd < today)
    refuse("endNotLater");
  const lengths = Array.from({ length: MOST_DAYS }, (_, index) => index + 1);
  return {
    periodDays: lengths.find((days) => addDays(approvalDate, days) === input.plannedEnd) ?? refuse("periodTooLong"),
  };
}

function cancel(context: Changing, transport: AirTransport): Partial<AirTransport> {
  const { store, refuse } = context;
  for (const carried of transport.awbs) {
    const awb = awbOn(transport, carried);
    const isOnTheRoad = store.airMarks.find({ ...awb, mark: "onTheRoad" })?.area === transport.origin;
    const isFromSea = kindOf(transport) === "seaToAir";
    if (isOnTheRoad || (isFromSea && isSwitchConfirmed(context, awb))) refuse("cargoHasLeft");
    store.airStock.add(awb, transport.origin, { declared: -Number(carried.packages) });
    if (isFromSea) store.airMarks.remove({ ...awb, mark: "declaredFromSea" });
  }
  return { status: "cancelled" };
}
