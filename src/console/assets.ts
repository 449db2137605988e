import { readdirSync, readFileSync } from "node:fs";
import { extname, join } from "node:path";
import { Hono } from "hono";
import { etag } from "hono/etag";
import { packagePath } from "../files/package-path.js";

/** The build fills it from `client/` and `styles/`. */
export const ASSET_FOLDER = packagePath("dist/console/assets");

const TYPES: Readonly<Record<string, string>> = {
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

export const assetPath = (name: string): string => `/console/assets/${name}`;

/** A route for each file, so that no request ever names a path on disk. */
export function assetRoutes(): Hono {
  const routes = new Hono();
  for (const name of readdirSync(ASSET_FOLDER)) {
    const headers = { "Content-Type": `${TYPES[extname(name)]}; charset=utf-8`, "Cache-Control": "no-cache" };
    routes.get(assetPath(name), etag(), ({ body }) =>
      body(readFileSync(join(ASSET_FOLDER, name), "utf8"), 200, headers),
    );
  }
  return routes;
}
