import * as z from "zod";
import { FAULT_KINDS } from "../../store/centre/faults.js";

/** What the routes answer, for the OpenAPI description. The tests hold every answer to these. */
export const shapes = z.registry<{ id: string }>();

const named = <Shape extends z.ZodType>(id: string, shape: Shape): Shape => {
  shapes.add(shape, { id });
  return shape;
};

const time = z.string().describe("JST, such as 2026-04-01T10:00");

export const problemShape = named("Problem", z.object({ error: z.string().describe("What is wrong, and what to do") }));

export const health = named("Health", z.object({ status: z.literal("ok") }));

export const message = named(
  "Message",
  z.object({
    header: z.record(z.string(), z.string()).describe("The fields that are not blank"),
    items: z.record(z.string(), z.unknown()).default({}).describe("By the keys that `naccs layout show` lists"),
    lineCount: z.int().optional().describe("Only where the body has an unusual number of lines"),
    table: z.string().optional().describe("Only where an input has the item table of this earlier release"),
  }),
);

export const waitingOutput = named("WaitingOutput", message.extend({ id: z.int() }));

export const entrySummary = named(
  "EntrySummary",
  z.object({
    id: z.int(),
    receivedAt: time,
    origin: z.string().describe("Where the message came from"),
    sender: z.string(),
    procedure: z.string(),
    accepted: z.boolean(),
    resultCode: z.string(),
    reasons: z.array(z.string()).describe("One for each error, warning or failed unit, in the `Accept-Language`"),
    failedUnits: z
      .array(z.object({ number: z.string(), code: z.string() }))
      .describe("The units of internal processing that failed in an accepted message"),
    fault: z.string().describe("The fault that was injected for it, or blank"),
    scripted: z.boolean().describe("A stub answered it"),
  }),
);

export const entry = named(
  "Entry",
  entrySummary.extend({
    message: z.string().describe("As text, with its passwords masked"),
    outputs: z.array(
      waitingOutput.extend({
        recipient: z.string(),
        route: z.string().describe("The one way by which it leaves"),
        delivered: z.boolean(),
      }),
    ),
  }),
);

export const clock = named("Clock", z.object({ now: time, fixed: z.boolean().describe("False while it runs") }));

export const movedClock = named(
  "MovedClock",
  clock.extend({ ran: z.array(entrySummary).describe("The work that fell due") }),
);

export const fault = named(
  "Fault",
  z.object({
    id: z.int(),
    fault: z.enum(FAULT_KINDS),
    user: z.string().describe("Blank matches any"),
    procedure: z.string().describe("Blank matches any"),
    times: z.int().describe("How many are left"),
    seconds: z.number().describe("Of a delay"),
  }),
);

export const stub = named("Stub", z.looseObject({ id: z.int(), procedure: z.string() }).describe("As it was given"));

const cargoNumbers = z.record(z.string(), z.string()).describe("Such as billNumber and containerNumber");

export const given = named(
  "Given",
  z
    .object({ cargo: z.array(cargoNumbers) })
    .catchall(z.string())
    .describe("The call and the first cargo's numbers stand at the top"),
);
