import { Hono } from "hono";
import * as z from "zod";
import { httpText } from "../../language/catalogue/http.js";
import type { Language } from "../../language/text.js";
import { type JournalEntry, reasonsOf } from "../../store/centre/journal.js";
import { formatStamp } from "../../time/stamp.js";
import type { ListenerParts } from "../listener.js";
import { documentOf } from "./forms.js";
import { problem } from "./problem.js";
import { languageOf, pageSize, queryOf } from "./request.js";

const id = z.coerce.number().int().min(0);

export const journalQuery = z.strictObject({
  after: id.optional().describe("Only entries with a greater id"),
  before: id.optional().describe("Only entries with a smaller id"),
  sender: z.string().optional(),
  procedure: z.string().optional(),
  resultCode: z.string().optional(),
  reference: z.string().optional().describe("Only entries that touched this B/L, AWB, container or call (DEMO1/JPTYO)"),
  accepted: z.stringbool().optional(),
  failed: z.stringbool().optional().describe("Only entries that were refused, or have a failed unit"),
  newestFirst: z.stringbool().optional(),
  limit: pageSize,
});

export function journalRoutes({ centre }: ListenerParts): Hono {
  const { store } = centre;
  return new Hono()
    .get("/journal", (context) =>
      context.json(
        store.journal.list(queryOf(context, journalQuery)).map((entry) => summaryOf(entry, languageOf(context))),
      ),
    )
    .get("/journal/:id", (context) => {
      const id = context.req.param("id");
      const entry = store.journal.find({ id: Number(id) });
      if (!entry) throw problem(404, httpText.noEntry(id));
      const outputs = store.outputs.ofEntry(entry.id).map((output) => {
        const { id, recipient, route, delivered } = output;
        return { id, recipient, route, delivered, ...documentOf(centre.layouts, output) };
      });
      return context.json({ ...summaryOf(entry, languageOf(context)), message: entry.message, outputs });
    });
}

/** Names each property, so that a new column is not published by accident. */
export function summaryOf(entry: JournalEntry, language: Language = "en") {
  const { id, receivedAt, origin, sender, procedure, accepted, resultCode, failedUnits, fault, scripted } = entry;
  return {
    id,
    receivedAt: formatStamp(receivedAt),
    origin,
    sender,
    procedure,
    accepted,
    resultCode,
    reasons: reasonsOf(entry).map((reason) => reason[language]),
    failedUnits,
    fault,
    scripted,
  };
}
