import { onTestFinished } from "vitest";
import { createConsole } from "../../src/console/app.js";
import { listenHttp } from "../../src/transports/http/server.js";
import { LOOPBACK } from "../../src/transports/listener.js";
import { Log } from "../../src/transports/log.js";
import { TestCentre } from "./test-centre.js";

/** Serves the console of a `TestCentre` until the test ends. */
export async function serveConsole(centre = new TestCentre(), options = {}) {
  const logged = [];
  const log = new Log((lines) => logged.push(lines));
  const parts = { centre: centre.centre, log, host: LOOPBACK, port: 0, ...options };
  const listener = await listenHttp(parts, createConsole(parts));
  onTestFinished(() => listener.close());
  return { centre, listener, logged, url: `http://${LOOPBACK}:${listener.port}` };
}
