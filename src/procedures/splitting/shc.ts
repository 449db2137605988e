import { type Handling, SPLIT_KINDS } from "../../store/splitting/handlings.js";
import { isSameCall } from "../common/ports.js";
import { haveSameQuantities } from "../common/quantities.js";
import { undoMerging } from "../export/common/merging.js";
import { type Context, defineProcedure } from "../procedure.js";
import { managerOf } from "../transport/common/places.js";
import { checkNotEnded } from "../transport/common/transportable-cargo.js";
import { checkNothingSince, findOwnHandling, removableChildren, revive } from "./common/cancellation.js";
import { liesWhollyAt, redescribe } from "./common/handled-lots.js";
import { descriptionOf } from "./common/splitting.js";

type Cancelling = Context<"SHC">;

export const cancelHandling = defineProcedure("SHC", (context) => {
  const { sender, now, store, refuse, send } = context;
  const handling = findOwnHandling(context);
  if (handling.cancelledAt) refuse("cancelledAlready");
  if (SPLIT_KINDS.some((kind) => kind === handling.kind)) refuse("splitOfRecord");
  const merged = handling.kind === "merging" && undoMerging(context, handling);
  const children = merged ? [merged] : removableChildren(context, handling);

  const undo = handling.kind === "sorting" ? undoSorting : undoChange;
  const area = merged ? merged.area : undo(context, handling);
  for (const child of children) store.cargo.remove(child);
  const parts = children.map(({ billNumber }) => ({ billNumber }));
  send.handlingCancelled([sender.code, managerOf(context, area)], { ...handling, bondedArea: area, parts });
  return store.handlings.update(handling, { cancelledAt: now });
});

/** The cargo goes back into those of its containers that have stayed. Gives its area. */
function undoSorting(context: Cancelling, handling: Handling): string {
  const { store, refuse } = context;
  const parent = store.cargo.find(handling) ?? refuse("billUnknown");
  const stayed = (handling.before.handled?.containerNumbers ?? []).filter((containerNumber) => {
    const container = store.containers.get({ containerNumber });
    return container.storedAt === parent.storedAt && !container.deleted && isSameCall(container, parent);
  });
  revive(context, parent, stayed);
  return parent.storedAt;
}

/** A repacking or a take-out has changed a record that lives on. Gives its area. */
function undoChange(context: Cancelling, { billNumber, before }: Handling): string {
  const { store, refuse } = context;
  const cargo = checkNotEnded(context, billNumber);
  const { area, customsProcedures, was, became } = before.handled ?? refuse("changedSince");
  if (!liesWhollyAt(context, cargo, area) || store.marks.has(billNumber, "transportDeclared"))
    refuse("handledCargoMoving");
  checkNothingSince(context, billNumber, customsProcedures);
  const current = descriptionOf(context, cargo);
  const isRedescribed = (["goods", "marks", "specialCargo"] as const).some((key) => current[key] !== became[key]);
  if (isRedescribed || !haveSameQuantities(current, became)) refuse("changedSince");

  const { goods, marks, ...columns } = was;
  redescribe(context, cargo, { ...columns, text: { ...cargo.text, goods, marks } });
  return area;
}
