import * as z from "zod";
import { schemaText } from "../language/catalogue/schemas.js";
import { parseTime } from "../time/spellings.js";
import { dayOf, parseStamp } from "../time/stamp.js";
import { illegalCharacter } from "../wire/characters.js";
import { parsedBy } from "../yaml/parsed-by.js";
import { worded } from "../yaml/schema-messages.js";
import type { Wildcard } from "./matching.js";

export const code = (length: number, example: string) =>
  z.string().regex(new RegExp(`^[A-Z0-9]{${length}}$`), worded(schemaText.code(length, example)));
export const userCode = code(5, "1ACAR");
export const carrierCode = code(4, "DEMO");
export const officeCode = code(2, "1A");
export const placeCode = code(5, "JPTYO");
export const flag = z.stringbool().default(false);
/** A spreadsheet drops the zero of 0830. One or two digits could be hours or minutes. */
const hhmm = (text: string): string | undefined => parseTime(text.replace(/^(\d\d?)(\d\d)$/, "$1:$2"));
export const time = parsedBy(hhmm, worded(schemaText.time));

export const day = parsedBy(parseStamp, worded(schemaText.day)).transform(dayOf);

/** Text that outputs carry in `an` items. */
export const wireText = (width: number) =>
  z
    .string()
    .max(width, worded(schemaText.atMost(width)))
    .refine((text) => !illegalCharacter(text, "an"), worded(schemaText.capitals));

export const wildcard = wireText(350).transform((text): Wildcard => text.split("*"));

export const minutes = z
  .string()
  .regex(/^\d{1,6}$/, worded(schemaText.minutes))
  .transform(Number);
