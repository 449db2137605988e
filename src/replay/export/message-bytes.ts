import { checkForm } from "../../centre/admission.js";
import { BYTE_ORDER_MARK, encodeDefectiveEucJp } from "../../encoding/encodings.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { LINE_END } from "../../wire/characters.js";
import { cutMessages } from "../../wire/frames/cutting.js";
import { readFrame } from "../../wire/frames/read-frames.js";
import { bodyText, headerItems, wireLength } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { zeroPadded } from "../../wire/record.js";
import { MASK } from "../../wire/secrets.js";
import { type Draft, withField } from "./stand-ins.js";

const FORM_RULES = ["headerMalformed", "headerCharacter", "badLength", "notWireFormat", "encodingUnclear"];

const WAYS_TO_SAVE: readonly ((text: string) => Buffer)[] = [
  encodeDefectiveEucJp,
  (text) => Buffer.from(BYTE_ORDER_MARK + text),
  (text) => encodeDefectiveEucJp(text.slice(0, -LINE_END.length)),
  (text) => Buffer.from(text),
];

/**
 * The journal keeps a message's text, but not how it was saved, and masking may have hidden a defect of form. So this
 * looks for the plainest bytes whose form is judged as the original's was.
 */
export function messageBytes(layouts: Layouts, entry: JournalEntry, draft: Draft, strict: boolean): Buffer {
  const formCodes = FORM_RULES.map((rule) => layouts.sharedRule("systemCodes", rule).code);
  const verdict = formCodes.find((code) => code === entry.resultCode);
  const texts = variantsOf(layouts, draft).map(textOf);
  for (const save of WAYS_TO_SAVE) {
    for (const text of texts) {
      const bytes = save(text);
      const [piece, another] = cutMessages(layouts, bytes);
      const frame = piece && !another && readFrame(layouts, piece);
      if (!frame || textOf(frame).trimEnd() !== text.trimEnd()) continue;
      if (checkForm(layouts, frame, strict)?.code === verdict) return bytes;
    }
  }
  return encodeDefectiveEucJp(textOf(draft));
}

const textOf = ({ header, body }: Draft): string => bodyText([header, ...body]);

/** As it is, with its length recounted, and with each defect that the journal may have lost. */
function variantsOf(layouts: Layouts, draft: Draft): Draft[] {
  const { header, body } = draft;
  const items = headerItems(layouts, "input");
  const withLength = (length: number) => withField(layouts, draft, "length", zeroPadded(items, "length", length));
  const withIllegalCharacter = { header: header.replace(MASK, "\t"), body };
  return [draft, withLength(wireLength([header, ...body])), withLength(0), withIllegalCharacter];
}
