import type { Checking } from "../../procedure.js";
import { checkLoadingPort } from "./bookings.js";

/** A line of a booking or of a pick-up order, or one container. */
export interface Equipment {
  readonly containerSize: string;
  readonly containerType: string;
}

export type SpaceRule = "loadingPortAbroad" | "equipmentRepeated";

export const sizeAndTypeOf = ({ containerSize, containerType }: Equipment): string => containerSize + containerType;

export function checkKindsDiffer({ refuse }: Checking<"equipmentRepeated">, equipment: readonly Equipment[]): void {
  const repeated = equipment.map(sizeAndTypeOf).findIndex((kind, index, kinds) => kinds.indexOf(kind) < index);
  if (repeated >= 0) refuse("equipmentRepeated", repeated);
}

export function checkSpace(
  context: Checking<SpaceRule>,
  { loadingPort, equipment }: { loadingPort: string; equipment: readonly Equipment[] },
): void {
  checkLoadingPort(context, loadingPort);
  checkKindsDiffer(context, equipment);
}

/** Whether two lists have the same lines in some respect, in any order. */
export function agreeIn<Line>(respect: (line: Line) => string, one: readonly Line[], other: readonly Line[]): boolean {
  return one.map(respect).sort().join() === other.map(respect).sort().join();
}
