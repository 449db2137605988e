import type { Blocks } from "../../../generated/layouts.js";
import { FULL, warnOfCheckDigit } from "../../common/containers.js";
import { checkUnmarked } from "../../common/marks.js";
import { leaveArea } from "../../common/movements.js";
import { isYard } from "../../common/operators.js";
import { accessTo } from "../../common/storage-places.js";
import type { Context } from "../../procedure.js";
import { standingExportCargo } from "./export-cargo.js";

type Vanning = Context<"VAN" | "VAE" | "VAH">;

/** Packs every lot into every container, one side being a single one, and sends the containers off to the yard. */
export function van(
  context: Vanning,
  containers: readonly Blocks["vannedContainer"][],
  lots: readonly { readonly exportNumber: string }[],
): void {
  const { input, procedure, now, store, refuse, send } = context;
  if (!accessTo(context, input.bondedArea)) refuse("notOfVanningPlace");
  const yard = destinationYard(context);
  const cargo = lots.map(({ exportNumber }, index) => takeLot(context, exportNumber, index));

  for (const [index, container] of containers.entries()) {
    const { containerNumber } = container;
    const record = store.containers.find(container);
    if (record && !record.deleted) refuse("vannedContainerInUse", index);
    warnOfCheckDigit(context, containerNumber, index);
    const state = { kind: "export", emptyOrFull: FULL, boundFor: input.destination } as const;
    store.containers.renew({ origin: procedure, updatedAt: now, ...container, ...state });
    for (const lot of cargo) store.stowage.save({ billNumber: lot.exportNumber, containerNumber, unpacked: false });
    send.vanning(yard, { ...input, ...container, cargo });
  }
}

export function destinationYard(context: Vanning): string {
  const manager = context.registry.bondedAreas.get(context.input.destination)?.manager ?? "";
  return isYard(context, manager) ? manager : context.refuse("destinationNotYard");
}

function takeLot(context: Vanning, exportNumber: string, index: number): { exportNumber: string; goods: string } {
  const { input, store, refuse } = context;
  const { storedAt, text } = standingExportCargo(context, exportNumber, index);
  const isLoose = store.stowage.containersHolding(exportNumber).length === 0;
  if (storedAt !== input.bondedArea || !isLoose) refuse("exportCargoElsewhere", index);
  checkUnmarked(context, exportNumber, ["onHold", "switchedToAir"], index);
  leaveArea(context, exportNumber);
  return { exportNumber, goods: text.goods ?? "" };
}
