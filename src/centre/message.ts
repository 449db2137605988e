import type { Fault } from "../store/centre/faults.js";
import type { Stamp } from "../time/stamp.js";
import type { Frame } from "../wire/frames/frame.js";
import { bodyText, readInputHeader } from "../wire/header.js";
import { admit, identify } from "./admission.js";
import { type Answer, systemRefusal } from "./answer.js";
import { findingOfFault } from "./control/faults.js";
import { withoutPasswords } from "./credentials.js";
import { runTask } from "./due-work/task.js";
import { type Arrival, type Exchange, GIVEN_ORIGIN, OFFICER_ORIGIN, recordExchange } from "./exchange.js";
import { guarded } from "./guard.js";
import { referencesOfRefused } from "./references.js";
import { runProcedure } from "./run.js";
import { chooseStub } from "./stubs/choose.js";
import { scriptedAnswer } from "./stubs/scripted-answer.js";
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
    const identity = identify(envelope, frame, strict);
    if (!("sender" in identity)) return systemRefusal(envelope, identity);
    const admission = admit(envelope, identity.sender, procedures);
    // Faults and stubs are for the client under test.
    const isClient = origin !== OFFICER_ORIGIN && origin !== GIVEN_ORIGIN;
    const stub = isClient ? chooseStub(workings, envelope, frame) : undefined;
    const { user, procedure } = envelope.header;
    if (isClient && (stub || "layout" in admission)) fault = store.faults.take(user, procedure);
    const injected = findingOfFault(layouts, fault);
    if (injected) return systemRefusal(envelope, injected);
    if (stub) return scriptedAnswer(workings, envelope, stub);
    return "code" in admission ? systemRefusal(envelope, admission) : runProcedure(envelope, store, admission, frame);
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
  for (let task = tasks.nextDue(now); task; task = tasks.nextDue(now)) {
    const { answer: result } = runTask(workings, task, now);
    const unit = task.reference;
    // A task that is refused leaves the message accepted, as a unit does.
    started.push(result.accepted ? result : { ...result, findings: result.findings.map((one) => ({ ...one, unit })) });
  }
  if (started.length === 0) return answer;

  const all = [answer, ...started];
  return {
    ...answer,
    findings: [
      ...answer.findings,
      ...started.flatMap(({ findings }) => findings.filter(({ unit }) => unit !== undefined)),
    ],
    outputs: all.flatMap(({ outputs }) => outputs),
    references: all.flatMap(({ references = [] }) => references),
    notes: all.flatMap(({ notes = [] }) => notes),
    crash: all.find(({ crash }) => crash)?.crash,
  };
}
