import type { Transport } from "../../../store/transport/transports.js";
import { dayOf } from "../../../time/stamp.js";
import { CANCEL } from "../../common/process-types.js";
import type { Context } from "../../procedure.js";
import { periodOf, transportValues } from "../common/approval.js";
import { checkNotSetOut, releaseCargo } from "../common/cancellation.js";
import {
  checkValues,
  DURING_DECLARATION,
  FOR_LANDED_CARGO,
  FROM_SHIPSIDE,
  needsApproval,
  SPECIFIED,
} from "../common/declaration-checks.js";
import { isPlace } from "../common/places.js";
import { EXTEND, partiesTo } from "./changes.js";

type Changing = Context<"SOT">;

const WITH_VALUE = "KR";
const CHANGES: Readonly<Record<string, typeof correct>> = { [CANCEL]: cancel, [EXTEND]: extend };

export function changeSeaTransport(context: Changing, before: Transport): void {
  const { input, store, send } = context;
  const change = CHANGES[input.processType] ?? correct;
  const after = store.transports.update(before, change(context, before));
  send.changed(partiesTo(context, before, after), {
    ...transportValues(context, after),
    processType: input.processType,
  });
}

function cancel(context: Changing, transport: Transport): Partial<Transport> {
  checkNotSetOut(context, transport);
  releaseCargo(context, transport);
  return { status: "cancelled" };
}

function extend({ input, today, refuse }: Changing, { periodEnd, entered }: Transport): Partial<Transport> {
  const { plannedEnd } = input;
  if (plannedEnd <= periodEnd || plannedEnd < today) refuse("endNotLater");
  return { periodEnd: plannedEnd, entered: { ...entered, plannedEnd } };
}

/** What is left blank stays as it was. */
function correct(context: Changing, transport: Transport): Partial<Transport> {
  const { input, today, refuse, pick } = context;
  checkNotSetOut(context, transport);
  const bills = keptBills(context, transport);
  const filled = Object.entries(input).filter(([, value]) => value);
  const entered = pick("transportDeclaration", { ...transport.entered, ...Object.fromEntries(filled), bills });
  const { origin, destination, transportKind } = entered;
  if (!needsApproval(entered) && entered.purpose === DURING_DECLARATION) refuse("purposeBarred");
  if (input.plannedEnd && (input.plannedEnd < today || input.plannedEnd < entered.plannedStart))
    refuse("endsBeforeStart");
  if (!isPlace(context, destination) || destination === origin) refuse("destinationUnsuited");
  if (familyOf(transportKind) !== familyOf(transport.transportKind)) refuse("kindUnchangeable");
  if (transportKind === WITH_VALUE && input.transportKind && bills.some(({ value }) => !value)) refuse("valueNeeded");
  if (transport.blanketApproval && destination !== transport.destination) refuse("destinationOfBlanket");

  const period = transport.approvedAt ? periodOf(entered, dayOf(transport.approvedAt)) : {};
  return { destination, transportKind, entered, ...period };
}

/** The B/Ls that are sent stay, with their new values. The others leave the transport. */
function keptBills(context: Changing, transport: Transport): Transport["entered"]["bills"] {
  const { input, store, refuse } = context;
  const { bills } = transport.entered;
  if (input.bills.length === 0) return bills;
  const kept = input.bills.map((sent, index) => {
    const declared = bills.find(({ billNumber }) => billNumber === sent.billNumber) ?? refuse("billNotDeclared", index);
    return sent.value ? sent : declared;
  });
  checkValues(context, input.bills);
  const dropped = bills.filter((bill) => !kept.some(({ billNumber }) => billNumber === bill.billNumber));
  releaseCargo(context, transport, dropped);
  for (const bill of dropped) store.transportCargo.remove({ ...transport, ...bill });
  return kept;
}

/** Kinds of one family have the same checks and the same way to approval. */
function familyOf(transportKind: string): string {
  if (FOR_LANDED_CARGO.includes(transportKind)) return "landed";
  return ["", SPECIFIED, FROM_SHIPSIDE].includes(transportKind) ? transportKind : "general";
}
