import { stubText } from "../../language/catalogue/stubs.js";
import { filled, type Placeholder } from "../../registry/stubs/placeholders.js";
import type { Stub, StubOutput } from "../../registry/stubs/schema.js";
import { hasOwnReply, outputsOf, shapeOf } from "../../registry/stubs/shapes.js";
import { addMinutes, dayOf, type Stamp } from "../../time/stamp.js";
import { SYSTEM_IDENTIFIERS } from "../../wire/header.js";
import { EncodingError } from "../../wire/item.js";
import { referencesIn } from "../../wire/references/references-in.js";
import { SUCCESS, writeResults } from "../../wire/results.js";
import { type Answer, addressOutput, type Envelope, type WrittenOutput } from "../answer.js";
import { Misfit } from "../misfit.js";
import type { Workings } from "../workings.js";
import { type ChosenStub, countUse } from "./choose.js";
import type { Request } from "./request.js";

/** What a stub answers in place of the procedure. */
export function scriptedAnswer(workings: Workings, envelope: Envelope, chosen: ChosenStub): Answer {
  const { stub, request } = chosen;
  const { result } = stub;
  return workings.store.transaction(() => {
    countUse(workings, chosen);
    return {
      scripted: true,
      accepted: result[0]?.code === SUCCESS,
      findings: result.filter(({ code }) => code !== SUCCESS).map((one) => ({ ...one, text: stubText.scriptedResult })),
      outputs: sendOutputs(workings, envelope, stub, request),
      references: referencesIn(request.nodes, request.items),
    };
  });
}

/** Gives the outputs that go at once, and leaves the others in the store. */
function sendOutputs(workings: Workings, envelope: Envelope, stub: Stub, request: Request): WrittenOutput[] {
  const { layouts, store } = workings;
  const { procedure, user, system } = envelope.header;
  const fillAt = filler(workings, user, request);
  const outputs = outputsOf(layouts, stub, system === SYSTEM_IDENTIFIERS.air ? "air" : "sea");
  return outputs.flatMap((output, index) => {
    const now = addMinutes(envelope.now, output.afterMinutes ?? 0);
    const given = { ...output, ...filled(output.recorded ? { to: output.to } : output, fillAt(now)) };
    const isNotice = index === 0 && !hasOwnReply(layouts, stub.outputs);
    const echo = isNotice && stub.result[0]?.code === SUCCESS ? request.items : {};
    const written = write({ ...envelope, now, isTask: now > envelope.now }, stub, given, echo);
    if (now === envelope.now) return written;
    for (const part of written) store.scriptedOutputs.insert({ dueAt: now, procedure, user, ...part });
    return [];
  });
}

/** A counter moves once for a message, so that its notice and its outputs bear the same number. */
function filler({ store }: Workings, user: string, request: Request) {
  const counted = new Map<string, number>();
  return (now: Stamp) =>
    (placeholder: Placeholder | undefined, written: string): string => {
      if (!placeholder) return written;
      if (placeholder.kind === "item") return request.values(placeholder.key)[0] ?? "";
      if (placeholder.kind === "line") return request.line(placeholder.line);
      if (placeholder.kind !== "counter") return { user, date: dayOf(now), time: now.slice(-4) }[placeholder.kind];
      const value = counted.get(placeholder.name) ?? store.counters.next(`stub ${placeholder.name}`);
      counted.set(placeholder.name, value);
      return String(value).padStart(placeholder.digits, "0");
    };
}

function write(envelope: Envelope, { result }: Stub, output: StubOutput, echo: object): WrittenOutput[] {
  const { layouts, registry, header } = envelope;
  const recipient = output.to ?? header.user;
  if (!registry.users.has(recipient)) throw new Misfit(stubText.recipientUnknown(recipient));
  const { layout, values } = shapeOf(layouts, output, writeResults(layouts, result));
  try {
    return addressOutput(envelope, { layout, recipient, values: { ...echo, ...values }, key: output.subject });
  } catch (error) {
    throw error instanceof EncodingError ? new Misfit(stubText.doesNotFit(output.code, error.text)) : error;
  }
}
