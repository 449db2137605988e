import { timeOf } from "../../time/stamp.js";
import { defineProcedure } from "../procedure.js";
import { managerOf } from "../transport/common/places.js";
import { markBill } from "./common/marking.js";

export const holdOrReleaseCorrection = defineProcedure("ZCP", (context) => {
  const { input, now, today, store, send } = context;
  const { billNumber, corrector } = input;
  const released = markBill(context, "correctionPending");
  if (corrector) store.marks.update({ number: billNumber, mark: "correctionPending" }, { placedBy: corrector });
  if (!released) return;

  const bondedArea = store.cargo.get(input).storedAt;
  const values = { billNumber, bondedArea, corrector: released.placedBy, releaseDate: today, releaseTime: timeOf(now) };
  const manager = managerOf(context, bondedArea);
  send.correctionReleased(released.placedBy, values);
  if (manager !== released.placedBy) send.releasedForManager(manager, values);
  if (store.outsideArrivals.find(input)?.cancelled) store.cargo.remove(input);
});
