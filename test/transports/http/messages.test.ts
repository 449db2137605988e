import { describe, expect, test, vi } from "vitest";
import { faultInjection } from "../../../src/centre/control/faults.js";
import { amr } from "../../support/messages/advance-filing.js";
import { readOutput } from "../../support/reply.js";
import { layouts, message } from "../../support/test-centre.js";
import { login, startHttp } from "./http-client.js";

const SUCCESS = /^00000-0000-0000/;
const TCC = message("1ACAR", "TCC", { print: "Y" });
const codes = (outputs) => outputs.map(({ header }) => header.outputCode);
const order = (http, fault) => http.centre.store.faults.insert(faultInjection.parse(fault));
const fetchHeld = (http, request) => http.post(message("1ACAR", "SYG", { request }));

describe("POST /messages", () => {
  test.each([
    {},
    { "Content-Type": "application/x-www-form-urlencoded" },
    { "Content-Type": "text/plain; charset=EUC-JP", Accept: "application/json, text/plain, */*" },
    { "Transfer-Encoding": "chunked" },
  ])("answers wire bytes with the sender's own outputs, back to back: %j", async (headers) => {
    const http = await startHttp();
    const outputs = await http.post(Buffer.concat([TCC, message("1ACAR", "AMR", amr())]), headers);
    expect(codes(outputs)).toEqual(["*CTCC", "CZZ0010", "*SAMR"]);
    expect(outputs[2].lines[0]).toMatch(SUCCESS);
    expect(http.centre.store.outputs.waiting("spool", 9).map(({ recipient }) => recipient)).toEqual(["1ACUS"]);
    expect((await http.call("GET /outputs", undefined, login("1ACAR"))).json).toEqual([]);
  });

  test("takes and gives JSON, and Accept chooses the other form", async () => {
    const http = await startHttp();
    const document = { header: { user: "1ACAR", password: "DEMOPASS", procedure: "AMR" }, items: amr() };
    const { json } = await http.call("POST /messages", document);
    expect(json).toMatchObject([{ header: { outputCode: "*SAMR" }, items: { resultCode: "00000-0000-0000" } }]);
    expect(codes(await http.post([document], { Accept: "application/octet-stream" }))).toEqual(["*SAMR"]);
    const fromWire = await http.call("POST /messages", TCC, { Accept: "application/json" });
    expect(codes(fromWire.json)).toEqual(["*CTCC", "CZZ0010"]);
  });

  test.each([undefined, "********"])("only a user's own login fills in the password %s", async (password) => {
    const http = await startHttp();
    const document = { header: { user: "1ACAR", password, procedure: "TCC" } };
    const first = async (headers) => codes((await http.call("POST /messages", document, headers)).json)[0];
    for (const headers of [{}, login("1ANVO"), login("1ACAR", "WRONG")]) expect(await first(headers)).toBe("*CCMSG");
    expect(await first(login("1ACAR"))).toBe("*CTCC");
    expect(http.log()).not.toContain("DEMOPASS");
  });

  test.each([
    ["", "text/plain", "does not start with a header"],
    ["hello", "text/plain", "does not start with a header"],
    ["[]", "application/json", "holds no message"],
    ['{"header":', "application/json", "body:1: not valid"],
    ['{"header":{"procedure":"XXX"}}', "application/json", '"XXX" has no layout'],
    [
      '[{"header":{"procedure":"TCC"}},\n{"header":{"procedure":"TCC"},"items":{"x":1}}]',
      "application/json",
      "body:2: 1.items.x: no such item",
    ],
  ])("refuses %j as %s whole, with the reason", async (body, type, reason) => {
    const http = await startHttp();
    const { status, json } = await http.call("POST /messages", body, { "Content-Type": type });
    expect([status, json]).toEqual([400, { error: expect.stringContaining(reason) }]);
    expect(http.log()).toBe("");
  });

  test("a storage error is 503, and the same message passes afterwards", async () => {
    const http = await startHttp();
    const filing = message("1ACAR", "AMR", amr());
    http.database.statement("PRAGMA query_only = ON").run();
    const { status, json } = await http.call("POST /messages", filing);
    expect([status, json.error]).toEqual([503, expect.stringContaining("had no effect")]);
    http.database.statement("PRAGMA query_only = OFF").run();
    expect((await http.post(filing))[0].lines[0]).toMatch(SUCCESS);
  });
});

describe("faults", () => {
  test("a lost reply is 504, and SYG recovers it", async () => {
    const http = await startHttp();
    order(http, { fault: "lose" });
    expect((await http.call("POST /messages", message("1ACAR", "AMR", amr()))).status).toBe(504);
    expect(codes(await fetchHeld(http, "*SAMR"))).toEqual(["CZZ0020", "*SAMR"]);
  });

  test("of several messages, only the lost reply is missing", async () => {
    const http = await startHttp();
    order(http, { fault: "lose", procedure: "TCC" });
    expect(codes(await http.post(Buffer.concat([TCC, message("1ACAR", "AMR", amr())])))).toEqual(["*SAMR"]);
  });

  test("a delayed reply comes, even after the limit for an idle connection", async () => {
    const http = await startHttp({ limits: { idleMs: 200 } });
    order(http, { fault: "delay", seconds: 0.5 });
    expect(codes(await http.post(TCC))).toEqual(["*CTCC", "CZZ0010"]);
  });

  test("a delayed reply that its client gives up on is held for SYG", async () => {
    const http = await startHttp();
    order(http, { fault: "delay", seconds: 600 });
    const client = new AbortController();
    const delayed = http.call("POST /messages", TCC, {}, client.signal);
    await vi.waitFor(() => expect(http.log()).toContain("TCC"));
    client.abort();
    await expect(delayed).rejects.toThrow("aborted");
    await vi.waitFor(async () => expect(codes(await fetchHeld(http, "*CTCC"))).toEqual(["CZZ0020", "*CTCC"]));
  });

  test("closing the server ends a delay, and holds the reply", async () => {
    const http = await startHttp();
    order(http, { fault: "delay", seconds: 600 });
    const delayed = http.call("POST /messages", TCC).catch(({ code }) => code);
    await vi.waitFor(() => expect(http.log()).toContain("TCC"));
    await http.close();
    expect(http.centre.store.outputs.waiting("held", 9)).toHaveLength(2);
    expect(await delayed).toBe("ECONNRESET");
  });
});

describe("a user's outputs", () => {
  const registry = { users: { "1AWEB": { role: "broker", password: "OTHER", delivery: { via: "http" } } } };

  /** Two outputs wait for 1AWEB, who sent by the spool. */
  async function withOutputs() {
    const http = await startHttp({ registry });
    const send = () =>
      http.centre.receiveAll(message("1AWEB", "TCC", { print: "Y" }, {}, http.centre.registry), "test", "spool");
    const own = (route, headers = {}) => http.call(route, undefined, { ...login("1AWEB", "OTHER"), ...headers });
    return { http, send, own };
  }

  test("are listed and fetched until they are acknowledged", async () => {
    const { send, own } = await withOutputs();
    send();
    const { json: listed } = await own("GET /outputs");
    expect(codes(listed)).toEqual(["*CTCC", "CZZ0010"]);
    expect((await own("GET /outputs?limit=1")).json).toEqual([listed[0]]);

    const [{ id, ...document }] = listed;
    expect(readOutput(layouts, (await own(`GET /outputs/${id}`)).bytes)).toMatchObject(document);
    expect((await own(`GET /outputs/${id}`, { Accept: "application/json" })).json).toEqual(document);
    for (const _ of [1, 2]) expect((await own(`DELETE /outputs/${id}`)).status).toBe(204);
    expect((await own(`GET /outputs/${id}`)).status).toBe(410);
    expect((await own("GET /outputs")).json).toEqual([listed[1]]);
  });

  test("a wait ends empty, or with the first output that comes", async () => {
    const { send, own } = await withOutputs();
    const waiting = own("GET /outputs?wait=60");
    expect((await own("GET /outputs?wait=0.05")).json).toEqual([]);
    send();
    expect(codes((await waiting).json)).toEqual(["*CTCC", "CZZ0010"]);
    expect((await own("GET /outputs?wait=61")).json.error).toContain("wait: Too big");
  });

  test("are no one else's to read or acknowledge", async () => {
    const { http, send, own } = await withOutputs();
    const [{ id }] = send()[0].outputs;
    expect((await http.call("GET /outputs", undefined, login("1ACAR"))).json).toEqual([]);
    for (const route of [`GET /outputs/${id}`, `DELETE /outputs/${id}`]) {
      const status = async (headers) => (await http.call(route, undefined, headers)).status;
      expect(await Promise.all([{}, login("1AWEB"), login("NOONE"), login("1ACAR")].map(status))).toEqual([
        401, 401, 401, 404,
      ]);
    }
    expect((await own("GET /outputs")).json).toHaveLength(2);
    expect((await own("GET /outputs/first")).status).toBe(404);
  });

  test("exclude those that leave another way, and those that are delayed", async () => {
    const { http, send, own } = await withOutputs();
    const [spooled] = http.centre.receiveAll(TCC, "test", "spool")[0].outputs;
    expect((await http.call(`DELETE /outputs/${spooled.id}`, undefined, login("1ACAR"))).status).toBe(404);
    order(http, { fault: "delay", seconds: 600 });
    expect((await own(`GET /outputs/${send()[0].outputs[0].id}`)).status).toBe(404);
  });
});
