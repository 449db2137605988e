import { Database, IN_MEMORY } from "../../src/store/database/database.js";
import { addMinutes, formatStamp } from "../../src/time/stamp.js";
import { TestCentre } from "../support/test-centre.js";
import { violationsOf } from "./invariants/index.js";

/** Some declarations are examined and some direct debits fail, so that customs and the declarant have work to do. */
const registry = {
  declarationClasses: [
    { class: "2", bondedArea: "1ACYD" },
    { class: "2", cargoNumber: "EXP0001" },
    { class: "3", cargoNumber: "EXP0002" },
  ],
  paymentFailures: [
    { of: "debit", number: "*2", times: "1" },
    { of: "security", times: "1" },
  ],
};

/** Copying an empty database is much quicker than migrating one. */
const EMPTY = new Database(IN_MEMORY).image();

/** A centre that checks the invariants after every step. A step is `{ user, procedure, items, header }` or `{ wait }`. */
export class WatchedCentre extends TestCentre {
  /** The steps that changed something, or let time pass. */
  history = [];
  violations = [];
  data = this.businessData();

  constructor(options = {}) {
    super({ registry, database: new Database(IN_MEMORY, EMPTY), ...options });
  }

  /** Gives the reply, if the step was a message. */
  take(step) {
    const { user, procedure, items, header, wait } = step;
    try {
      if (wait) this.setClock(formatStamp(addMinutes(this.centre.clock.now(), wait)));
      const reply = wait ? undefined : this.send(user, procedure, items, header);
      if (reply?.results[0].startsWith("A0007")) this.violations.push("crash: the centre has answered A0007");
      this.#check(step, reply);
      return reply;
    } catch (error) {
      this.history.push(step);
      this.violations.push(`crash: ${error.stack}`);
      return undefined;
    }
  }

  #check(step, reply) {
    const [before, after] = [this.data, this.businessData()];
    const hasChanged = JSON.stringify(before) !== JSON.stringify(after);
    if (hasChanged || step.wait) this.history.push(step);
    if (!hasChanged) return;

    this.data = after;
    if (reply && !reply.exchange.entry.accepted) this.violations.push("refusal: it has changed business data");
    this.violations.push(...violationsOf({ ...step, before, after, ask: (...question) => this.#ask(...question) }));
  }

  /** The items of the answer, or none if the question is refused. */
  #ask(user, procedure, items) {
    const reply = this.send(user, procedure, items);
    return reply.exchange.entry.accepted ? reply.outputs.map((output) => output.items) : [];
  }
}
