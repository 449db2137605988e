import type { Movement } from "../../../store/common/movements.js";
import type { Services } from "../../procedure.js";

type Restated = Partial<Pick<Movement, "packages" | "packageUnit" | "grossWeight" | "weightUnit" | "movedAt">>;

function movementsAt({ store }: Services, billNumber: string, area: string): Movement[] {
  return store.movements.ofBill(billNumber).filter((movement) => movement.area === area);
}

/** Forgets a lot's last movement at one area, if it went this way. Its other areas may have had later ones. */
export function undoMovement(
  context: Services,
  billNumber: string,
  area: string,
  direction: Movement["direction"],
): void {
  const last = movementsAt(context, billNumber, area).at(-1);
  if (last?.direction === direction) context.store.movements.remove(last);
}

/** Puts one corrected carry-in, or none, in place of those that brought what now lies in an area. */
export function restateCarryIn(context: Services, billNumber: string, area: string, restated?: Restated): void {
  const { store } = context;
  const movements = movementsAt(context, billNumber, area);
  const carryIns = movements.slice(movements.findLastIndex(({ direction }) => direction === "out") + 1);
  const last = restated && carryIns.pop();
  for (const movement of carryIns) store.movements.remove(movement);
  if (!last) return;
  const { packages, packageUnit, grossWeight, weightUnit, movedAt } = { ...last, ...restated };
  store.movements.update(last, { packages, packageUnit, grossWeight, weightUnit, movedAt });
}
