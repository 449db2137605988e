import { execFileSync, execSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { packagePath } from "../src/files/package-path.js";
import { scratchFolder } from "./measure.js";

export const RELEASE = { version: "0.1.0", commit: "edada54" } as const;

let folder = process.env.NACCS_BASELINE;

/** A file of the release to compare with. That is built from git, unless NACCS_BASELINE names a build of it. */
export function releasedFile(path: string): string {
  folder ??= buildRelease();
  return join(folder, path);
}

/** With today's packages, so that only our own code differs. */
function buildRelease(): string {
  const cwd = scratchFolder();
  execFileSync("git", ["archive", "--output", join(cwd, "release.tar"), RELEASE.commit], { cwd: packagePath(".") });
  execFileSync("tar", ["-xf", "release.tar"], { cwd });
  symlinkSync(packagePath("node_modules"), join(cwd, "node_modules"), "junction");
  execSync("npm run --silent build", { cwd, stdio: ["ignore", "inherit", "inherit"] });
  return cwd;
}
