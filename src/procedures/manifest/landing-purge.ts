import { addCountedDays } from "../../time/calendar.js";
import { addDays, type Day } from "../../time/stamp.js";
import type { Services } from "../procedure.js";

const DAYS_TO_NAME_NEXT_PORT = 2;

/** Temporarily landed cargo that has no next port is removed some days after CCL. */
export function schedulePurge({ sender, store }: Services, billNumber: string, confirmedOn: Day): void {
  const dueAt = `${addDays(addCountedDays(confirmedOn, DAYS_TO_NAME_NEXT_PORT), 1)}0000`;
  store.tasks.schedule({ procedure: "CCL", task: "purge", reference: billNumber, user: sender.code, dueAt });
}
