import { execFile } from "node:child_process";
import { readFileSync } from "node:fs";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { packagePath } from "../../../src/files/package-path.js";
import { createApp } from "../../../src/transports/http/app.js";
import { amr } from "../../support/messages/advance-filing.js";
import { message, START, TestCentre } from "../../support/test-centre.js";
import { startHttp } from "./http-client.js";

const FILING = message("1ACAR", "AMR", amr());
const resultOf = async (http, bytes) => (await http.post(bytes))[0].lines[0].slice(0, 5);
const read = async (http, path) => (await http.call(`GET /control/${path}`)).json;

test("the clock is read, set and advanced, and stamps the next reply", async () => {
  const http = await startHttp();
  expect(await read(http, "clock")).toEqual({ now: START, fixed: true });
  const set = await http.call("PUT /control/clock", { now: "2026-05-31T23:00" });
  expect(set.json).toEqual({ now: "2026-05-31T23:00", fixed: true, ran: [] });
  expect((await http.call("POST /control/clock/advance", '{"by":"1h30m"}')).json.now).toBe("2026-06-01T00:30");
  expect((await http.post(FILING))[0].header.receivedAt).toMatch(/^202606010030/);
});

test("advancing the clock tells of the work that fell due, and is undone if the storage fails", async () => {
  const http = await startHttp({ registry: { officer: [{ on: "filing", notice: "HLD", afterMinutes: 30 }] } });
  await http.post(FILING);
  const advance = async (by) => (await http.call("POST /control/clock/advance", { by })).json.ran;
  expect(await advance("29m")).toEqual([]);
  http.database.statement("PRAGMA query_only = ON").run();
  expect((await http.call("POST /control/clock/advance", { by: "5m" })).status).toBe(503);
  expect((await read(http, "clock")).now).toBe("2026-04-01T10:29");
  http.database.statement("PRAGMA query_only = OFF").run();
  expect(await advance("1m")).toMatchObject([{ sender: "1ACUS", receivedAt: "2026-04-01T10:30", accepted: true }]);
});

test("a snapshot brings back the data and the clock, after a reset has removed them", async () => {
  const http = await startHttp({ limits: { requestBytes: FILING.length } });
  await http.post(FILING);
  await http.call("POST /control/clock/advance", { by: "1h" });
  const snapshot = (await http.call("GET /control/snapshot")).bytes;

  await http.call("POST /control/reset");
  expect([await read(http, "journal"), (await read(http, "clock")).now]).toEqual([[], START]);
  expect((await http.call("PUT /control/snapshot", snapshot)).status).toBe(204);
  expect((await read(http, "clock")).now).toBe("2026-04-01T11:00");
  expect(await resultOf(http, FILING)).toMatch(/^E/);
  await http.call("POST /control/reset");
  expect(await resultOf(http, FILING)).toBe("00000");
});

test("the journal is listed by filter and page, and an entry has every party's outputs but no password", async () => {
  const http = await startHttp();
  await http.post(Buffer.concat([FILING, FILING, message("1ANVO", "TCC")]));
  const ids = async (query) => (await read(http, `journal?${query}`)).map(({ id }) => id);
  const queries = ["", "accepted=false", "sender=1ANVO", "procedure=AMR&after=1", "newestFirst=true&limit=2"];
  expect(await Promise.all(queries.map(ids))).toEqual([[1, 2, 3], [2], [3], [2], [3, 2]]);
  expect(await ids("reference=DEMO1/JPTYO")).toEqual([1, 2]);

  const entry = await read(http, "journal/1");
  expect(entry).toMatchObject({ receivedAt: START, origin: "http", message: expect.stringContaining("DEMO0001") });
  expect(entry.outputs).toMatchObject([
    { recipient: "1ACAR", route: "response", delivered: true, header: { outputCode: "*SAMR" } },
    { recipient: "1ACUS", route: "spool", delivered: false, header: { outputCode: "SZZ0010" } },
  ]);
  expect(JSON.stringify(entry)).not.toContain("DEMOPASS");
});

test("faults are added, counted down and cleared", async () => {
  const http = await startHttp();
  const { json: fault } = await http.call("POST /control/faults", { fault: "A0006", user: "1ACAR", times: 3 });
  expect(await resultOf(http, FILING)).toBe("A0006");
  expect(await read(http, "faults")).toEqual([{ ...fault, times: 2 }]);
  await http.call("DELETE /control/faults");
  expect(await resultOf(http, FILING)).toBe("00000");
});

test.each([
  ["PUT /control/clock", { now: "2026-02-30T10:00" }, 400, '"2026-02-30T10:00" is no time'],
  ["PUT /control/clock", undefined, 400, "now: missing"],
  ["POST /control/clock/advance", { by: 30 }, 400, '"30" is no span'],
  ["POST /control/clock/advance", { by: "99999999999d" }, 400, "99999999999d"],
  ["POST /control/faults", { fault: "A9999" }, 400, '"A9999" is wrong'],
  ["POST /control/faults", { fault: "lose", usr: "1ACAR" }, 400, "usr: no such setting"],
  ["POST /control/faults", { fault: "lose", user: "NOONE" }, 400, "NOONE"],
  ["POST /control/faults", { fault: "lose", procedure: "mfr" }, 400, '"mfr" is unknown'],
  ["PUT /control/snapshot", "text", 400, "is no snapshot"],
  ["GET /control/journal?accepted=maybe", undefined, 400, '"maybe" is wrong'],
  ["GET /control/journal?user=1ACAR", undefined, 400, "user: no such setting"],
  ["GET /control/journal/7", undefined, 404, "no entry 7"],
  ["GET /control/reset", undefined, 405, "Use POST"],
  ["GET /messages", undefined, 405, "Use POST"],
  ["GET /nowhere", undefined, 404, "/openapi.json"],
])("%s with %j is refused, and changes nothing", async (route, body, status, reason) => {
  const http = await startHttp();
  const answer = await http.call(route, body);
  expect([answer.status, answer.json.error]).toEqual([status, expect.stringContaining(reason)]);
  expect([(await read(http, "clock")).now, await read(http, "faults")]).toEqual([START, []]);
});

test("the served description is the published one, and names exactly the routes that are served", async () => {
  const { json } = await (await startHttp()).call("GET /openapi.json");
  expect(json).toEqual(JSON.parse(readFileSync(packagePath("docs/openapi.json"), "utf8")));

  const described = Object.entries(json.paths).flatMap(([path, methods]) =>
    Object.keys(methods).map((method) => `${method.toUpperCase()} ${path.replace("{id}", ":id")}`),
  );
  const { routes } = createApp({ centre: new TestCentre().centre }, {});
  const served = routes.filter(({ method }) => method !== "ALL").map(({ method, path }) => `${method} ${path}`);
  expect(new Set(described)).toEqual(new Set(served));

  const references = [...JSON.stringify(json).matchAll(/"\$ref":"([^"]+)"/g)].map(([, target]) => target);
  const defined = Object.keys(json.components.schemas).map((id) => `#/components/schemas/${id}`);
  expect(new Set(references)).toEqual(new Set(defined));
});

test("the manual's recipe prints what the manual says", async () => {
  const { port } = await startHttp();
  const manual = readFileSync(packagePath("docs/http.md"), "utf8");
  const [, script, printed] = /```js\n(.*?)```\s+```text\n(.*?)```/s.exec(manual);
  const env = { NACCS_URL: `http://127.0.0.1:${port}` };
  const { stdout } = await promisify(execFile)(process.execPath, ["--input-type=module", "--eval", script], { env });
  expect(stdout).toBe(printed);
});
