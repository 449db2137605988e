import { expect, test } from "vitest";
import { addCountedDays } from "../../src/time/calendar.js";
import { isHoliday, isHolidayByLaw } from "../../src/time/holidays.js";
import { addDays } from "../../src/time/stamp.js";

test("the law's rules give the listed holidays, from the last change of the law to the list's end", () => {
  const differing = [];
  for (let day = "20220101"; day < "20510101"; day = addDays(day, 1)) {
    if (isHolidayByLaw(day) !== isHoliday(day)) differing.push(day);
  }
  expect(differing).toEqual([]);
});

test("holidays go on after the list has ended", () => {
  // 1 January 2051 is a Sunday, so the Monday stands in for it.
  expect(addCountedDays("20501231", 1)).toBe("20510103");
});
