import fc from "fast-check";
import { isOpen } from "../../src/time/calendar.js";
import { addDays, dayOf, timeOf } from "../../src/time/stamp.js";
import { containerNumber } from "../support/messages/cargo.js";

/** Thrown by a move that finds nothing to act on. */
export const NOTHING_TO_DO = Symbol("nothing to do");

/** How often a move acts on a record whatever its state. The messages that should be refused come from here. */
const CARELESSNESS = 0.12;

/** Few numbers, so that messages collide. */
const BILLS = ["DEMO0001", "DEMO0002", "DEMO0003", "DEMO0004"];
const SERIALS = [1, 2, 3, 4];
const YARDS = { JPTYO: "1ACYD", JPYOK: "2ACYD" };

export const isLive = (row) => !row.deleted;
export const isStored = (row) => !row.deleted && row.storedAt;
export const isStoredImport = (row) => isStored(row) && row.kind !== "export";
export const yardOf = (port) => YARDS[port] ?? "1ACYD";

/** Seeded dice, and a view of the centre's rows from which a move takes numbers that are likely to be accepted. */
export class World {
  #rolls;
  #centre;
  /** The business data, table by table. */
  data;

  constructor(seed, centre) {
    const dice = fc.noBias(fc.noShrink(fc.infiniteStream(fc.noBias(fc.nat(2 ** 30 - 1)))));
    [this.#rolls] = fc.sample(dice, { seed, numRuns: 1 });
    this.#centre = centre;
  }

  get today() {
    return dayOf(this.#centre.centre.clock.now());
  }

  get time() {
    return timeOf(this.#centre.centre.clock.now());
  }

  get isOfficeOpen() {
    return isOpen({ opens: "0830", closes: "1715" }, this.#centre.centre.clock.now());
  }

  /** Until 10:00 tomorrow. */
  get minutesToMorning() {
    return 34 * 60 - Number(this.time.slice(0, 2)) * 60 - Number(this.time.slice(2));
  }

  /** Work that began today and has just ended. */
  get period() {
    return { startDate: this.today, startTime: "0000", endDate: this.today, endTime: this.time };
  }

  inDays(days) {
    return addDays(this.today, days);
  }

  chance(probability) {
    return this.#rolls.next().value / 2 ** 30 < probability;
  }

  pick(choices) {
    if (choices.length === 0) throw NOTHING_TO_DO;
    return choices[this.#rolls.next().value % choices.length];
  }

  /** One or two, all different. */
  some(choices) {
    return [...new Set([this.pick(choices), ...(this.chance(0.35) ? [this.pick(choices)] : [])])];
  }

  /** Items to spread into a message now and then. */
  maybe(probability, items) {
    return this.chance(probability) ? items : {};
  }

  /** The rows that have these values. */
  rows(table, values = {}) {
    return this.data[table].filter((row) => Object.entries(values).every(([key, value]) => row[key] === value));
  }

  /** The rows that suit a message, or now and then all of them. */
  suiting(table, suits = () => true) {
    return this.chance(CARELESSNESS) ? this.data[table] : this.data[table].filter(suits);
  }

  row(table, suits = undefined) {
    return this.pick(this.suiting(table, suits));
  }

  /** A number of the pool that no row of the table has, or now and then any. */
  unused(pool, table, key) {
    const taken = this.suiting(table).map((row) => row[key]);
    return this.pick(this.chance(CARELESSNESS * 2) ? pool : pool.filter((number) => !taken.includes(number)));
  }

  newBill(table = "cargo") {
    return this.unused(BILLS, table, "billNumber");
  }

  /** The serial of a container that is not in use, or now and then of any. */
  newSerial() {
    const inUse = (serial) => this.rows("containers", { containerNumber: containerNumber(serial) }).some(isLive);
    const free = SERIALS.filter((serial) => !inUse(serial));
    return this.pick(this.chance(0.25) || free.length === 0 ? SERIALS : free);
  }

  /** A count and a description that differ from record to record, so that a mix-up shows. */
  amounts() {
    const packages = this.pick([20, 40, 60, 100]);
    const goods = this.pick(["COTTON TOWELS", "MACHINE PARTS", "TEA", "TOYS", "RICE", "LAMPS", "FIREWORKS"]);
    return { goods, packages: String(packages), grossWeight: String(packages * 10) };
  }

  containersHolding(billNumber) {
    return this.rows("stowage", { billNumber, unpacked: 0 }).map((row) => row.containerNumber);
  }

  hasMark(number, ...marks) {
    return this.rows("marks", { number }).some(({ mark }) => marks.includes(mark));
  }

  /** What a recall gives, as a client would start a correction from it. */
  recall(user, procedure, items, header = {}) {
    const reply = this.#centre.send(user, procedure, items, header);
    if (!reply.exchange.entry.accepted) throw NOTHING_TO_DO;
    const { resultCode, ...recalled } = reply.outputs.at(-1).items;
    return recalled;
  }
}
