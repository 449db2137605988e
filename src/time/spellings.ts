import { type Day, dayOf, parseStamp, timeOf } from "./stamp.js";

/** A year-first date, however it is spelt. A spreadsheet's midnight may follow it, but no other time. */
export function parseDay(text: string): Day | undefined {
  const stamp = parseStamp(text);
  return stamp && timeOf(stamp) === "0000" ? dayOf(stamp) : undefined;
}

/** `HHmm` for `9:30`, `09:30:00` or `9時30分`, up to `24:00`. */
export function parseTime(text: string): string | undefined {
  const [, hours, minutes] = /^(\d\d?)[:時]([0-5]\d)(?:分|:00)?$/.exec(text.normalize("NFKC").trim()) ?? [];
  const time = hours && hours.padStart(2, "0") + minutes;
  return time && time <= "2400" ? time : undefined;
}
