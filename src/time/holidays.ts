import { createRequire } from "node:module";
import { addDays, type Day, formatStamp } from "./stamp.js";

export const SUNDAY = 0;
const MONDAY = 1;
const LAST_LISTED_YEAR = 2050;
const FIXED_DAYS = ["0101", "0211", "0223", "0429", "0503", "0504", "0505", "0811", "1103", "1123"];
/** The week of the month whose Monday is a holiday. */
const MONDAYS: Readonly<Record<string, number>> = { "01": 2, "07": 3, "09": 3, "10": 2 };
/** The equinoxes of 1980 in JST, by the usual approximation. Each comes again after a tropical year. */
const EQUINOXES = [Date.UTC(1980, 2, 20, 20, 14), Date.UTC(1980, 8, 23, 5, 58)];
const TROPICAL_YEAR_MS = 365.242194 * 86_400_000;

let listed: Readonly<Record<string, unknown>> | undefined;

const isoDay = (day: Day): string => formatStamp(`${day}0000`).slice(0, -"T00:00".length);
const yearOf = (day: Day): number => Number(day.slice(0, "YYYY".length));

export const weekdayOf = (day: Day): number => new Date(isoDay(day)).getUTCDay();

/** The table is large and few messages need it, so it loads on first use. */
export function isHoliday(day: Day): boolean {
  if (yearOf(day) > LAST_LISTED_YEAR) return isHolidayByLaw(day);
  listed ??= createRequire(import.meta.url)("@holiday-jp/holiday_jp").holidays as Record<string, unknown>;
  return isoDay(day) in listed;
}

/** By today's law, with its substitute holidays (振替休日) and the day between two holidays (国民の休日). */
export function isHolidayByLaw(day: Day): boolean {
  for (let earlier = addDays(day, -1); isNamedHoliday(earlier); earlier = addDays(earlier, -1)) {
    if (weekdayOf(earlier) === SUNDAY) return true;
  }
  return isNamedHoliday(day) || (isNamedHoliday(addDays(day, -1)) && isNamedHoliday(addDays(day, 1)));
}

function isNamedHoliday(day: Day): boolean {
  const [, month = "", date = ""] = isoDay(day).split("-");
  const equinoxes = EQUINOXES.map((first) => new Date(first + (yearOf(day) - 1980) * TROPICAL_YEAR_MS).toISOString());
  return (
    FIXED_DAYS.includes(month + date) ||
    (weekdayOf(day) === MONDAY && MONDAYS[month] === Math.ceil(Number(date) / 7)) ||
    equinoxes.some((equinox) => equinox.startsWith(isoDay(day)))
  );
}
