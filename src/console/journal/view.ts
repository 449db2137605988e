import * as z from "zod";
import type { outcomeText } from "../../language/catalogue/console/journal.js";
import type { JournalQuery } from "../../store/centre/journal.js";
import { pathWith } from "../paths.js";

/** A form sends its blank fields too. */
const typed = z.string().transform((text) => text.normalize("NFKC").trim().toUpperCase() || undefined);

/** Codes are in half-width capitals, whatever an input method made of them. */
export const code = typed.optional();
export const id = typed.pipe(z.coerce.number<string>().int().min(0).optional()).optional();

export const filters = z.object({ sender: code, procedure: code, result: code, reference: code });
export type Filters = z.infer<typeof filters>;

/** What the address of a journal page says. */
export const journalView = filters.extend({ before: id, after: id });

type Criteria = Omit<JournalQuery, "limit">;

const OUTCOMES: Readonly<Record<string, Criteria>> = {
  ACCEPTED: { accepted: true },
  REFUSED: { failed: true },
  "FAILED-UNITS": { accepted: true, failed: true },
} satisfies Record<keyof typeof outcomeText, Criteria>;

export function criteriaOf({ result, ...others }: Filters): Criteria {
  return { ...others, ...(OUTCOMES[result ?? ""] ?? { resultCode: result }) };
}

export const journalPath = (view: z.infer<typeof journalView>): string => pathWith("/", view);
