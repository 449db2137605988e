import type { Blocks } from "../../generated/layouts.js";
import type { Cargo } from "../../store/cargo.js";
import type { Checking, Context } from "../procedure.js";
import { FULL, warnOfCheckDigit } from "../shared/containers.js";
import { checkUnmarked } from "../shared/marks.js";
import { leaveArea } from "../shared/movements.js";
import { isYard } from "../shared/operators.js";
import { accessTo } from "../shared/storage-places.js";

type Vanning = Context<"VAN" | "VAE" | "VAH">;

export function exportCargo(
  { store, refuse }: Checking<"exportCargoUnknown">,
  billNumber: string,
  index?: number,
): Cargo {
  const cargo = store.cargo.find({ billNumber });
  return cargo?.kind === "export" && !cargo.deleted ? cargo : refuse("exportCargoUnknown", index);
}

/** Packs every lot into every container, one side being a single one, and sends the containers off to the yard. */
export function van(
  context: Vanning,
  containers: readonly Blocks["vannedContainer"][],
  lots: readonly { readonly exportNumber: string }[],
): void {
  const { input, procedure, now, store, registry, refuse, send } = context;
  if (!accessTo(context, input.bondedArea)) refuse("notOfVanningPlace");
  const yard = registry.bondedAreas.get(input.destination)?.manager ?? "";
  if (!isYard(context, yard)) refuse("destinationNotYard");
  const cargo = lots.map(({ exportNumber }, index) => takeLot(context, exportNumber, index));

  for (const [index, container] of containers.entries()) {
    const { containerNumber } = container;
    const isInUse = !store.containers.find(container)?.deleted && store.stowage.billsIn(containerNumber).length > 0;
    if (isInUse) refuse("containerHoldsCargo", index);
    warnOfCheckDigit(context, containerNumber, index);
    const state = { kind: "export", emptyOrFull: FULL, boundFor: input.destination } as const;
    store.containers.renew({ origin: procedure, updatedAt: now, ...container, ...state });
    for (const lot of cargo) store.stowage.save({ billNumber: lot.exportNumber, containerNumber, unpacked: false });
    send.vanning(yard, { ...input, ...container, cargo });
  }
}

function takeLot(context: Vanning, exportNumber: string, index: number): { exportNumber: string; goods: string } {
  const { input, store, refuse } = context;
  const { storedAt, text } = exportCargo(context, exportNumber, index);
  const isLoose = store.stowage.containersHolding(exportNumber).length === 0;
  if (storedAt !== input.bondedArea || !isLoose) refuse("exportCargoElsewhere", index);
  checkUnmarked(context, exportNumber, ["onHold"], index);
  leaveArea(context, exportNumber);
  return { exportNumber, goods: text.goods ?? "" };
}
