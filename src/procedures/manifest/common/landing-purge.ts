import type { Task } from "../../../store/centre/tasks.js";
import { lastCountedDay } from "../../../time/calendar.js";
import { addDays, dayOf, type Stamp } from "../../../time/stamp.js";
import type { Services } from "../../procedure.js";

/** The day of CCL is the first. */
const DAYS_TO_NAME_NEXT_PORT = 2;

export const purgeOf = (billNumber: string): Task => ({ procedure: "CCL", task: "purge", reference: billNumber });

/** Temporarily landed cargo that has no next port by then is removed. */
export function schedulePurge({ sender, store }: Services, billNumber: string, confirmedAt: Stamp): void {
  const lastDay = lastCountedDay(dayOf(confirmedAt), DAYS_TO_NAME_NEXT_PORT);
  store.tasks.schedule({ ...purgeOf(billNumber), user: sender.code, dueAt: `${addDays(lastDay, 1)}0000` });
}
