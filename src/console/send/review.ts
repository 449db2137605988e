import { isEntitled, systemFinding, whoMaySend } from "../../centre/admission.js";
import type { Centre } from "../../centre/centre.js";
import { validateInput } from "../../inspection/validation.js";
import { asText } from "../../language/text.js";
import { byteWidth } from "../../wire/characters.js";
import { EncodingError } from "../../wire/item.js";
import { FIRST_BODY_LINE, labelOf, linesOf } from "../../wire/layout/lines.js";
import type { Remark, Review } from "../client/send-protocol.js";
import { type Draft, frameOfDraft, headerField, SENDER_FIELD } from "./draft.js";

/** What the centre's checks that need no state say of a draft, field by field. */
export function reviewDraft(centre: Centre, draft: Draft): Review {
  const bytes = Object.fromEntries(Object.entries(draft.fields).map(([name, value]) => [name, byteWidth(value)]));
  try {
    return { bytes, remarks: [...remarksOnAdmission(centre, draft), ...remarksOnMessage(centre, draft)] };
  } catch (error) {
    if (!(error instanceof EncodingError)) throw error;
    return { bytes, remarks: [{ field: headerField(String(error.path[0])), code: "", text: error.problem }] };
  }
}

function remarksOnMessage(centre: Centre, draft: Draft): Remark[] {
  const slots = linesOf(draft.layout.nodes);
  // A finding's value stays here, as it may be a password.
  return validateInput(centre.layouts, centre.registry, frameOfDraft(centre, draft)).map(({ line = 0, code, text }) => {
    const slot = slots[line - FIRST_BODY_LINE];
    return { field: slot ? labelOf(slot) : "", code, text: asText(text) };
  });
}

function remarksOnAdmission({ layouts, registry }: Centre, { layout, fields }: Draft): Remark[] {
  const sender = registry.users.get(fields[SENDER_FIELD] ?? "");
  if (sender && !layouts.isSimulated(layout.code)) {
    const { code, text } = systemFinding(layouts, "procedureUnknown");
    return [{ field: "", code, text: asText(text) }];
  }
  if (sender && isEntitled(layout, sender)) return [];
  const { code, text } = sender
    ? systemFinding(layouts, "notEntitled", whoMaySend(layout, sender))
    : systemFinding(layouts, "userUnknown");
  return [{ field: SENDER_FIELD, code: (sender && layout.codes.notEntitled) || code, text: asText(text) }];
}
