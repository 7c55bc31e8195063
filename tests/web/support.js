// The site that `run` has built, on a server of our own, below a path, and a browser to read it.

import { existsSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import { delimiter, extname, join, resolve } from "node:path";

export const root = join(import.meta.dirname, "../..");
const target = resolve(root, process.env.CARGO_TARGET_DIR ?? "target");
export const folder = join(target, "site");
export const mutants = join(target, "site-mutants");
export const program = (name) => join(target, "debug", name);
if (!existsSync(join(folder, "index.html"))) throw new Error("tests/web/run builds the site for these tests");

const PREFIX = "/some/where/";
const TYPES = { ".html": "text/html", ".js": "text/javascript", ".css": "text/css", ".svg": "image/svg+xml" };

/** It compresses nothing, and counts the bytes that it sends. */
export async function serve() {
  const served = { bytes: 0 };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.startsWith(PREFIX) ? pathname.slice(PREFIX.length) || "index.html" : "absent";
    const content = await readFile(join(folder, name)).catch(() => undefined);
    served.bytes += content?.length ?? 0;
    response.writeHead(content ? 200 : 404, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" });
    response.end(content);
  });
  await new Promise((done) => server.listen(0, "127.0.0.1", done));
  const close = () => server.close().closeAllConnections();
  return Object.assign(served, { url: `http://127.0.0.1:${server.address().port}${PREFIX}`, close });
}

export function launch() {
  const { chromium } = createRequire(join(root, "src/web/package.json"))("playwright-core");
  const onPath = process.env.PATH.split(delimiter).map((own) => join(own, "chromium"));
  return chromium.launch({ executablePath: process.env.CHROMIUM ?? onPath.find(existsSync) });
}
