import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdirSync } from "node:fs";
import { homedir } from "node:os";
import { dirname, join } from "node:path";

/** A Node, and how to start it from here. */
export interface Runtime {
  readonly name: string;
  readonly command: readonly [string, ...string[]];
  readonly env?: NodeJS.ProcessEnv;
  /** The Node that runs npm for it. */
  readonly installer: string;
}

const CACHE = join(homedir(), ".cache", "naccs-sim");

export const thisNode = (): Runtime => ({
  name: `Node ${process.versions.node} on ${process.platform}`,
  command: [process.execPath],
  installer: process.execPath,
});

export function linuxNode(major: number): Runtime {
  const node = fetchNode("linux-64", major, "bin/node");
  return { name: `Node ${major} for Linux`, command: [node], installer: node };
}

/** Node 24 does not start under Wine 8. better-sqlite3 13 holds the binaries of every system, so Linux installs for it. */
export function windowsNode(): Runtime {
  const node = fetchNode("win-64", 22, "node.exe");
  need("wine", "Install the packages wine and wine64.");
  const env = {
    WINEPREFIX: join(CACHE, "wine"),
    WINEDEBUG: "-all",
    WINEDLLOVERRIDES: "mscoree,mshtml=",
    LC_ALL: "C.UTF-8",
  };
  execFileSync("wine", ["winecfg", "-v", "win10"], { env: { ...process.env, ...env }, stdio: "ignore" });
  return { name: "Node 22 for Windows, under Wine", command: ["wine", node], env, installer: linuxNode(22).installer };
}

/** conda-forge's build, fetched once. */
function fetchNode(platform: string, major: number, program: string): string {
  const prefix = join(CACHE, `node-${major}-${platform}`);
  if (!existsSync(join(prefix, program))) {
    need("micromamba", "Install it, or try this Node alone: npm run test:platforms -- --here");
    mkdirSync(dirname(prefix), { recursive: true });
    const source = ["--override-channels", "--channel", "conda-forge", "--platform", platform];
    execFileSync("micromamba", ["create", "--quiet", "--yes", "--prefix", prefix, ...source, `nodejs=${major}`]);
  }
  return join(prefix, program);
}

function need(program: string, remedy: string): void {
  if (!spawnSync(program, ["--version"], { stdio: "ignore" }).error) return;
  console.error(`${program} is not on the PATH. ${remedy}`);
  process.exit(2);
}
