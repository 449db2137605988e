import { once } from "node:events";
import { connect } from "node:net";
import { Hono } from "hono";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { createApp } from "../../../src/transports/http/app.js";
import { controlGuard, originGuard } from "../../../src/transports/http/guard.js";
import { OPERATIONS } from "../../../src/transports/http/operations.js";
import { Log } from "../../../src/transports/log.js";
import { message, TestCentre } from "../../support/test-centre.js";
import { login, startHttp } from "./http-client.js";

const TCC = message("1ACAR", "TCC");
const ROUTES = Object.keys(OPERATIONS).map((route) => route.replace("{id}", "1"));
const CONTROL_ROUTES = ROUTES.filter((route) => route.includes("/control/"));
const extra = new Hono()
  .get("/page", (context) => context.text("page"))
  .post("/page", async (context) => context.text(await context.req.text()))
  .get("/broken", () => JSON.parse("{"));

async function statuses(http, routes, headers) {
  const answers = await Promise.all(
    routes.map((route) => http.call(route, route === "POST /messages" ? TCC : undefined, headers)),
  );
  return [...new Set(answers.map(({ status }) => status))];
}

describe("on loopback", () => {
  test.each([
    { Origin: "http://shop.example" },
    { Origin: "null" },
    { Origin: "http://127.0.0.1:1" },
    { "Sec-Fetch-Site": "cross-site" },
    { "Sec-Fetch-Site": "same-site" },
    { Host: "shop.example" },
    { Host: "127.0.0.1.shop.example" },
    { Host: "shop.example", Origin: "http://shop.example" },
  ])("every route refuses %j", async (headers) => {
    const http = await startHttp({ extra });
    expect(await statuses(http, [...ROUTES, "GET /page", "OPTIONS /messages"], headers)).toEqual([403]);
    expect(http.log()).toBe("");
  });

  test("its own names, its own pages and a followed link pass", async () => {
    const http = await startHttp({ extra });
    for (const Host of [`localhost:${http.port}`, `[::1]:${http.port}`, "127.0.0.1"]) {
      const headers = { Host, Origin: `http://${Host}`, "Sec-Fetch-Site": "same-origin" };
      expect(await statuses(http, ["POST /messages", "GET /control/clock", "GET /page"], headers)).toEqual([200]);
    }
    const link = { "Sec-Fetch-Site": "cross-site", "Sec-Fetch-Dest": "document" };
    expect(await statuses(http, ["GET /page"], link)).toEqual([200]);
    expect(await statuses(http, ["POST /page"], link)).toEqual([403]);
  });

  test("a token guards the control routes and the extra ones, and no others", async () => {
    const http = await startHttp({ extra, token: "sesame" });
    for (const headers of [{}, { Authorization: "Bearer sesam" }, login("1ACAR")]) {
      expect(await statuses(http, [...CONTROL_ROUTES, "GET /page"], headers)).toEqual([401]);
    }
    for (const headers of [{ Authorization: "Bearer sesame" }, login("anyone", "sesame")]) {
      expect(await statuses(http, ["GET /control/clock", "GET /page"], headers)).toEqual([200]);
    }
    expect(await statuses(http, ["GET /health", "POST /messages", "GET /outputs"], login("1ACAR"))).toEqual([200]);
  });
});

// No test opens a port to the network: the guards are only told that one is open.
describe("beyond loopback", () => {
  const open = { host: "0.0.0.0", address: "0.0.0.0" };
  const parts = () => ({ centre: new TestCentre().centre, log: new Log(() => {}) });
  const status = async (guard, host, headers = {}) =>
    (await new Hono().use(guard).route("/", extra).request(`http://${host}/page`, { headers })).status;

  test("control is closed without a token, and says how to open it", async () => {
    const app = createApp(parts(), { ...open, token: "" });
    for (const [method, path] of CONTROL_ROUTES.map((route) => route.split(" "))) {
      const response = await app.request(path, { method, headers: login("anyone", "") });
      expect([response.status, await response.text()]).toEqual([403, expect.stringContaining("NACCS_TOKEN")]);
    }
  });

  test("outputs are read only under a known name, since a page's GET carries no Origin", async () => {
    const read = (access, path) =>
      createApp(parts(), access).request(`http://centre${path}`, { headers: login("1ACAR") });
    for (const path of ["/outputs", "/outputs/1"]) {
      const refused = await read(open, path);
      expect([refused.status, await refused.text()]).toEqual([403, expect.stringContaining("--allow-host centre")]);
    }
    expect((await read({ ...open, names: ["Centre"] }, "/outputs")).status).toBe(200);
    expect((await read(open, "/health")).status).toBe(200);
  });

  test("a program may use any name, but a page only an address, unless it has the token", async () => {
    const [page, token] = [{ Origin: "http://centre" }, { Authorization: "Bearer sesame" }];
    expect(await status(originGuard(open), "centre")).toBe(200);
    expect(await status(originGuard(open), "centre", page)).toBe(403);
    expect(await status(originGuard(open), "192.0.2.1", { Origin: "http://192.0.2.1" })).toBe(200);
    const guard = controlGuard({ ...open, token: "sesame" });
    expect(await status(guard, "centre")).toBe(401);
    expect(await status(guard, "centre", { ...page, ...token })).toBe(200);
    expect(await status(guard, "other", { ...page, ...token })).toBe(403);
  });
});

describe("limits", () => {
  const post = (headers) => `POST /messages HTTP/1.1\r\nHost: localhost\r\n${headers}\r\n\r\n`;

  test("a body may reach the limit, and is refused as soon as it is known to pass it", async () => {
    const http = await startHttp({ extra, limits: { requestBytes: TCC.length } });
    expect(await http.post(TCC)).toHaveLength(1);
    expect((await http.call("POST /page", "form")).bytes.toString()).toBe("form");
    for (const route of ["POST /messages", "POST /control/faults", "POST /page"]) {
      const { status, json } = await http.call(route, Buffer.alloc(TCC.length + 1));
      expect([status, json.error]).toEqual([413, expect.stringContaining(`${TCC.length} bytes`)]);
    }
    for (const unfinished of [
      post("Content-Length: 99999999999"),
      `${post("Transfer-Encoding: chunked")}ffff\r\n${"x".repeat(2000)}`,
    ]) {
      expect(await http.open(unfinished).heard).toMatch(/^HTTP\/1.1 413 /);
    }
  });

  test.each([
    ["an endless header", `GET /health HTTP/1.1\r\nHost: ${"x".repeat(100_000)}`, 431, "16384 bytes"],
    ["an endless address", `GET /${"x".repeat(100_000)}`, 431, "16384 bytes"],
    ["another protocol", "EHLO client\r\n", 400, "HTTP/1.1"],
    ["a request with no Host", "GET /health HTTP/1.0\r\n\r\n", 400, "host"],
    ["a compressed body", post("Content-Encoding: gzip\r\nConnection: close"), 415, "Content-Encoding"],
    ["silence", "", 408, "0.2 seconds"],
    ["a body that stalls", `${post("Content-Length: 9999")}${TCC}`, 408, "0.2 seconds"],
  ])("%s is refused in words", async (_, text, status, reason) => {
    const http = await startHttp({ limits: { idleMs: 200 } });
    const [head, body] = (await http.open(text).heard).split("\r\n\r\n");
    expect([head.split(" ")[1], body]).toEqual([`${status}`, expect.stringContaining(reason)]);
    await http.close();
    expect(http.log()).toBe("");
  });

  test("a client that stops reading loses its connection", async () => {
    const large = new Hono().get("/large", (context) => context.body(Buffer.alloc(2 ** 25)));
    const http = await startHttp({ extra: large, limits: { connections: 1, idleMs: 200 } });
    const socket = connect(http.port, "127.0.0.1");
    onTestFinished(() => socket.destroy());
    socket.write("GET /large HTTP/1.1\r\nHost: localhost\r\n\r\n");
    await once(socket, "readable");
    await vi.waitFor(async () => expect((await http.call("GET /health")).status).toBe(200), 4000);
  });

  test("a surplus connection is refused and has no effect, until another closes", async () => {
    const http = await startHttp({ limits: { connections: 1 } });
    const first = http.open();
    await once(first.socket, "connect");
    const { status, json } = await http.call("POST /messages", TCC);
    expect([status, json.error, http.log()]).toEqual([503, expect.stringContaining("At most 1 "), ""]);
    first.socket.destroy();
    await vi.waitFor(async () => expect((await http.call("GET /health")).json).toEqual({ status: "ok" }));
  });
});

test("a crash is logged, and its answer has no detail", async () => {
  const http = await startHttp({ extra });
  const { status, json } = await http.call("GET /broken");
  expect([status, json.error]).toEqual([500, "naccs-sim failed on this request. Its log says why."]);
  expect(http.log()).toContain("SyntaxError");
});

test("a further name is let past the Host guard", async () => {
  const bound = { host: "127.0.0.1", address: "127.0.0.1", names: ["host.docker.internal"] };
  const app = createApp({ centre: new TestCentre().centre, log: new Log(() => {}, "ja") }, bound);
  expect((await app.request("http://host.docker.internal:8080/health")).status).toBe(200);
  const refused = await app.request("http://other/health");
  expect([refused.status, await refused.text()]).toEqual([403, expect.stringMatching(/ホスト.*--allow-host other/)]);
});

test("a JSON body may have 7 MB, and one byte more is 413", async () => {
  const http = await startHttp();
  const json = JSON.stringify({ header: { procedure: "TCC", user: "1ACAR" }, items: {} });
  const post = (size) => http.call("POST /messages", json.padEnd(size), { "Content-Type": "application/json" });
  expect([(await post(7_000_000)).status, (await post(7_000_001)).status]).toEqual([200, 413]);
});
