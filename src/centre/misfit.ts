import { centreText } from "../language/catalogue/centre.js";
import type { Text } from "../language/text.js";
import { EncodingError } from "../wire/item.js";
import type { Layouts } from "../wire/layout/layouts.js";

/** One of the user's tables has let in a value that another layout has no room for. It is refused, but is no crash. */
export class Misfit extends Error {
  override readonly name = "Misfit";
  readonly text: Text;

  constructor(text: Text) {
    super(text.en);
    this.text = text;
  }
}

/** Runs `write`, which writes a message of the centre's own in the layout `code`. */
export function fitting<Written>(layouts: Layouts, code: string, write: () => Written): Written {
  try {
    return write();
  } catch (error) {
    if (!(error instanceof EncodingError && layouts.isOverlaid)) throw error;
    throw new Misfit(centreText.misfit(code, error.text));
  }
}
