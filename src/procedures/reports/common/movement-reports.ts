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
    .filter(({ kind }) => (kind === "export") === (trade === "export"))
    .map(rowOf);
}

function rowOf(movement: Movement): Row {
  return {
    bondedArea: movement.area,
    movementDate: dayOf(movement.movedAt),
    movementTime: timeOf(movement.movedAt),
    approvals: groundsOf(movement),
    ...movement,
    direction: movement.direction === "in" ? "I" : "O",
  };
}

/** The transport or the permit under which the cargo moved, or else the approvals that were on paper. */
function groundsOf({ transportNumber, permitNumber, paperApprovals }: Movement): readonly string[] {
  const number = transportNumber || permitNumber;
  return number ? [number] : paperApprovals;
}
