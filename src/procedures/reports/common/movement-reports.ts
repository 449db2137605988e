import type { Blocks } from "../../../generated/layouts.js";
import type { Movement } from "../../../store/common/movements.js";
import { type Day, dayOf, timeOf } from "../../../time/stamp.js";
import type { Draft } from "../../procedure.js";
import type { Compile, Reading } from "./report.js";

type Row = Draft<Blocks["movementRow"]>;

export const importMovements: Compile = (context, day) => ({ rows: movements(context, day, "import") });
export const exportMovements: Compile = (context, day) => ({ rows: movements(context, day, "export") });

/** Temporarily landed cargo counts as import cargo. */
function movements(context: Reading, day: Day, trade: "import" | "export"): Row[] {
  const { sender, store, registry } = context;
  return [...registry.bondedAreas.values()]
    .filter(({ manager }) => manager === sender.code)
    .flatMap(({ code }) => store.movements.recordedOn(code, day))
    .filter((movement) => (store.cargo.get(movement).kind === "export") === (trade === "export"))
    .map((movement) => rowOf(context, movement));
}

function rowOf(context: Reading, movement: Movement): Row {
  return {
    bondedArea: movement.area,
    movementDate: dayOf(movement.movedAt),
    movementTime: timeOf(movement.movedAt),
    approvals: approvalsOf(context, movement),
    ...movement,
    direction: movement.direction === "in" ? "I" : "O",
  };
}

/** Cargo from outside the system made its first carry-in under paper approvals. */
function approvalsOf({ store }: Reading, movement: Movement): readonly string[] {
  const arrival = store.outsideArrivals.find(movement);
  if (arrival && store.movements.isFirstOfBill(movement)) return arrival.approvals;
  return movement.transportNumber ? [movement.transportNumber] : [];
}
