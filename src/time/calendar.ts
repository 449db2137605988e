import { isHoliday, SUNDAY, weekdayOf } from "./holidays.js";
import { addDays, type Day, dayOf, type Stamp, timeOf } from "./stamp.js";

const SATURDAY = 6;

export interface OpeningHours {
  readonly opens: string;
  readonly closes: string;
}

/** NACCS's periods leave out Sundays and national holidays (日曜・祝日を除く), but count Saturdays. */
export function addCountedDays(day: Day, days: number): Day {
  let last = day;
  for (let left = days; left > 0; ) {
    last = addDays(last, 1);
    if (weekdayOf(last) !== SUNDAY && !isHoliday(last)) left--;
  }
  return last;
}

/** The last day of a period whose first day counts (〜から起算して), unless that is a Sunday or a holiday. */
export function lastCountedDay(first: Day, days: number): Day {
  return addCountedDays(addDays(first, -1), days);
}

/** 年末年始: government offices close from 29 December to 3 January, though periods count those days. */
function isYearEnd(day: Day): boolean {
  const monthAndDay = day.slice(-"MMDD".length);
  return monthAndDay >= "1229" || monthAndDay <= "0103";
}

/** An office that is open from 0000 to 2400 never closes; any other rests at weekends, on holidays and at the year's end. */
function opensOn({ opens, closes }: OpeningHours, day: Day): boolean {
  if (opens === "0000" && closes === "2400") return true;
  return ![SUNDAY, SATURDAY].includes(weekdayOf(day)) && !isYearEnd(day) && !isHoliday(day);
}

export function isOpen(hours: OpeningHours, stamp: Stamp): boolean {
  return opensOn(hours, dayOf(stamp)) && timeOf(stamp) >= hours.opens && timeOf(stamp) < hours.closes;
}

/** The first opening after `stamp`. */
export function nextOpening(hours: OpeningHours, stamp: Stamp): Stamp {
  let day = timeOf(stamp) < hours.opens ? dayOf(stamp) : addDays(dayOf(stamp), 1);
  while (!opensOn(hours, day)) day = addDays(day, 1);
  return day + hours.opens;
}

/** The last opening up to `stamp`. */
export function lastOpening(hours: OpeningHours, stamp: Stamp): Stamp {
  let day = timeOf(stamp) < hours.opens ? addDays(dayOf(stamp), -1) : dayOf(stamp);
  while (!opensOn(hours, day)) day = addDays(day, -1);
  return day + hours.opens;
}
