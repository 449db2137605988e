import { type Context, Hono } from "hono";
import * as z from "zod";
import { isEntitled } from "../../centre/admission.js";
import type { Centre } from "../../centre/centre.js";
import { InputError } from "../../errors/input-error.js";
import { bytesResponse } from "../../transports/http/forms.js";
import { quote } from "../../wire/characters.js";
import { EncodingError } from "../../wire/item.js";
import { type ConsoleParts, messagePath } from "../page.js";
import { chooserPage } from "./chooser-page.js";
import { blankDraft, type Draft, fileOfDraft, formFields, frameOfDraft, strayFields } from "./draft.js";
import { formPage } from "./form-page.js";
import { resendOf } from "./resend.js";
import { reviewDraft } from "./review.js";

const ORIGIN = "console";

const postedForm = z.strictObject({ procedure: z.string(), fields: formFields });

export function sendPages({ centre, log }: ConsoleParts): Hono {
  return new Hono()
    .get("/send", (context) => {
      const { from, procedure, sender } = context.req.query();
      if (!from && !procedure) return context.html(chooserPage(centre.layouts));
      const draft = from ? draftOfEntry(centre, from) : newDraft(centre, procedure ?? "", sender);
      if (typeof draft === "string") return context.html(chooserPage(centre.layouts, draft), 404);
      return context.html(formPage(centre, draft));
    })
    .post("/console/send/check", async (context) => context.json(reviewDraft(centre, await draftOf(context, centre))))
    .post("/console/send/file", async (context) => {
      const draft = await draftOf(context, centre);
      return bytesResponse(context, written(() => fileOfDraft(centre, draft)).bytes);
    })
    .post("/console/send/submit", async (context) => {
      const draft = await draftOf(context, centre);
      const frame = written(() => frameOfDraft(centre, draft));
      log.exchanges(centre.catchUp());
      // A page is no transport and takes no delivery: the outputs leave as those of a file in the spool do.
      const exchange = centre.receive(frame, ORIGIN, "spool");
      log.exchanges([exchange]);
      return context.json({ page: messagePath(exchange.entry.id) });
    });
}

function newDraft({ layouts, registry }: Centre, code: string, sender: string | undefined): Draft | string {
  const layout = layouts.procedure(code.normalize("NFKC").trim().toUpperCase());
  if (!layout) return `There is no procedure ${quote(code)}. Choose one of these.`;
  const users = [...registry.users.values()];
  const [usual] = [
    ...users.filter(({ role }) => role === layout.senders[0]),
    ...users.filter((user) => isEntitled(layout, user)),
    ...users,
  ];
  return blankDraft(layout, sender ?? usual?.code ?? "");
}

function draftOfEntry(centre: Centre, id: string): Draft | string {
  const entry = /^\d+$/.test(id) ? centre.store.journal.find({ id: Number(id) }) : undefined;
  if (!entry) return `The journal has no message ${quote(id)}. Start a new one instead.`;
  const resend = resendOf(centre, entry);
  return typeof resend === "string" ? `No form can show entry ${id}. ${resend} Start a new message instead.` : resend;
}

async function draftOf({ req }: Context, { layouts }: Centre): Promise<Draft> {
  const form = postedForm.safeParse(await req.json().catch(() => undefined)).data;
  const layout = form && layouts.procedure(form.procedure);
  if (form && layout && strayFields(layouts, { layout, fields: form.fields }).length === 0) {
    return { layout, fields: form.fields };
  }
  throw new InputError("This form does not fit the centre's layouts. Copy what you typed, and load the page again.");
}

function written<Written>(write: () => Written): Written {
  try {
    return write();
  } catch (error) {
    if (error instanceof EncodingError) throw new InputError(`The header cannot be written: ${error.problem.en}`);
    throw error;
  }
}
