import { createServer, type Server } from "node:http";
import { extname } from "node:path";

const mediaTypes: Readonly<Record<string, string>> = {
  ".html": "text/html",
  ".css": "text/css",
  ".js": "text/javascript",
  ".svg": "image/svg+xml",
};

/** A server of these files, by their paths without the first slash. It never reads the disk. */
export function serverOf(files: ReadonlyMap<string, Uint8Array>): Server {
  return createServer(({ url = "/" }, response) => {
    const name = url.replace(/\?.*/, "").replace(/\/$/, "/index.html").slice(1);
    const content = files.get(name);
    const type = (content && mediaTypes[extname(name)]) ?? "text/plain";
    response.writeHead(content ? 200 : 404, { "content-type": `${type}; charset=utf-8`, "cache-control": "no-cache" });
    response.end(content ?? "Not found");
  });
}
