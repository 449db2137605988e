import type { Task } from "../../store/centre/tasks.js";
import type { Transport } from "../../store/transport/transports.js";
import type { Sending, Services } from "../procedure.js";

export const startOf = (reference: string): Task => ({ procedure: "OLC", task: "start", reference });

/** The start of the transport that came with a manifest entry or a house. */
export function transitOf({ billNumber }: { readonly billNumber: string }): Task {
  return { procedure: "OLC", task: "startFromManifest", reference: billNumber };
}

export function removeTransport({ store }: Services, { transportNumber }: Transport): void {
  store.automaticStarts.cancel(startOf(transportNumber));
  store.tasks.cancel(startOf(transportNumber));
  store.transports.remove({ transportNumber });
}

/** Removes the transports that can never start now that a B/L is gone, and gives them. */
export function withdrawWaitingTransports(context: Services, billNumber: string): Transport[] {
  const waiting = context.store.transports.ofBill(billNumber).filter(({ status }) => status === "waiting");
  for (const transport of waiting) removeTransport(context, transport);
  return waiting;
}

/** The same, and tells each declarant. */
export function cancelWaitingTransports(context: Sending<{ startCancelled: "SZZ152" }>, billNumber: string): void {
  for (const { declarant, transportNumber, origin } of withdrawWaitingTransports(context, billNumber)) {
    context.send.startCancelled(declarant, { ...startOf(transportNumber), billNumber, bondedArea: origin });
  }
}
