/** A minute in Japan Standard Time, spelt `yyyyMMddHHmm`. Stamps sort as text. */
export type Stamp = string;
/** A day, spelt `yyyyMMdd` as on the wire. */
export type Day = string;

export const MINUTE_MS = 60_000;
export const MINUTES_PER_DAY = 24 * 60;
const JST_OFFSET = 9 * 60;

export const dayOf = (stamp: Stamp): Day => stamp.slice(0, 8);
export const timeOf = (stamp: Stamp): string => stamp.slice(8);

/** Stamps are reckoned as if they were UTC, so that the host's zone never takes part. */
function toMinutes(stamp: Stamp): number {
  return Date.parse(`${formatStamp(stamp)}Z`) / MINUTE_MS;
}

function fromMinutes(minutes: number): Stamp {
  return new Date(minutes * MINUTE_MS).toISOString().slice(0, 16).replace(/\D/g, "");
}

export function stampOfInstant(instant: Date): Stamp {
  return fromMinutes(Math.floor(instant.getTime() / MINUTE_MS) + JST_OFFSET);
}

/** Since the epoch, as `Date.now` counts them. */
export const millisecondsOf = (stamp: Stamp): number => (toMinutes(stamp) - JST_OFFSET) * MINUTE_MS;

/** The stamp of a local time elsewhere. `offset` is `+hhmm`, `-hhmm`, or `00000` for GMT. */
export function stampOfLocalTime(day: Day, time: string, offset: string): Stamp {
  const minutes = Number(offset.slice(1, 3)) * 60 + Number(offset.slice(3));
  return addMinutes(day + time, JST_OFFSET - (offset.startsWith("-") ? -minutes : minutes));
}

export function addMinutes(stamp: Stamp, minutes: number): Stamp {
  return fromMinutes(toMinutes(stamp) + minutes);
}

export function addDays(day: Day, days: number): Day {
  return dayOf(addMinutes(`${day}0000`, days * MINUTES_PER_DAY));
}

export function firstOfNextMonth(day: Day): Day {
  return `${addDays(`${day.slice(0, 6)}28`, 4).slice(0, 6)}01`;
}

export function daysBetween(earlier: Day, later: Day): number {
  return (toMinutes(`${later}0000`) - toMinutes(`${earlier}0000`)) / MINUTES_PER_DAY;
}

/** From this date last year until today, both included. */
export function isInPastYear(day: Day, today: Day): boolean {
  return day <= today && day > `${Number(today.slice(0, 4)) - 1}${today.slice(4)}`;
}

export function isDay(text: string): boolean {
  if (!/^(19|2\d)\d{6}$/.test(text)) return false;
  const [month, day] = [Number(text.slice(4, 6)), Number(text.slice(6))];
  if (month < 1 || month > 12 || day < 1) return false;
  return day <= 28 || day <= new Date(Date.UTC(Number(text.slice(0, 4)), month, 0)).getUTCDate();
}

export function isTime(text: string): boolean {
  return /^([01]\d|2[0-3])[0-5]\d$/.test(text);
}

/** `2026-04-01T10:00` */
export function formatStamp(stamp: Stamp): string {
  return stamp.replace(/^(....)(..)(..)(..)(..)$/, "$1-$2-$3T$4:$5");
}

const SPELLINGS = [
  /^(\d{4})[-/.年](\d\d?)[-/.月](\d\d?)日?(?:[T ]*(\d\d?)[:時](\d\d)(?:分|:\d\d(?:\.\d+)?)?\s*(Z|[+-]\d\d:?\d\d)?)?$/,
  /^(\d{4})(\d\d)(\d\d)(?:[T ]?(\d\d):?(\d\d))?$/,
];

/** Reads a year-first date with an optional time, in JST unless it names an offset. */
export function parseStamp(text: string): Stamp | undefined {
  const match = SPELLINGS.map((spelling) => spelling.exec(text.normalize("NFKC").trim())).find(Boolean);
  if (!match) return undefined;
  const part = (index: number): string => (match[index] ?? "").padStart(2, "0");
  const [day, time, zone] = [part(1) + part(2) + part(3), part(4) + part(5), match[6]];
  if (!isDay(day) || !isTime(time)) return undefined;
  return zone ? stampOfLocalTime(day, time, zone === "Z" ? "00000" : zone.replace(":", "")) : day + time;
}

const SPAN = /^\+?(?=\d)(?:(\d{1,4})d)?(?:(\d{1,5})h)?(?:(\d{1,6})m)?$/;

/** The minutes of a span such as `30m` or `+1d2h`. */
export function parseSpan(text: string): number | undefined {
  const match = SPAN.exec(text.normalize("NFKC").replace(/\s/g, ""));
  if (!match) return undefined;
  const [, days = 0, hours = 0, minutes = 0] = match;
  return Number(days) * MINUTES_PER_DAY + Number(hours) * 60 + Number(minutes);
}
