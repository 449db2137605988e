import { type Context, Hono } from "hono";
import * as z from "zod";
import type { Centre } from "../../centre/centre.js";
import { InputError } from "../../errors/input-error.js";
import { sendText } from "../../language/catalogue/console/send.js";
import { bytesResponse } from "../../transports/http/forms.js";
import { EncodingError } from "../../wire/item.js";
import { type ConsoleParts, show } from "../page.js";
import { chooserPage } from "./chooser-page.js";
import { type Draft, fileOfDraft, formFields, frameOfDraft, strayFields } from "./draft.js";
import { formPage } from "./form-page.js";
import { type Opening, openBlank, openEntry, openRecalled, openSample } from "./openings.js";
import { reviewDraft } from "./review.js";
import { submit } from "./submit.js";

const postedForm = z.strictObject({ procedure: z.string(), fields: formFields });

export function sendPages(parts: ConsoleParts): Hono {
  const { centre } = parts;
  return new Hono()
    .get("/send", (context) => {
      const opening = openingOf(centre, context.req.query());
      if (opening && "draft" in opening) return show(context, centre, formPage(centre, opening.draft, opening.source));
      return show(context, centre, chooserPage(centre.layouts, opening?.problem), opening ? 404 : 200);
    })
    .post("/console/send/check", async (context) => context.json(reviewDraft(centre, await draftOf(context, centre))))
    .post("/console/send/file", async (context) => {
      const draft = await draftOf(context, centre);
      return bytesResponse(context, written(() => fileOfDraft(centre, draft)).bytes);
    })
    .post("/console/send/submit", async (context) => {
      const draft = await draftOf(context, centre);
      return context.json(submit(parts, [written(() => frameOfDraft(centre, draft))]));
    });
}

function openingOf(
  centre: Centre,
  { from, recalled, sample, procedure, sender }: Record<string, string>,
): Opening | undefined {
  if (from) return openEntry(centre, from);
  if (sample) return openSample(centre, sample);
  if (recalled) return openRecalled(centre, recalled);
  return procedure ? openBlank(centre, procedure, sender) : undefined;
}

async function draftOf({ req }: Context, { layouts }: Centre): Promise<Draft> {
  const form = postedForm.safeParse(await req.json().catch(() => undefined)).data;
  const layout = form && layouts.procedure(form.procedure);
  if (form && layout && strayFields(layouts, { layout, fields: form.fields }).length === 0) {
    return { layout, fields: form.fields };
  }
  throw new InputError(sendText.staleForm);
}

function written<Written>(write: () => Written): Written {
  try {
    return write();
  } catch (error) {
    if (error instanceof EncodingError) throw new InputError(sendText.badHeader(error.problem));
    throw error;
  }
}
