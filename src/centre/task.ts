import type { InputHeader } from "../generated/layouts.js";
import type { Procedure } from "../procedures/procedure.js";
import type { Store } from "../store/store.js";
import type { ScheduledTask } from "../store/tasks.js";
import { readBody } from "../wire/body.js";
import { readInputHeader, SYSTEM_IDENTIFIERS } from "../wire/header.js";
import { systemFinding } from "./admission.js";
import { type Answer, type Envelope, refusal, systemRefusal } from "./answer.js";
import { Refusal } from "./refusal.js";
import { runModule } from "./run.js";

/** A task runs as if its user had sent its procedure, so its outputs are addressed from a header of its own. */
export function envelopeOfTask(
  parts: Omit<Envelope, "header">,
  { procedure, user }: Pick<ScheduledTask, "procedure" | "user">,
): Envelope {
  const system = SYSTEM_IDENTIFIERS[parts.layouts.procedure(procedure)?.system ?? "common"];
  const header: InputHeader = { ...readInputHeader(parts.layouts, ""), procedure, user, system };
  return { ...parts, header, isTask: true };
}

/** Nobody is waiting, so a task that succeeds has no notice. One that is refused has its procedure's. */
export function runTask(
  envelope: Envelope,
  store: Store,
  procedure: Procedure | undefined,
  task: ScheduledTask,
): Answer {
  const { layouts, registry } = envelope;
  const [layout, handler] = [layouts.procedure(task.procedure), procedure?.tasks[task.task]];
  if (!layout || !handler) throw new Error(`${task.procedure} has no task "${task.task}"`);
  const sender = registry.users.get(task.user);
  if (!sender)
    return systemRefusal(envelope, systemFinding(layouts, "userUnknown", registry.remedy("users", task.user)));

  try {
    const input = readBody(layout.nodes, []);
    return runModule(envelope, store, { layout, sender }, input, (context) => void handler(context, task.reference));
  } catch (error) {
    if (error instanceof Refusal) return refusal(envelope, layout.refusal, error.findings, task.reference);
    throw error;
  }
}
