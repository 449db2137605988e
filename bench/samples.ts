import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { Centre, type Exchange } from "../src/centre/centre.js";
import { withCredentials } from "../src/centre/credentials.js";
import { createConsole } from "../src/console/app.js";
import { packagePath } from "../src/files/package-path.js";
import { buildRegistry, readRegistryFile } from "../src/registry/load.js";
import { Database } from "../src/store/database/database.js";
import { createStore } from "../src/store/store.js";
import { Clock } from "../src/time/clock.js";
import { listenHttp } from "../src/transports/http/server.js";
import { LOOPBACK } from "../src/transports/listener.js";
import { Log } from "../src/transports/log.js";
import { fromDocument, type MessageDocument } from "../src/wire/document.js";
import { Layouts } from "../src/wire/layout/layouts.js";

export const layouts = new Layouts();
export const registry = buildRegistry(layouts, readRegistryFile());
export const CLOCK = "2026-04-01T10:00";

export const wireOf = (document: MessageDocument<object>): Buffer =>
  fromDocument(layouts, withCredentials(layouts, registry, document));

/** Makes wire messages from the last one in a file of the demo scenario, each with some items changed. */
export function sample(stem: string): (changes?: object) => Buffer {
  const text = readFileSync(packagePath(`fixtures/scenarios/demo/${stem}.yaml`), "utf8");
  const { header, items } = [parse(text, { schema: "failsafe" })].flat().at(-1) as MessageDocument<object>;
  return (changes) => wireOf({ header, items: { ...items, ...changes } });
}

/** Spreads serials over the whole range of numbers, as real B/Ls are, so that no index is only appended to. */
const scattered = (serial: number): string => String((serial * 7_919_993) % 10_000_000).padStart(7, "0");

export const billNumber = (serial: number): string => `DEMO${scattered(serial)}`;
/** It has no four letters, so it needs no check digit. */
export const containerNumber = (serial: number): string => `BOX${scattered(serial)}`;

export function container(serial: number, emptyOrFull = "5"): object {
  const kind = { containerSize: "42", containerType: "GP", ownership: "2", convention: "1" };
  return { containerNumber: containerNumber(serial), seals: ["SEAL0001"], emptyOrFull, ...kind };
}

/** One B/L in a container of its own. */
export const cargo = (serial: number): object => ({ billNumber: billNumber(serial), containers: [container(serial)] });

const amr = sample("01-amr");
/** A thousand filings to a voyage. */
export const filing = (serial: number): Buffer => amr({ voyage: `V${Math.floor(serial / 1000)}`, ...cargo(serial) });

/** A centre on a database file. It throws at a refusal, so that no figure is that of refusing. */
export class SampleCentre {
  readonly database: Database;
  readonly centre: Centre;

  constructor(file: string) {
    this.database = new Database(file);
    const clock = new Clock(CLOCK.replace(/\D/g, ""));
    this.centre = new Centre({ layouts, registry, store: createStore(this.database), clock });
  }

  send(bytes: Buffer): Exchange[] {
    const exchanges = this.centre.receiveAll(bytes, "sample.txt", "spool");
    const refused = exchanges.find(({ entry }) => !entry.accepted)?.entry;
    if (refused) throw new Error(`${refused.procedure} was refused: ${refused.reasons.join(" ")}`);
    return exchanges;
  }

  /** Serves its console on a free port. */
  async serveConsole(): Promise<{ url: string; close: () => Promise<void> }> {
    const parts = { centre: this.centre, log: new Log(console.error), host: LOOPBACK, port: 0 };
    const { port, close } = await listenHttp(parts, createConsole(parts));
    return { url: `http://${LOOPBACK}:${port}`, close };
  }

  /** In one transaction. */
  sendAll(messages: readonly Buffer[]): void {
    this.send(Buffer.concat(messages));
  }
}
