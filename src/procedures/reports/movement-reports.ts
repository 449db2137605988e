import type { Blocks } from "../../generated/layouts.js";
import type { Cargo } from "../../store/cargo.js";
import type { Movement } from "../../store/movements.js";
import { type Day, dayOf, timeOf } from "../../time/stamp.js";
import type { Draft } from "../procedure.js";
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
    .flatMap((movement) => {
      const cargo = store.cargo.get(movement);
      return (cargo.kind === "export") === (trade === "export") ? rowOf(context, movement, cargo) : [];
    });
}

function rowOf(context: Reading, movement: Movement, cargo: Cargo): Row {
  return {
    bondedArea: movement.area,
    direction: movement.direction === "in" ? "I" : "O",
    movementDate: dayOf(movement.movedAt),
    movementTime: timeOf(movement.movedAt),
    approvals: approvalsOf(context, movement),
    ...cargo,
  };
}

/** Cargo from outside the system made its first carry-in under paper approvals. */
function approvalsOf({ store }: Reading, movement: Movement): readonly string[] {
  const transports = store.movements.transportsOf(movement);
  if (transports.length > 0 || movement.direction === "out") return transports;
  return store.outsideArrivals.find(movement)?.approvals ?? [];
}
