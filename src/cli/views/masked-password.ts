import { inspectionText } from "../../language/catalogue/cli/inspection.js";
import type { Text } from "../../language/text.js";
import { trimPadding } from "../../wire/characters.js";
import type { Frame } from "../../wire/frames/frame.js";
import { headerItems } from "../../wire/header.js";
import type { Layouts } from "../../wire/layout/layouts.js";
import { linesOf } from "../../wire/layout/lines.js";
import type { Item } from "../../wire/layout/model.js";
import { readRecord } from "../../wire/record.js";
import { isMasked } from "../../wire/secrets.js";

const holdsMask = ({ secretFrom }: Item, text = ""): boolean =>
  secretFrom !== undefined && isMasked(trimPadding(text.slice(secretFrom)));

/** The first item of an input that holds asterisks where a password belongs. */
export function maskedItem(layouts: Layouts, { direction, header, body, layout }: Frame): Item | undefined {
  if (direction === "output") return undefined;
  const items = headerItems(layouts, direction);
  const fields = readRecord(items, header);
  return (
    items.find((item) => holdsMask(item, fields[item.key])) ??
    linesOf(layout?.nodes ?? []).find(({ item }, index) => holdsMask(item, body[index]))?.item
  );
}

/** Says which password is still masked in a message that the registry has completed, if one is. */
export function whyStillMasked(layouts: Layouts, frame: Frame): Text | undefined {
  const item = maskedItem(layouts, frame);
  return item && inspectionText.stillMasked(item.path, item.name);
}
