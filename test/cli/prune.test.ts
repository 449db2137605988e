import { utimesSync, writeFileSync } from "node:fs";
import { expect, test } from "vitest";
import { naccs, startServer } from "../support/cli.js";
import { Client, echo, newVessel } from "../transports/spool/test-spool.js";

test("old entries and files go, beside a running server; business data and outputs that wait stay", async () => {
  const client = new Client();
  const run = (...call) => naccs([...call, "--spool", client.root]);
  const registry = client.path("registry.yaml");
  const users = {
    "1ACAR": { role: "carrier", carrier: "DEMO" },
    "1ABRK": { role: "broker", delivery: { via: "mailbox" } },
  };
  for (const user of Object.values(users)) user.password = "DEMOPASS";
  writeFileSync(registry, JSON.stringify({ users, carriers: { DEMO: {} } }));
  const serveAt = (clock) => run("serve", "--once", "--registry", registry, "--clock", clock);

  client.drop("old", newVessel("NEW01"), echo("WAITS IN A MAILBOX"));
  serveAt("2026-04-01T10:00");
  client.drop("young", newVessel("NEW02"));
  serveAt("2026-04-20T10:00");
  const longAgo = new Date(Date.now() - 31 * 86_400_000);
  utimesSync(client.path("processed", "old"), longAgo, longAgo);

  const server = await startServer(["--spool", client.root, "--registry", registry]);
  expect(run("prune", "--older-than", "30d", "--clock", "2026-05-10T10:00").stdout).toBe(
    "Processed files: 1 removed.\n" +
      "Journal entries from before 2026-04-10T10:00: 1 removed, 1 kept for outputs that wait.\n",
  );
  await server.stop();
  expect(client.list("processed")).toEqual(["young"]);
  expect(run("journal").stdout.match(/\b(VBX|TCC)\b/g)).toEqual(["TCC", "VBX"]);
  client.drop("again", newVessel("NEW01"));
  serveAt("2026-05-10T10:00");
  expect(client.answers("1ACAR")).toEqual(["NEW01", "NEW02", "E9001"]);

  const exported = run("journal", "--export", client.path("scenario"), "--registry", registry);
  expect(exported).toMatchObject({ status: 1, stdout: expect.stringContaining("prune` has removed (entries: 1)") });
});

test.each([
  [["--older-than", "soon"], "Give days, hours and minutes"],
  [["--older-than", "1d"], "no such database"],
])("a wrong call removes nothing: %j", (call, problem) => {
  const { status, stderr } = naccs(["prune", ...call, "--spool", new Client().root]);
  expect({ status, stderr }).toEqual({ status: 2, stderr: expect.stringContaining(problem) });
});
