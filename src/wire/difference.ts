import { differenceText } from "../language/catalogue/differences.js";
import { joined, type Text, verbatim } from "../language/text.js";
import { quote } from "./characters.js";
import type { Frame } from "./frames/frame.js";
import { headerItems } from "./header.js";
import { readItem } from "./item.js";
import type { Layouts } from "./layout/layouts.js";
import { FIRST_BODY_LINE, linesOf } from "./layout/lines.js";
import type { Item } from "./layout/model.js";
import { readRecord } from "./record.js";
import { maskItem } from "./secrets.js";

/** An item in which two messages differ. Passwords are compared, but shown masked. */
export interface Difference {
  /** `header.subject`, `bills.billNumber`, or `line 9` for a line that the layout does not have. */
  readonly key: string;
  readonly name: string;
  /** Counts from 1 in each repetition around the item, the outer one first. */
  readonly occurrences: readonly number[];
  /** Undefined when the message ends before this item. */
  readonly expected: string | undefined;
  readonly actual: string | undefined;
}

/** The header's differences, then the body's. Bodies of different layouts have no items in common to compare. */
export function compareMessages(layouts: Layouts, expected: Frame, actual: Frame): Difference[] {
  if (expected.direction !== actual.direction) {
    return [
      { key: "header", name: "共通項目", occurrences: [], expected: expected.direction, actual: actual.direction },
    ];
  }
  const items = headerItems(layouts, expected.direction);
  const [left, right] = [readRecord(items, expected.header), readRecord(items, actual.header)];
  const header = items
    .filter(({ key }) => left[key] !== right[key])
    .map((item) => ({ ...differenceIn(item, [], left[item.key], right[item.key]), key: `header.${item.key}` }));
  return expected.layout === actual.layout ? [...header, ...compareBodies(expected, actual)] : header;
}

function compareBodies(expected: Frame, actual: Frame): Difference[] {
  const slots = linesOf(expected.layout?.nodes ?? []);
  const longer = expected.body.length > actual.body.length ? expected.body : actual.body;
  return longer.flatMap((_, index) => {
    const [left, right, slot] = [expected.body[index], actual.body[index], slots[index]];
    if (left === right) return [];
    if (!slot)
      return { key: `line ${index + FIRST_BODY_LINE}`, name: "", occurrences: [], expected: left, actual: right };
    const { item, occurrences } = slot;
    const [leftValue, rightValue] = [left, right].map((line) => line && readItem(item, line));
    // Trailing spaces, or a blank tail, are a matter of form and leave the item the same.
    if ((left ?? "").trimEnd() === (right ?? "").trimEnd() && !leftValue === !rightValue) return [];
    const isMisaligned = leftValue === rightValue;
    return differenceIn(item, occurrences, isMisaligned ? left : leftValue, isMisaligned ? right : rightValue);
  });
}

function differenceIn(item: Item, occurrences: readonly number[], expected?: string, actual?: string): Difference {
  const shown = (value?: string): string | undefined => value && maskItem(item, value);
  return { key: item.path, name: item.name, occurrences, expected: shown(expected), actual: shown(actual) };
}

/** `bills.billNumber (B/L番号), occurrence 2: expected "DEMO0002", actual "DEMO0003"` */
export function describeDifference(difference: Difference): Text {
  const { expected, actual } = difference;
  return differenceText.differs(describePlace(difference), describeValue(expected), describeValue(actual));
}

export function describePlace({ key, name, occurrences }: Pick<Difference, "key" | "name" | "occurrences">): Text {
  return joined([key + (name && ` (${name})`), occurrences.length && differenceText.occurrence(occurrences.join("."))]);
}

export const describeValue = (value?: string): Text =>
  value === undefined ? differenceText.absent : verbatim(quote(value, Number.POSITIVE_INFINITY));
