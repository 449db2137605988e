import { isCsv, toCsv } from "../../wire/csv.js";
import { readFrames } from "../../wire/frames/read-frames.js";
import { readOutputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import type { StubOutput } from "./schema.js";

/** The result code with which a notice's subject starts. It is written afresh. */
const LEADING_RESULT = /^\w{5}-.{4}-\d{4} ?/;

/** The outputs in a file that the centre sent. There are none if it holds anything else. */
export function recordedOutputs(layouts: Layouts, bytes: Buffer): StubOutput[] {
  const frames = readFrames(layouts, bytes);
  if (frames.some(({ direction, defect }) => direction !== "output" || defect)) return [];
  return frames.map(({ header, layout, body }) => {
    const { outputCode, subject, class: messageClass } = readOutputHeader(layouts, header);
    return {
      code: outputCode,
      class: (messageClass || undefined) as StubOutput["class"],
      subject: messageClass === "R" ? subject.replace(LEADING_RESULT, "") : subject,
      recorded: isCsv(layout) ? toCsv(layout, [...body]) : body,
    };
  });
}
