import type { CollectionNotice } from "../../../store/gates/collection-notices.js";
import type { Checking, Services } from "../../procedure.js";

/** The notice for a B/L of import cargo, if there is one. Only its sender may touch it. */
export function ownCollectionNotice(
  { sender, store, refuse }: Checking<"collectedCargoUnknown" | "otherNotifier">,
  billNumber: string,
): CollectionNotice | undefined {
  const cargo = store.cargo.find({ billNumber });
  const hasEnded = cargo?.deleted && !store.marks.has(billNumber, "splitParent");
  if (cargo?.kind !== "import" || hasEnded) refuse("collectedCargoUnknown");
  const notice = store.collectionNotices.find({ billNumber });
  if (notice && notice.notifier !== sender.code) refuse("otherNotifier");
  return notice;
}

/** The containers that hold a B/L, or any child that has been split off it. */
export function containersToCollect(context: Services, billNumber: string): string[] {
  const { store } = context;
  const ofChildren = store.splitChildren
    .ofParent(billNumber)
    .flatMap((child) => containersToCollect(context, child.billNumber));
  return [...new Set([...store.stowage.containersHolding(billNumber), ...ofChildren])].sort();
}

/** Who manages the area that holds a container. */
export function holderOf({ store, registry }: Services, containerNumber: string): string | undefined {
  return registry.bondedAreas.get(store.containers.get({ containerNumber }).storedAt)?.manager;
}
