import { referenceText } from "../../language/catalogue/console/cargo.js";
import type { Text } from "../../language/text.js";
import { presentAwb } from "./awb.js";
import { presentBill } from "./bill.js";
import { presentCall } from "./call.js";
import { presentContainer } from "./container.js";
import { presentDeclaration, presentTransport } from "./customs.js";
import type { Present, View } from "./view.js";
import type { Records } from "./words.js";

const PRESENTERS = [
  ["container", presentContainer],
  ["bill", presentBill],
  ["awb", presentAwb],
  ["call", presentCall],
  ["transport", presentTransport],
  ["declaration", presentDeclaration],
] as const;

/** The records decide what a number is, since a message may have put it in the wrong item. */
export function presentOf(records: Records, view: View): (Present & { readonly kind: Text }) | undefined {
  for (const [kind, presenter] of PRESENTERS) {
    const present = presenter(records, view);
    if (present) return { ...present, kind: referenceText[kind] };
  }
  return undefined;
}
