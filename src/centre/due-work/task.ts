import type { InputHeader } from "../../generated/layouts.js";
import type { ScheduledTask } from "../../store/centre/tasks.js";
import type { Stamp } from "../../time/stamp.js";
import { readBody } from "../../wire/body.js";
import { readInputHeader, SYSTEM_IDENTIFIERS } from "../../wire/header.js";
import { businessKey } from "../../wire/output-message.js";
import { systemFinding } from "../admission.js";
import { type Answer, type Envelope, systemRefusal } from "../answer.js";
import { guarded } from "../guard.js";
import { Refusal } from "../refusal.js";
import { refusalBy, runModule } from "../run.js";
import type { Workings } from "../workings.js";

/** A task runs as if its user had sent its procedure, so its outputs are addressed from a header of its own. */
export function envelopeOfTask(
  { layouts, registry }: Workings,
  { procedure, user }: Pick<ScheduledTask, "procedure" | "user">,
  now: Stamp,
): Envelope {
  const system = SYSTEM_IDENTIFIERS[layouts.procedure(procedure)?.system ?? "common"];
  const header: InputHeader = { ...readInputHeader(layouts, ""), procedure, user, system };
  return { layouts, registry, now, header, isTask: true };
}

/** Takes a task off the schedule, and runs it. */
export function runTask(workings: Workings, task: ScheduledTask, now: Stamp): { envelope: Envelope; answer: Answer } {
  workings.store.tasks.remove(task);
  const envelope = envelopeOfTask(workings, task, now);
  return { envelope, answer: guarded(envelope, () => answerTask(workings, envelope, task)) };
}

/**
 * Nobody is waiting, so a task has its procedure's notice only if it is refused, or if the procedure is one that the
 * centre starts by design, as it does 1CE.
 */
function answerTask(
  { layouts, registry, store, procedures }: Workings,
  envelope: Envelope,
  task: ScheduledTask,
): Answer {
  const [layout, handler] = [layouts.procedure(task.procedure), procedures.get(task.procedure)?.tasks[task.task]];
  if (!layout || !handler) throw new Error(`${task.procedure} has no task "${task.task}"`);
  const sender = registry.users.get(task.user);
  if (!sender)
    return systemRefusal(envelope, systemFinding(layouts, "userUnknown", registry.remedy("users", task.user)));

  try {
    const input = readBody(layout.nodes, []);
    return runModule(envelope, store, { layout, sender }, input, (context) => {
      const values = handler(context, task.reference) ?? {};
      const notice = layout.senders.includes("centre") ? layout.notice : undefined;
      return notice && { layout: notice, recipient: sender.code, values, key: businessKey(layout.subject, values) };
    });
  } catch (error) {
    if (error instanceof Refusal) return refusalBy(envelope, layout, error, task.reference);
    throw error;
  }
}
