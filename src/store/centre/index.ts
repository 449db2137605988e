import type { Database } from "../database/database.js";
import { Contents } from "./contents.js";
import { Counters } from "./counters.js";
import { Faults } from "./faults.js";
import { Journal } from "./journal.js";
import { JournalReferences } from "./journal-references.js";
import { OfficerMessages } from "./officer-messages.js";
import { Outputs } from "./outputs.js";
import { SpoolClaims, SpoolDeliveries, SpoolFollowUps } from "./spool.js";
import { ScriptedOutputs, Stubs } from "./stubs.js";
import { Tasks } from "./tasks.js";

export const centreTables = (database: Database) => ({
  contents: new Contents(database),
  journal: new Journal(database),
  journalReferences: new JournalReferences(database),
  outputs: new Outputs(database),
  spoolClaims: new SpoolClaims(database),
  spoolFollowUps: new SpoolFollowUps(database),
  spoolDeliveries: new SpoolDeliveries(database),
  tasks: new Tasks(database),
  faults: new Faults(database),
  officerMessages: new OfficerMessages(database),
  stubs: new Stubs(database),
  scriptedOutputs: new ScriptedOutputs(database),
  counters: new Counters(database),
});
