import { expect } from "vitest";
import { Centre } from "../../src/centre/centre.js";
import { withCredentials } from "../../src/centre/credentials.js";
import { buildRegistry, readRegistryFile } from "../../src/registry/load.js";
import { registryFile } from "../../src/registry/schema.js";
import { Database, IN_MEMORY } from "../../src/store/database/database.js";
import { createStore } from "../../src/store/store.js";
import { Clock } from "../../src/time/clock.js";
import { parseStamp } from "../../src/time/stamp.js";
import { fromDocument } from "../../src/wire/document.js";
import { readFrames } from "../../src/wire/frames/read-frames.js";
import { Layouts } from "../../src/wire/layout/layouts.js";
import { parseYaml } from "../../src/yaml/yaml-file.js";
import { Reply } from "./reply.js";

export const layouts = new Layouts();
const subscribedDemo = readRegistryFile();
/** Management documents would fall due among the outputs of every test that passes midnight. */
const demo = readRegistryFile();
for (const user of Object.values(demo.data.users)) user.reports = [];
const demoRegistry = buildRegistry(layouts, demo);

/** A Wednesday, in office hours. */
export const START = "2026-04-01T10:00";

/** The wire bytes of an input, with the demo registry's credentials unless `header` gives others. */
export function message(user, procedure, items = {}, header = {}, registry = demoRegistry) {
  return fromDocument(layouts, withCredentials(layouts, registry, { header: { user, procedure, ...header }, items }));
}

/** A centre in memory that is reached only through wire bytes. */
export class TestCentre {
  readonly database: Database;
  readonly centre: Centre;

  /**
   * `registry` adds to the demo registry, in the shape of its file, and `subscribed` keeps the demo users' management
   * documents. Other options are the centre's parts.
   */
  constructor({
    clock = START,
    registry = undefined,
    subscribed = false,
    database = new Database(IN_MEMORY),
    ...parts
  } = {}) {
    this.database = database;
    const added = registry ? [parseYaml(JSON.stringify(registry), "test registry", registryFile)] : [];
    const files = [subscribed ? subscribedDemo : demo, ...added];
    this.centre = new Centre({
      layouts,
      registry: registry || subscribed ? buildRegistry(layouts, ...files) : demoRegistry,
      store: createStore(this.database),
      clock: new Clock(parseStamp(clock)),
      ...parts,
    });
  }

  /** A centre with other options on the same data, as after a restart. */
  restarted(options) {
    return new TestCentre({ ...options, database: this.database });
  }

  /** Gives the outputs of the work that fell due. */
  setClock(time) {
    this.centre.clock.set(parseStamp(time));
    return Reply.ofDueWork(layouts, this.centre.catchUp());
  }

  /** One reply for each message in the bytes. */
  sendFile(bytes) {
    const frames = readFrames(layouts, bytes);
    return frames.map((frame) => new Reply(layouts, this.centre.receive(frame, "test")));
  }

  sendBytes(bytes) {
    const replies = this.sendFile(bytes);
    expect(replies).toHaveLength(1);
    return replies[0];
  }

  send(user, procedure, items = {}, header = {}) {
    const reply = this.sendBytes(message(user, procedure, items, header, this.centre.registry));
    if (reply.exchange.crash) throw reply.exchange.crash;
    return reply;
  }

  /** Sends a message that must succeed. */
  accepts(user, procedure, items = {}, header = {}) {
    const reply = this.send(user, procedure, items, header);
    expect(reply.results[0], `${procedure}: ${reply.exchange.entry.reasons.join("\n")}`).toBe("00000-0000-0000");
    return reply;
  }

  /** Sends a message that must get exactly these slots, such as `E9001-BLN -0000`, and must change nothing. */
  refuses(user, procedure, items, ...slots) {
    const before = this.businessData();
    const reply = this.send(user, procedure, items);
    expect(reply.results, `${procedure}: ${reply.exchange.entry.reasons.join("\n")}`).toEqual(slots);
    expect(reply.outputs.map(({ to }) => to)).toEqual([user]);
    expect(this.businessData()).toEqual(before);
    return reply;
  }

  /** Every page of an inquiry, continued through the index tag. */
  pages(user, procedure, items) {
    const pages = [];
    let indexTag = "";
    do {
      const [page] = this.accepts(user, procedure, items, { indexTag }).outputs;
      pages.push(page);
      indexTag = page.header.indexTag ?? "";
    } while (indexTag);
    return pages;
  }

  /** Every row of every table but the centre's own records. */
  businessData(except = []) {
    const skipped = ["journal", "journalReferences", "outputs", "sqlite_sequence", ...except];
    const tables = this.database.statement("SELECT name FROM sqlite_schema WHERE type = 'table'").all();
    const names = tables.map(({ name }) => name).filter((name) => !skipped.includes(name));
    return Object.fromEntries(names.map((name) => [name, this.database.statement(`SELECT * FROM ${name}`).all()]));
  }
}
