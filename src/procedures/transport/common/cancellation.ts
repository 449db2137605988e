import type { Transport } from "../../../store/transport/transports.js";
import { returnToArea } from "../../common/movements.js";
import { takesPart } from "../../common/storage-places.js";
import type { Checking, Services } from "../../procedure.js";

/** A transport can be changed or cancelled only while none of its cargo has set out. */
export function checkNotSetOut(context: Checking<"cargoHasLeft">, transport: Transport): void {
  const hasSetOut = (bill: { readonly billNumber: string }): boolean => isUnderWay(context, transport, bill.billNumber);
  if (transport.status !== "underExamination" && transport.entered.bills.some(hasSetOut))
    context.refuse("cargoHasLeft");
}

function isUnderWay(context: Services, { transportNumber, origin }: Transport, billNumber: string): boolean {
  const { store } = context;
  const { carriedOutAt, arrivedAt } = store.transportCargo.get({ transportNumber, billNumber });
  // Outside the system the approval itself counts as the carry-out, so only an arrival shows that the cargo has gone.
  const places = takesPart(context, origin) ? [origin] : [origin, ""];
  const containers = store.stowage.containersHolding(billNumber);
  return (
    Boolean(arrivedAt || (carriedOutAt && takesPart(context, origin))) ||
    containers.some((containerNumber) => !places.includes(store.containers.get({ containerNumber }).storedAt)) ||
    store.handlings
      .ofBill(billNumber)
      .some(({ before, cancelledAt }) => !cancelledAt && before.earlyArrival?.transportNumber === transportNumber)
  );
}

/** Frees B/Ls of a transport that has not set out, and takes back a carry-out that its approval stood for. */
export function releaseCargo(
  context: Services,
  { transportNumber, origin, entered }: Transport,
  bills = entered.bills,
): void {
  const { store, registry } = context;
  for (const { billNumber } of bills) {
    const key = { transportNumber, billNumber };
    const isOut = store.transportCargo.get(key).carriedOutAt && store.cargo.find(key)?.storedAt === "";
    if (isOut && registry.bondedAreas.has(origin)) returnToArea(context, billNumber, origin);
    store.transportCargo.update(key, { carriedOutAt: "" });
    store.marks.remove({ number: billNumber, mark: "transportDeclared" });
  }
}
