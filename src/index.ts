export { createCentre } from "./library/centre.js";
export { decode, encode } from "./library/codec.js";
export type {
  Centre,
  CentreOptions,
  Fault,
  Input,
  JournalEntry,
  Message,
  Output,
  Reply,
  Stub,
} from "./library/types.js";
export type { Given, GivenValues, Stage } from "./replay/given/types.js";
