import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { extname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const dist = join(root, "dist");

const types = {
  ".css": "text/css",
  ".html": "text/html; charset=utf-8",
  ".js": "text/javascript",
  ".mjs": "text/javascript",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

/**
 * A static host on loopback. `folders` maps paths such as "/course/" to folders, the first that fits wins, and
 * `files` maps whole paths to contents, or to null for "not found". `files` may be changed while it runs.
 */
export async function serve({ folders = { "/": dist }, files = {}, headers = {} } = {}) {
  const requests = [];
  const content = async (path) => {
    if (path in files) return files[path];
    const prefix = Object.keys(folders).find((each) => path.startsWith(each));
    return prefix ? readFile(join(folders[prefix], path.slice(prefix.length))).catch(() => null) : null;
  };
  const server = createServer(async (request, response) => {
    const path = new URL(request.url, "http://localhost").pathname.replace(/\/$/, "/index.html");
    const body = await content(path);
    requests.push({ path, body });
    response.writeHead(body === null ? 404 : 200, {
      "content-type": types[extname(path)] ?? "text/plain",
      ...headers,
    });
    response.end(body);
  });
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { url: `http://127.0.0.1:${server.address().port}/`, files, requests, close };
}
