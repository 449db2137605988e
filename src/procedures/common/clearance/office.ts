import type { CustomsOffice } from "../../../registry/schema.js";
import type { Task } from "../../../store/centre/tasks.js";
import type { Declaration } from "../../../store/common/declarations.js";
import { nextOpening } from "../../../time/calendar.js";
import type { Stamp } from "../../../time/stamp.js";
import type { Checking, Services } from "../../procedure.js";
import { NO_OFFICE } from "../customs.js";
import { isOfficeAtWork } from "../office-hours.js";

type Addressed = Pick<Declaration, "customsOffice" | "bondedArea">;

/** The office that a declaration names, or else the one over its bonded area. */
export function officeOf({ registry }: Services, { customsOffice, bondedArea }: Addressed): CustomsOffice {
  const office = registry.customsOffices.get(customsOffice) ?? registry.officeOverArea(bondedArea);
  const [first] = registry.customsOffices.values();
  return office ?? first ?? NO_OFFICE;
}

export function checkDecidingOffice(context: Checking<"notDecidingOffice">, declaration: Declaration): void {
  if (officeOf(context, declaration).user !== context.sender.code) context.refuse("notDecidingOffice");
}

/** Leaves a task for the next opening of the declaration's office, which it gives. */
export function leaveForOpening(context: Services, declaration: Declaration, task: Task): Stamp {
  const dueAt = nextOpening(officeOf(context, declaration), context.now);
  context.store.tasks.schedule({ ...task, user: declaration.declarant, dueAt });
  return dueAt;
}

/** Whether the office is open, or at work by the declarant's request. If not, the task is left for its opening. */
export function worksNowOrLater(context: Services, declaration: Declaration, task: Task): boolean {
  const declarant = context.registry.users.get(declaration.declarant) ?? context.sender;
  if (isOfficeAtWork({ ...context, sender: declarant }, officeOf(context, declaration), "clearance")) return true;
  leaveForOpening(context, declaration, task);
  return false;
}
