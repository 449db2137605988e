import type { Task } from "../../../store/centre/tasks.js";
import { addCountedDays } from "../../../time/calendar.js";
import { addDays, dayOf, type Stamp } from "../../../time/stamp.js";
import type { Services } from "../../procedure.js";

const DAYS_TO_NAME_NEXT_PORT = 2;

/** When a loading that CCL confirmed at this time is settled for good. */
export function settledAt(confirmedAt: Stamp): Stamp {
  return `${addDays(addCountedDays(dayOf(confirmedAt), DAYS_TO_NAME_NEXT_PORT), 1)}0000`;
}

export const purgeOf = (billNumber: string): Task => ({ procedure: "CCL", task: "purge", reference: billNumber });

/** Temporarily landed cargo that has no next port by then is removed. */
export function schedulePurge({ sender, store }: Services, billNumber: string, confirmedAt: Stamp): void {
  store.tasks.schedule({ ...purgeOf(billNumber), user: sender.code, dueAt: settledAt(confirmedAt) });
}
