import { readFileSync } from "node:fs";
import { parse } from "yaml";
import { Centre } from "../src/centre/centre.js";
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

const layouts = new Layouts();
const registry = buildRegistry(layouts, readRegistryFile());
const manifestFile = readFileSync(packagePath("fixtures/scenarios/demo/05-mfr.yaml"), "utf8");
const [sample] = [parse(manifestFile, { schema: "failsafe" })].flat();

/** The sample voyage's MFR, with some items changed. */
export function manifest(changes: object): MessageDocument<object> {
  return { header: sample.header, items: { ...sample.items, ...changes } };
}

/** The console of a centre with the demo registry, on a free port. */
export async function serveSampleConsole(databaseFile: string) {
  const store = createStore(new Database(databaseFile));
  const centre = new Centre({ layouts, registry, store, clock: new Clock("202604011000") });
  const parts = { centre, log: new Log(console.error), host: LOOPBACK, port: 0 };
  const listener = await listenHttp(parts, createConsole(parts));
  return {
    store,
    url: `http://${LOOPBACK}:${listener.port}`,
    send(document: MessageDocument<object>): void {
      centre.receiveAll(fromDocument(layouts, withCredentials(layouts, registry, document)), "manifest.txt", "spool");
    },
    async close(): Promise<void> {
      await listener.close();
      store.close();
    },
  };
}
