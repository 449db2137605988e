import { checkForm } from "../../centre/admission.js";
import type { JournalEntry } from "../../store/journal.js";
import { BYTE_ORDER_MARK, encodeEucJp, isJapaneseText } from "../../text/encodings.js";
import { LINE_END } from "../../wire/characters.js";
import { cutMessages } from "../../wire/cutting.js";
import { readFrame } from "../../wire/frame.js";
import { headerItems, wireLength } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { zeroPadded } from "../../wire/record.js";
import { MASK } from "../../wire/secrets.js";
import { type Draft, withField } from "./stand-ins.js";

const FORM_RULES = ["headerMalformed", "headerCharacter", "badLength", "notWireFormat", "encodingUnclear"];

/**
 * The journal keeps a message's text, but not how it was saved, and masking may have hidden a fault of form. So this
 * looks for the plainest bytes whose form is judged as the original's was.
 */
export function messageBytes(layouts: Layouts, entry: JournalEntry, draft: Draft, strict: boolean): Buffer {
  const formCodes = FORM_RULES.map((rule) => layouts.sharedRule("systemCodes", rule).code);
  const verdict = formCodes.find((code) => code === entry.resultCode);
  const texts = variantsOf(layouts, draft).map(textOf);
  for (const bytes of waysToSave(texts)) {
    const [piece, another] = cutMessages(layouts, bytes);
    if (piece && !another && checkForm(layouts, readFrame(layouts, piece), strict)?.code === verdict) return bytes;
  }
  return withMark(textOf(draft));
}

const textOf = ({ header, body }: Draft): string => [header, ...body, ""].join(LINE_END);
const withMark = (text: string): Buffer => Buffer.from(BYTE_ORDER_MARK + text);

/** As it is, with its length recounted, and with each fault that the journal may have lost. */
function variantsOf(layouts: Layouts, draft: Draft): Draft[] {
  const { header, body } = draft;
  const items = headerItems(layouts, "input");
  const withLength = (length: number) => withField(layouts, draft, "length", zeroPadded(items, "length", length));
  const withIllegalCharacter = { header: header.replace(MASK, "\t"), body };
  return [draft, withLength(wireLength([header, ...body])), withLength(0), withIllegalCharacter];
}

function* waysToSave(texts: readonly string[]): Generator<Buffer> {
  const unended = texts.map((text) => text.slice(0, -LINE_END.length));
  for (const text of texts) if (isJapaneseText(text)) yield encodeEucJp(text);
  for (const text of texts) yield withMark(text);
  for (const text of unended) yield isJapaneseText(text) ? encodeEucJp(text) : withMark(text);
  for (const text of texts) yield Buffer.from(text);
}
