import * as z from "zod";
import { faultInjection } from "../../centre/control/faults.js";
import { clockAdvance, clockSetting } from "./clock.js";
import { WIRE } from "./forms.js";
import { journalQuery } from "./journal.js";
import { messagesQuery } from "./messages.js";
import { outputsQuery } from "./outputs.js";
import * as shape from "./shapes.js";
import { givenRequest, playRequest } from "./staging.js";
import { SNAPSHOT_TYPE } from "./state.js";

/** JSON of a shape, or bytes of a media type. */
export type Form = z.ZodType | string;

export interface Operation {
  readonly id: string;
  readonly summary: string;
  readonly query?: z.ZodObject;
  readonly takes?: readonly Form[];
  /** The status of success, and its forms. */
  readonly gives: readonly [number, ...Form[]];
  readonly refusals?: Readonly<Record<number, string>>;
}

const messages = z.array(shape.message);
const NO_OUTPUT = { 404: "The user has no such output" };

/** Every route, by its method and path. A test compares this with the routes that are served. */
export const OPERATIONS: Readonly<Record<string, Operation>> = {
  "GET /health": { id: "checkHealth", summary: "Tell that the server is up", gives: [200, shape.health] },
  "GET /openapi.json": { id: "describeApi", summary: "This description", gives: [200, z.looseObject({})] },
  "POST /messages": {
    id: "sendMessages",
    summary: "Send one message or several, and get the senders' immediate outputs, whatever their result codes",
    takes: [WIRE, z.union([shape.message, messages])],
    query: messagesQuery,
    gives: [200, WIRE, z.union([messages, z.array(shape.entrySummary.extend({ outputs: messages }))])],
    refusals: { 504: "The messages were processed, but an injected fault lost every reply" },
  },
  "GET /outputs": {
    id: "listOutputs",
    summary: "List the outputs that wait for a user, oldest first",
    query: outputsQuery,
    gives: [200, z.array(shape.waitingOutput)],
  },
  "GET /outputs/{id}": {
    id: "fetchOutput",
    summary: "Fetch an output, and leave it in the queue",
    gives: [200, WIRE, shape.message],
    refusals: { ...NO_OUTPUT, 410: "It has been acknowledged" },
  },
  "DELETE /outputs/{id}": {
    id: "acknowledgeOutput",
    summary: "Acknowledge an output",
    gives: [204],
    refusals: NO_OUTPUT,
  },
  "GET /control/clock": { id: "readClock", summary: "Read the clock", gives: [200, shape.clock] },
  "PUT /control/clock": {
    id: "setClock",
    summary: "Stop the clock at a time, and run the work that is then due",
    takes: [clockSetting],
    gives: [200, shape.movedClock],
  },
  "POST /control/clock/advance": {
    id: "advanceClock",
    summary: "Stop the clock at a later time, and run the work that is then due",
    takes: [clockAdvance],
    gives: [200, shape.movedClock],
  },
  "POST /control/given": {
    id: "giveStage",
    summary: "Bring new cargo to a stage, by sending the other parties' messages",
    takes: [givenRequest],
    gives: [201, shape.given],
  },
  "POST /control/play": {
    id: "playScenario",
    summary: "Send a scenario's messages, and keep its registry and its clock",
    takes: [playRequest],
    gives: [200, shape.movedClock],
  },
  "POST /control/reset": { id: "reset", summary: "Empty the centre, and put its clock back", gives: [204] },
  "GET /control/snapshot": { id: "takeSnapshot", summary: "Take the data and the clock", gives: [200, SNAPSHOT_TYPE] },
  "PUT /control/snapshot": {
    id: "restoreSnapshot",
    summary: "Put a snapshot back",
    takes: [SNAPSHOT_TYPE],
    gives: [204],
  },
  "GET /control/journal": {
    id: "listJournal",
    summary: "List the messages that have been answered",
    query: journalQuery,
    gives: [200, z.array(shape.entrySummary)],
  },
  "GET /control/journal/{id}": {
    id: "readJournalEntry",
    summary: "Read a message, with its outputs to every party",
    gives: [200, shape.entry],
    refusals: { 404: "There is no such entry" },
  },
  "GET /control/faults": { id: "listFaults", summary: "List the faults to come", gives: [200, z.array(shape.fault)] },
  "POST /control/faults": {
    id: "addFault",
    summary: "Inject a fault for the next messages that match",
    takes: [faultInjection],
    gives: [201, shape.fault],
  },
  "DELETE /control/faults": { id: "clearFaults", summary: "Cancel every fault", gives: [204] },
  "GET /control/stubs": {
    id: "listStubs",
    summary: "List the stubs that were added",
    gives: [200, z.array(shape.stub)],
  },
  "POST /control/stubs": {
    id: "addStub",
    summary: "Script the answer to a procedure, with the settings of an entry under the registry's `stubs`",
    takes: [z.looseObject({ procedure: z.string() })],
    gives: [201, shape.stub],
  },
  "DELETE /control/stubs": { id: "clearStubs", summary: "Remove the stubs that were added", gives: [204] },
};
