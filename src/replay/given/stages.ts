import * as z from "zod";
import type { GivenValues, Stage } from "./types.js";

/** Each stage comes after those before it in its list. */
export const IMPORT_STAGES = [
  "filed",
  "manifested",
  "discharged",
  "onTheRoad",
  "stored",
  "declared",
  "permitted",
] as const;
export const EXPORT_STAGES = ["booked", "carriedIn", "vanned", "loaded"] as const;
export const STAGES: readonly Stage[] = [...IMPORT_STAGES, ...EXPORT_STAGES];

/** PKI takes 9,999 units, and counts a B/L and its container as two. */
const MAX_COUNT = 4999;

const plain = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, "");

/** `on the road`, `on-the-road` and `onTheRoad` are one stage. */
export const stageNamed = (name: string): Stage | undefined => STAGES.find((stage) => plain(stage) === plain(name));

const text = z.string().min(1);
const positive = z.coerce.number<number | string>().int().min(1);

export const givenValues = z
  .strictObject({
    count: positive.max(MAX_COUNT),
    billNumber: text,
    containerNumber: text,
    bookingNumber: text,
    exportNumber: text,
    vessel: text,
    voyage: text,
    port: text,
    foreignPort: text,
    carrier: text,
    yard: text,
    warehouse: text,
    broker: text,
    goods: text,
    packages: positive,
  })
  .partial() satisfies z.ZodType<GivenValues>;
