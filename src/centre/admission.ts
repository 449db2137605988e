import { centreText } from "../language/catalogue/centre.js";
import { term, terms } from "../language/catalogue/terms.js";
import { joined, type Prose, sentences, type Text } from "../language/text.js";
import type { Procedure } from "../procedures/procedure.js";
import { takesPassword } from "../registry/passwords.js";
import type { User } from "../registry/schema.js";
import { quote } from "../wire/characters.js";
import type { Frame } from "../wire/frames/frame.js";
import { headerItems, illegalFields, isBareHeader, readInputHeader } from "../wire/header.js";
import { releaseOf } from "../wire/layout/earlier-tables.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { ProcedureLayout } from "../wire/layout/model.js";
import type { Fields } from "../wire/record.js";
import { type Finding, NO_ITEM } from "../wire/results.js";
import type { Envelope } from "./answer.js";

/** A message that has passed every system-wide check. */
export interface Admission {
  readonly sender: User;
  readonly layout: ProcedureLayout;
  readonly procedure: Procedure;
}

export function systemFinding(layouts: Layouts, name: string, detail?: Prose): Finding {
  const { code, text } = layouts.sharedRule("systemCodes", name);
  return { code, itemId: NO_ITEM, occurrence: 0, text: sentences(text, detail) };
}

/** The system-wide checks on a message's form, which need no registry. */
export function checkForm(layouts: Layouts, frame: Frame, strict: boolean): Finding | undefined {
  const refusal = (name: string, detail: Prose): Finding => systemFinding(layouts, name, detail);
  if (frame.defect?.rule === "headerMalformed") return refusal(frame.defect.rule, frame.defect.detail);
  if (frame.direction === "output") return refusal("headerMalformed", centreText.notAnInput);

  const items = headerItems(layouts, "input");
  const header = readInputHeader(layouts, frame.header);
  const [illegal] = illegalFields(items, header);
  if (illegal) return refusal("headerCharacter", centreText.inField(illegal.key, illegal.name));
  if (frame.defect) return refusal(frame.defect.rule, frame.defect.detail);
  if (isBareHeader(layouts, frame.header)) return namesNobody(layouts, header);
  if (!items.find(({ key }) => key === "system")?.values?.[header.system]) {
    return refusal("headerMalformed", centreText.systemIdentifier(quote(header.system)));
  }
  if (!strict) return undefined;
  if (frame.forgiven.length > 0) return refusal("notWireFormat", centreText.found(joined(frame.forgiven)));
  const release = releaseOf(frame.layout);
  return release ? refusal("earlierTable", centreText.tableOfRelease(release)) : undefined;
}

const NEEDED_FIELDS = ["user", "idNumber", "password", "system", "length"];

function namesNobody(layouts: Layouts, header: Fields): Finding {
  const blank = headerItems(layouts, "input").filter(({ key }) => NEEDED_FIELDS.includes(key) && !header[key]);
  const fields = joined(blank.map(({ key, name }) => `${key} (${name})`));
  return { ...systemFinding(layouts, "userUnknown"), text: centreText.namesNobody(fields) };
}

export function isEntitled({ senders }: ProcedureLayout, { role }: User): boolean {
  return senders.includes(role) || senders.includes("any");
}

export function whoMaySend({ code, senders }: ProcedureLayout, { role }: User): Text {
  return centreText.whoMaySend(code, terms(senders), term(role));
}

/** Checks the form, then the user. The first defect is the answer. */
export function identify(
  { layouts, registry, header }: Envelope,
  frame: Frame,
  strict: boolean,
): { sender: User } | Finding {
  const refusal = (name: string, detail?: Prose): Finding => systemFinding(layouts, name, detail);
  const formDefect = checkForm(layouts, frame, strict);
  if (formDefect) return formDefect;

  if (!header.user) return namesNobody(layouts, header);
  const sender = registry.users.get(header.user);
  if (!sender) return refusal("userUnknown", registry.remedy("users", quote(header.user)));
  if (!sender.idNumbers.includes(header.idNumber)) {
    const setting = `users.${sender.code}.idNumbers`;
    return refusal("idNumberUnknown", centreText.addIdNumber(quote(header.idNumber), setting));
  }
  if (!takesPassword(sender, header.password)) return refusal("passwordWrong");
  return sender.barred ? refusal("userBarred") : { sender };
}

/** Checks that the procedure is simulated, and that the sender may use it. */
export function admit(
  { layouts, header }: Envelope,
  sender: User,
  procedures: ReadonlyMap<string, Procedure>,
): Admission | Finding {
  const refusal = (name: string, detail?: Prose): Finding => systemFinding(layouts, name, detail);
  const [layout, procedure] = [layouts.procedure(header.procedure), procedures.get(header.procedure)];
  if (!layout || !procedure) return refusal("procedureUnknown");
  if (layout.whyUnbound) return refusal("procedureUnknown", centreText.tableUnbound(layout.whyUnbound));
  // A procedure that has a code of its own for this answers in its own notice.
  if (!isEntitled(layout, sender) && !layout.codes.notEntitled)
    return refusal("notEntitled", whoMaySend(layout, sender));
  return { sender, layout, procedure };
}
