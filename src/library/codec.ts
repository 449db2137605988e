import { centreOptions, checked, speaking } from "./arguments.js";
import { readMessages, writeMessage } from "./messages.js";
import { layoutsOf, registryOf } from "./setup.js";
import type { CentreOptions, Input, Message, Output } from "./types.js";

/** The wire bytes of a message. Values that the centre would refuse are written, so that refusals can be tested. */
export function encode<Code extends string>(
  message: Message<Code>,
  options: Pick<CentreOptions, "registry" | "layouts" | "language"> = {},
): Buffer {
  checked(centreOptions, options, "options");
  return speaking(options, () => writeMessage(layoutsOf(options), registryOf(options), message));
}

/** The inputs and outputs that stand back to back in some bytes. */
export function decode(
  bytes: Uint8Array,
  options: Pick<CentreOptions, "layouts" | "language"> = {},
): (Input | Output)[] {
  checked(centreOptions, options, "options");
  return speaking(options, () => readMessages(layoutsOf(options), bytes));
}
