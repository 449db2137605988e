import type { Fault } from "../store/centre/faults.js";
import type { Stamp } from "../time/stamp.js";
import type { Frame } from "../wire/frames/frame.js";
import { bodyText, readInputHeader } from "../wire/header.js";
import { admit } from "./admission.js";
import { type Answer, systemRefusal } from "./answer.js";
import { findingOfFault } from "./control/faults.js";
import { withoutPasswords } from "./credentials.js";
import { runTask } from "./due-work/task.js";
import { type Arrival, type Exchange, OFFICER_ORIGIN, recordExchange } from "./exchange.js";
import { guarded } from "./guard.js";
import { referencesOfRefused } from "./references.js";
import { runProcedure } from "./run.js";
import type { Workings } from "./workings.js";

/** Admits a message, runs its procedure and the tasks which that starts, and records it all. */
export function answerMessage(
  workings: Workings,
  frame: Frame,
  { origin, via }: Pick<Arrival, "origin" | "via">,
  now: Stamp,
): Exchange {
  const { layouts, registry, store, procedures, strict } = workings;
  const envelope = { layouts, registry, header: readInputHeader(layouts, frame.header), now };
  let fault: Fault | undefined;
  const answer = guarded(envelope, () => {
    const admission = admit(envelope, frame, procedures, strict);
    if ("code" in admission) return systemRefusal(envelope, admission);
    // Faults are injected for the client under test.
    if (origin !== OFFICER_ORIGIN) fault = store.faults.take(admission.sender.code, admission.layout.code);
    const injected = findingOfFault(layouts, fault);
    return injected ? systemRefusal(envelope, injected) : runProcedure(envelope, store, admission, frame.body);
  });

  const { header, body } = withoutPasswords(layouts, registry, frame, !answer.accepted);
  const arrival = { origin, via, fault, message: bodyText([header, ...body]), line: frame.line };
  const named = answer.accepted
    ? answer
    : { ...answer, references: referencesOfRefused(registry, answer, frame, body) };
  const exchange = recordExchange(workings, envelope, withStartedTasks(workings, named, now), arrival);
  return strict ? exchange : { ...exchange, forgiven: frame.forgiven };
}

/** What a message starts at once is part of its answer. */
function withStartedTasks(workings: Workings, answer: Answer, now: Stamp): Answer {
  const { tasks } = workings.store;
  const started: Answer[] = [];
  for (let task = tasks.nextDue(now); task; task = tasks.nextDue(now))
    started.push(runTask(workings, task, now).answer);
  if (started.length === 0) return answer;

  const all = [answer, ...started];
  return {
    ...answer,
    outputs: all.flatMap(({ outputs }) => outputs),
    references: all.flatMap(({ references = [] }) => references),
    crash: all.find(({ crash }) => crash)?.crash,
  };
}
