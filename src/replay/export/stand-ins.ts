import { asText } from "../../language/text.js";
import type { Registry } from "../../registry/registry.js";
import type { JournalEntry } from "../../store/centre/journal.js";
import { LINE_END } from "../../wire/characters.js";
import { directionOf, headerItems, readInputHeader } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { linesOf } from "../../wire/layout/lines.js";
import type { Item } from "../../wire/layout/model.js";
import { spanOf } from "../../wire/record.js";
import { MASK } from "../../wire/secrets.js";

/** A message as lines of text. */
export interface Draft {
  readonly header: string;
  readonly body: readonly string[];
}

const WRONG_PASSWORD = "*WRONG!*";
const UNKNOWN_ID_NUMBER = "000";

/** Overwrites a field of the header, if the header reaches that far. */
export function withField(layouts: Layouts, { header, body }: Draft, key: string, value: string): Draft {
  const { start, end } = spanOf(headerItems(layouts, "input"), key);
  return { header: header.length < end ? header : header.slice(0, start) + value + header.slice(end), body };
}

/**
 * A journalled message, with a stand-in for each masked value that was defective. The other masks stay, and a replay
 * reads them as the registry's passwords.
 */
export function withStandIns(layouts: Layouts, registry: Registry, entry: JournalEntry): Draft {
  const [header = "", ...lines] = entry.message.slice(0, -LINE_END.length).split(LINE_END);
  if (directionOf(layouts, header) === "output") return { header, body: lines };
  const got = (rule: string): boolean => entry.resultCode === layouts.sharedRule("systemCodes", rule).code;

  const slots = linesOf(layouts.procedure(entry.procedure)?.nodes ?? []);
  let draft: Draft = {
    header,
    body: lines.map((line, index) => itemStandIn(layouts, entry, line, slots[index]?.item)),
  };
  if (got("passwordWrong")) draft = withField(layouts, draft, "password", WRONG_PASSWORD);
  // A misshapen header has its ID number masked too.
  if (readInputHeader(layouts, header).idNumber.includes(MASK)) {
    const known = got("idNumberUnknown") ? undefined : registry.users.get(entry.sender)?.idNumbers[0];
    draft = withField(layouts, draft, "idNumber", known ?? UNKNOWN_ID_NUMBER);
  }
  return draft;
}

function itemStandIn(layouts: Layouts, { accepted, reasons }: JournalEntry, line: string, item?: Item): string {
  if (accepted || item?.secretFrom === undefined || line[item.secretFrom] !== MASK) return line;
  const reason = reasons.find((text) => text.includes(`(${item.name}, ${item.id})`));
  if (!reason) return line;
  const failed = (check: string): boolean => reason.includes(asText(layouts.sharedRule("checks", check).text).en);
  const password = failed("characters") ? WRONG_PASSWORD.toLowerCase() : WRONG_PASSWORD;
  return line.slice(0, item.secretFrom) + password + (failed("tooLong") ? MASK : "");
}
