import { request } from "node:http";
import { connect } from "node:net";
import { expect, onTestFinished } from "vitest";
import { OPERATIONS } from "../../../src/transports/http/operations.js";
import { listenHttp } from "../../../src/transports/http/server.js";
import { LIMITS, LOOPBACK } from "../../../src/transports/listener.js";
import { Log } from "../../../src/transports/log.js";
import { cutMessages } from "../../../src/wire/frames/cutting.js";
import { readOutput } from "../../support/reply.js";
import { layouts, TestCentre } from "../../support/test-centre.js";

export const login = (user, password = "DEMOPASS") => ({ Authorization: `Basic ${btoa(`${user}:${password}`)}` });

/** Every answer that any test gets must be as the OpenAPI description says, with nothing more. */
function checkAgainstDescription(route, { status, headers, json }) {
  if (status >= 400) return expect(json).toEqual({ error: expect.stringMatching(/[.?]$/) });
  const operation = OPERATIONS[route.replace(/\?.*/, "").replace(/\d+$/, "{id}")];
  if (!operation) return;
  const [success, ...forms] = operation.gives;
  expect(status).toBe(success);
  if (json) expect(forms.find((form) => form.parse).parse(json)).toEqual(json);
  else if (forms.length > 0) expect(forms).toContain(headers["content-type"]);
}

/** A centre behind a port of its own until the test ends. Other options are those of `TestCentre`. */
export async function startHttp({
  host = LOOPBACK,
  limits = {},
  token = undefined,
  extra = undefined,
  ...options
} = {}) {
  const test = new TestCentre(options);
  const lines = [];
  const log = new Log((text) => lines.push(text));
  const parts = { centre: test.centre, log, host, port: 0, token, limits: { ...LIMITS, ...limits } };
  const { port, close } = await listenHttp(parts, extra);
  onTestFinished(close);

  /** `call("PUT /control/clock", { now })`. Unlike `fetch`, it sends any header, and none of its own. */
  async function call(route, body = undefined, headers = {}, signal = undefined) {
    const [method, path] = route.split(" ");
    const isJson = typeof body === "object" && !Buffer.isBuffer(body);
    const type = isJson ? { "Content-Type": "application/json" } : {};
    const answer = await new Promise((resolve, reject) => {
      const options = { host: LOOPBACK, port, method, path, headers: { ...type, ...headers }, signal, agent: false };
      request(options, async (response) => {
        const bytes = Buffer.concat(await response.toArray());
        const { statusCode: status, headers } = response;
        const json = headers["content-type"]?.includes("json") ? JSON.parse(bytes.toString()) : undefined;
        resolve({ status, headers, bytes, json });
      })
        .on("error", reject)
        .end(isJson ? JSON.stringify(body) : body);
    });
    checkAgainstDescription(route, answer);
    return answer;
  }

  /** Posts wire bytes, and decodes those that come back. */
  async function post(bytes, headers = {}) {
    const response = await call("POST /messages", bytes, headers);
    return cutMessages(layouts, response.bytes).map((piece) => readOutput(layouts, piece.bytes));
  }

  /** A bare connection. `heard` is all that the server says before it closes. */
  function open(text = "") {
    const socket = connect(port, LOOPBACK);
    onTestFinished(() => socket.destroy());
    socket.write(text);
    return { socket, heard: socket.toArray().then((chunks) => chunks.join(""), String) };
  }

  return { ...test, port, close, call, post, open, log: () => lines.join("\n") };
}
