import { MAX_BILLS_PER_CONTAINER } from "../common/containers.js";
import { defineProcedure } from "../procedure.js";
import { changeableVanning } from "./common/vanned-container.js";
import { announceChange, takeLot } from "./common/vanning.js";
import { arriveIfComplete } from "./common/yard-arrival.js";

const ADDED = "2";

export const addToVanning = defineProcedure("VAA", (context) => {
  const { input, now, store, refuse } = context;
  const { containerNumber, vanningPlace, storedAt, boundFor } = changeableVanning(context);
  const room = MAX_BILLS_PER_CONTAINER - store.stowage.billsIn(containerNumber).length;
  if (input.cargo.length > room) refuse("tooManyLots", room);

  for (const [index, { exportNumber: billNumber }] of input.cargo.entries()) {
    takeLot(context, { bondedArea: vanningPlace, destination: storedAt || boundFor }, billNumber, index);
    store.stowage.save({ billNumber, containerNumber, unpacked: false });
    if (storedAt) arriveIfComplete(context, billNumber, { area: storedAt, at: now });
  }
  store.containers.update({ containerNumber }, { updatedAt: now });
  announceChange(context, containerNumber, { processType: ADDED });
});
