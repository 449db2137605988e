import type { OfficerMessage } from "../../store/centre/officer-messages.js";
import type { ScheduledTask } from "../../store/centre/tasks.js";
import type { Stamp } from "../../time/stamp.js";
import { systemFinding } from "../admission.js";
import { systemRefusal } from "../answer.js";
import { CLOCK_ORIGIN, type Exchange, OFFICER_ORIGIN, recordExchange } from "../exchange.js";
import { answerMessage } from "../message.js";
import { fitting, Misfit } from "../misfit.js";
import type { Workings } from "../workings.js";
import { officerFrames } from "./officer.js";
import { envelopeOfTask, runTask } from "./task.js";

/** Runs the tasks and the officer's messages that are due, the earliest first, each in a transaction. */
export function runDueWork(workings: Workings, now: Stamp): Exchange[] {
  const exchanges: Exchange[] = [];
  for (let work = nextDue(workings, now); work; work = nextDue(workings, now)) {
    exchanges.push(...workings.store.transaction(work));
  }
  return exchanges;
}

function nextDue(workings: Workings, now: Stamp): (() => Exchange[]) | undefined {
  const { tasks, officerMessages } = workings.store;
  const [task, message] = [tasks.nextDue(now), officerMessages.nextDue(now)];
  if (message && (!task || message.dueAt < task.dueAt)) return () => sendForOfficer(workings, message);
  return task && (() => [runForClock(workings, task)]);
}

function runForClock(workings: Workings, task: ScheduledTask): Exchange {
  const { envelope, answer } = runTask(workings, task, task.dueAt);
  return recordExchange(workings, envelope, answer, { origin: CLOCK_ORIGIN, via: "spool", message: "" });
}

function sendForOfficer(workings: Workings, message: OfficerMessage): Exchange[] {
  const { layouts, store } = workings;
  const arrival = { origin: OFFICER_ORIGIN, via: "spool" } as const;
  store.officerMessages.remove(message);
  try {
    const frames = fitting(layouts, message.procedure, () => officerFrames(workings, message));
    return frames.map((frame) => answerMessage(workings, frame, arrival, message.dueAt));
  } catch (error) {
    if (!(error instanceof Misfit)) throw error;
    const envelope = envelopeOfTask(workings, message, message.dueAt);
    const answer = systemRefusal(envelope, systemFinding(layouts, "centreFailed", error.message));
    return [recordExchange(workings, envelope, answer, { ...arrival, message: "" })];
  }
}
