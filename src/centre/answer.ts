import type { InputHeader } from "../generated/layouts.js";
import type { Text } from "../language/text.js";
import type { Registry } from "../registry/registry.js";
import type { Destination, Output } from "../store/centre/outputs.js";
import type { Stamp } from "../time/stamp.js";
import { illegalCharacter } from "../wire/characters.js";
import { systemOf } from "../wire/header.js";
import type { Layouts } from "../wire/layout/layouts.js";
import type { OutputLayout } from "../wire/layout/model.js";
import { inSystem } from "../wire/layout/output-codes.js";
import { writeOutput } from "../wire/output-message.js";
import type { Reference } from "../wire/references/reference.js";
import { type Finding, writeResults } from "../wire/results.js";
import { fitting } from "./misfit.js";

/** What every output of one message is addressed from. */
export interface Envelope {
  readonly layouts: Layouts;
  readonly registry: Registry;
  readonly header: InputHeader;
  readonly now: Stamp;
  /** The header is made up, since a task is running and nobody has sent anything. */
  readonly isTask?: boolean;
}

export interface UnwrittenOutput {
  readonly layout: OutputLayout;
  readonly recipient: string;
  readonly values: object;
  readonly deferred?: boolean;
  /** The business key for the subject, where the layout's own items do not hold it. */
  readonly key?: string | undefined;
  readonly indexTag?: string;
  readonly emailAddresses?: readonly string[] | undefined;
}

export type WrittenOutput = Pick<Output, "recipient" | "outputCode" | "destination" | "bytes"> &
  Pick<UnwrittenOutput, "emailAddresses">;

export interface Answer {
  readonly accepted: boolean;
  readonly findings: readonly Finding[];
  readonly outputs: readonly WrittenOutput[];
  readonly resent?: readonly Output[];
  /** What the input and the outputs name. It is missing if the message was never decoded. */
  readonly references?: readonly Reference[];
  /** For the log alone. */
  readonly notes?: readonly Text[];
  readonly scripted?: boolean;
  /** What was thrown, when the answer is A0007. */
  readonly crash?: unknown;
}

/** A field that cannot be echoed is left blank; the result code says why. */
const echo = (field: string): string => (illegalCharacter(field, "sn") ? "" : field);

export function addressOutput(envelope: Envelope, output: UnwrittenOutput): WrittenOutput[] {
  const { layouts, registry, header, now } = envelope;
  const { recipient, values, key, indexTag = "", emailAddresses } = output;
  const layout = inSystem(output.layout, systemOf(header));
  const isReply = recipient === header.user;
  const destination = destinationOf(envelope, output);
  const addressing = {
    procedure: echo(header.procedure),
    receivedAt: now,
    user: echo(recipient),
    mailAddress: registry.mailAddressOf(recipient),
    messageTag: isReply ? echo(header.messageTag) : "",
    inputId: isReply ? echo(header.inputId) : "",
    indexTag,
    destination,
    system: echo(header.system),
  };
  const parts = fitting(layouts, layout.code, () => writeOutput(layouts, layout, addressing, values, key));
  return parts.map((bytes) => ({ recipient, outputCode: layout.outputCode, destination, bytes, emailAddresses }));
}

function destinationOf({ header, isTask }: Envelope, { layout, recipient, deferred }: UnwrittenOutput): Destination {
  if (layout.class === "F") return "K";
  if (recipient === header.user) return isTask ? "Z" : "Q";
  return deferred ? "Z" : "C";
}

/** A refusal is one output to the sender, with every item but the result code blank. */
export function refusal(envelope: Envelope, layout: OutputLayout, findings: readonly Finding[], key = ""): Answer {
  const values = { resultCode: writeResults(envelope.layouts, findings) };
  const outputs = addressOutput(envelope, { layout, recipient: envelope.header.user, values, key });
  return { accepted: false, findings, outputs };
}

export function systemRefusal(envelope: Envelope, finding: Finding): Answer {
  return refusal(envelope, envelope.layouts.systemNotice, [finding]);
}
