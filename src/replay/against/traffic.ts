import { readUserFile } from "../../files/text-file.js";
import type { OutputHeader } from "../../generated/layouts.js";
import { parseStamp, type Stamp } from "../../time/stamp.js";
import type { Frame } from "../../wire/frames/frame.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { readInputHeader, readOutputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { carriesResult } from "../../wire/results.js";
import { filesBelow } from "../folders.js";

export interface Logged {
  readonly file: string;
  readonly frame: Frame;
  /** Whether its file holds nothing else, so that a stub can name the file. */
  readonly isAlone: boolean;
}

export interface LoggedOutput extends Logged {
  readonly header: OutputHeader;
}

/** An input, with what the real centre sent back at once. The one that carries the result comes first. */
export interface Conversation {
  readonly input: Logged;
  readonly answers: readonly LoggedOutput[];
  /** When it was answered, or else when the input before it was. */
  readonly time: Stamp | undefined;
}

export interface Traffic {
  /** In the order in which the centre took them. */
  readonly conversations: readonly Conversation[];
  readonly unpairedOutputs: number;
  readonly otherFiles: readonly string[];
}

const LATER_OR_TO_OTHERS = ["Z", "C", "K"];

export function readTraffic(layouts: Layouts, folder: string): Traffic {
  const files = filesBelow(folder).map((file) => ({
    file,
    frames: readFrames(layouts, readUserFile(file)),
  }));
  const logged = files.flatMap(({ file, frames }) => frames.map((frame) => ({ file, frame, isAlone: !frames[1] })));
  const outputs = logged
    .filter(({ frame }) => frame.direction === "output")
    .map((one) => ({ ...one, header: readOutputHeader(layouts, one.frame.header) }))
    .sort((one, other) => one.header.receivedAt.localeCompare(other.header.receivedAt));
  const answersByTags = groupAnswers(outputs.filter(({ header }) => !LATER_OR_TO_OTHERS.includes(header.destination)));

  let time: Stamp | undefined;
  const conversations = logged
    .filter(({ frame }) => frame.direction === "input")
    .map((input): Conversation => {
      const answers = answersByTags.get(tagsOf(readInputHeader(layouts, input.frame.header)))?.shift() ?? [];
      time = parseStamp(answers[0]?.header.receivedAt ?? "") ?? time;
      return { input, answers, time };
    })
    .sort((one, other) => (one.time ?? "").localeCompare(other.time ?? ""));
  const paired = conversations.reduce((sum, { answers }) => sum + answers.length, 0);
  const otherFiles = files.filter(({ frames }) => frames.length === 0).map(({ file }) => file);
  return { conversations, unpairedOutputs: outputs.length - paired, otherFiles };
}

function tagsOf(header: Pick<OutputHeader, "user" | "procedure" | "messageTag" | "inputId">): string {
  return JSON.stringify([header.user, header.procedure, header.messageTag, header.inputId]);
}

/** Tags may be blank or used again, so each set of them has a queue of answers, each led by the one with the result. */
function groupAnswers(outputs: readonly LoggedOutput[]): Map<string, LoggedOutput[][]> {
  const leads = ({ header }: LoggedOutput): boolean => carriesResult(header.class) && Number(header.division) <= 1;
  const queues = new Map<string, LoggedOutput[][]>();
  for (const lead of outputs.filter(leads)) {
    const tags = tagsOf(lead.header);
    queues.set(tags, [...(queues.get(tags) ?? []), [lead]]);
  }
  for (const output of outputs.filter((one) => !leads(one))) {
    const queue = queues.get(tagsOf(output.header)) ?? [];
    const { receivedAt, outputCode } = output.header;
    const sameMinute = queue.filter(([lead]) => lead?.header.receivedAt === receivedAt);
    const lacking = sameMinute.find((group) => group.every(({ header }) => header.outputCode !== outputCode));
    const earlier = queue.findLast(([lead]) => (lead?.header.receivedAt ?? "") <= receivedAt);
    (lacking ?? earlier)?.push(output);
  }
  return queues;
}
