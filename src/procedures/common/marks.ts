import type { Mark } from "../../store/common/marks.js";
import type { Checking, Services } from "../procedure.js";

/** Refuses with the rule that has the name of the first of these marks which the B/L or container has. */
export function checkUnmarked<const Name extends Mark>(
  { store, refuse }: Checking<NoInfer<Name>>,
  number: string,
  marks: readonly Name[],
  index?: number,
): void {
  const placed = store.marks.on(number);
  const found = marks.find((name) => placed.some(({ mark }) => mark === name));
  if (found) refuse(found, index);
}

export function placeMark({ store, sender, now }: Services, number: string, mark: Mark, reference = ""): void {
  store.marks.save({ number, mark, placedAt: now, placedBy: sender.code, reference });
}

/** The permits and approvals by which cargo leaves ordinary bond. */
export const RELEASING_MARKS = [
  "importPermit",
  "storageApproval",
  "transferApproval",
  "integratedApproval",
  "exhibitionApproval",
  "releaseBeforePermit",
  "unaccompaniedPermit",
  "storesLoading",
  "reshipmentPermit",
  "lossReported",
  "destruction",
  "seizedOnSite",
  "seizedByCustoms",
  "otherRemoval",
] as const satisfies readonly Mark[];

/** What keeps cargo where it is, whatever would let it go. */
export const DETAINING_MARKS = [
  "onHold",
  "accident",
  "correctionPending",
  "manualHandling",
  "switchedToAir",
] as const satisfies readonly Mark[];
