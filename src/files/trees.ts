// Node's own `cpSync` and `rmSync` garble a path beyond ASCII on Windows, in several releases, and report nothing.
import { copyFileSync, lstatSync, mkdirSync, readdirSync, rmdirSync, unlinkSync } from "node:fs";
import { join, sep, toNamespacedPath } from "node:path";
import { errorCode } from "../errors/input-error.js";

export function copyTree(source: string, target: string): void {
  mkdirSync(target, { recursive: true });
  for (const entry of readdirSync(source, { withFileTypes: true })) {
    const copy = entry.isDirectory() ? copyTree : copyFileSync;
    copy(join(source, entry.name), join(target, entry.name));
  }
}

/** What goes before a name's bytes. On Windows, Node 20 lifts the limit of 260 characters only for a path that is a string. */
export function bytePrefixOf(folder: string): Buffer {
  return Buffer.from(toNamespacedPath(folder) + sep);
}

/** It need not exist. */
export function removeFile(path: string | Buffer): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if (errorCode(error) !== "ENOENT") throw error;
  }
}

/** Removes a folder and all in it, whatever the bytes of their names. It need not exist, and no link is followed. */
export function removeTree(path: string | Buffer): void {
  if (lstatSync(path, { throwIfNoEntry: false })?.isDirectory()) {
    const prefix = typeof path === "string" ? [bytePrefixOf(path)] : [path, Buffer.from(sep)];
    for (const name of readdirSync(path, "buffer")) removeTree(Buffer.concat([...prefix, name]));
    rmdirSync(path);
  } else {
    removeFile(path);
  }
}
