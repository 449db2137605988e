import { gunzipSync, gzipSync } from "node:zlib";
import { errorCode, InputError, messageOf } from "../../errors/input-error.js";
import { errorText } from "../../language/catalogue/errors.js";
import { storageText } from "../../language/catalogue/storage.js";
import { about, asText, type Prose } from "../../language/text.js";
import type { Fault } from "../../store/centre/faults.js";
import { addMinutes, parseSpan, parseStamp, type Stamp } from "../../time/stamp.js";
import type { Centre, Exchange } from "../centre.js";
import { whyFaultCannotStrike } from "./faults.js";

/** A snapshot is gzip, whose checksum shows any damage, of this line and then the database's image. */
const FIRST_LINE = /^naccs-sim snapshot (\d{12}|host)\n/;
const FIRST_LINE_ROOM = 64;
export const MAX_SNAPSHOT_BYTES = 2 ** 30;

export function readTime(time: string): Stamp {
  const stamp = parseStamp(time);
  if (stamp) return stamp;
  throw new InputError(errorText.noTime(JSON.stringify(time)));
}

/** Stops the clock at a time, earlier or later, and runs the work that is then due. */
export function setClock(centre: Centre, time: string): Exchange[] {
  const before = centre.clock.fixed;
  centre.clock.set(readTime(time));
  try {
    return centre.store.transaction(() => centre.catchUp());
  } catch (error) {
    // An advance that is tried again must not count twice.
    centre.clock.set(before);
    throw error;
  }
}

/** The same, by a span such as `30m` or `+1d2h`. */
export function advanceClock(centre: Centre, span: string): Exchange[] {
  const minutes = parseSpan(span);
  if (minutes === undefined) {
    throw new InputError(errorText.noSpan(JSON.stringify(span)));
  }
  return setClock(centre, addMinutes(centre.clock.now(), minutes));
}

export function addFault(centre: Centre, injection: Omit<Fault, "id">): Fault {
  const problem = whyFaultCannotStrike(centre, injection);
  if (problem) throw new InputError(about("fault", problem));
  return centre.store.faults.insert(injection);
}

/** Empties the centre, and puts its clock back as it was at the start. */
export function resetCentre({ store, clock }: Centre): void {
  store.contents.clear();
  clock.reset();
}

export function takeSnapshot({ store, clock }: Centre): Buffer {
  const firstLine = Buffer.from(`naccs-sim snapshot ${clock.followsHost ? "host" : clock.now()}\n`);
  const image = store.contents.image();
  // It could never be restored.
  if (firstLine.length + image.length > MAX_SNAPSHOT_BYTES) throw tooLarge();
  return gzipSync(Buffer.concat([firstLine, image]), { level: 1 });
}

/** All or nothing: a snapshot that is refused changes neither the data nor the clock. */
export function restoreSnapshot({ store, clock }: Centre, snapshot: Uint8Array): void {
  const bytes = unpack(snapshot);
  const [firstLine, time = ""] = FIRST_LINE.exec(bytes.toString("latin1", 0, FIRST_LINE_ROOM)) ?? [];
  if (!firstLine || bytes.length === firstLine.length) throw unreadable(errorText.somethingElse);
  store.contents.load(bytes.subarray(firstLine.length), "snapshot");
  clock.followHost();
  clock.set(parseStamp(time));
}

function unpack(snapshot: Uint8Array): Buffer {
  try {
    return gunzipSync(snapshot, { maxOutputLength: MAX_SNAPSHOT_BYTES });
  } catch (error) {
    throw errorCode(error) === "ERR_BUFFER_TOO_LARGE" ? tooLarge() : unreadable(messageOf(error));
  }
}

function tooLarge(): InputError {
  return new InputError(storageText.snapshotTooLarge(MAX_SNAPSHOT_BYTES));
}

function unreadable(detail: Prose): InputError {
  return new InputError(errorText.snapshotDamaged(asText(detail)));
}
