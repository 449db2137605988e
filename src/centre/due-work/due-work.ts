import type { OfficerMessage } from "../../store/centre/officer-messages.js";
import type { ScriptedOutput } from "../../store/centre/stubs.js";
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

const BY_CLOCK = { origin: CLOCK_ORIGIN, via: "spool", message: "" } as const;

/** Runs the tasks, the officer's messages and the stubs' outputs that are due, the earliest first, each in a transaction. */
export function runDueWork(workings: Workings, now: Stamp): Exchange[] {
  const exchanges: Exchange[] = [];
  for (let work = nextDue(workings, now); work; work = nextDue(workings, now)) {
    exchanges.push(...workings.store.transaction(work));
  }
  return exchanges;
}

function nextDue(workings: Workings, now: Stamp): (() => Exchange[]) | undefined {
  const { tasks, officerMessages, scriptedOutputs } = workings.store;
  const [task, message, output] = [tasks.nextDue(now), officerMessages.nextDue(now), scriptedOutputs.nextDue(now)];
  if (!task && !message && !output) return undefined;
  const [first] = [task, message, output].flatMap((work) => work?.dueAt ?? []).sort();
  if (task && task.dueAt === first) return () => [runForClock(workings, task)];
  if (message && message.dueAt === first) return () => sendForOfficer(workings, message);
  return output && (() => [sendForStub(workings, output)]);
}

function sendForStub(workings: Workings, output: ScriptedOutput): Exchange {
  const { recipient, outputCode, destination, bytes, dueAt } = output;
  workings.store.scriptedOutputs.remove(output);
  const answer = {
    scripted: true,
    accepted: true,
    findings: [],
    outputs: [{ recipient, outputCode, destination, bytes }],
  };
  return recordExchange(workings, envelopeOfTask(workings, output, dueAt), answer, BY_CLOCK);
}

function runForClock(workings: Workings, task: ScheduledTask): Exchange {
  const { envelope, answer } = runTask(workings, task, task.dueAt);
  return recordExchange(workings, envelope, answer, BY_CLOCK);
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
