import type { AddressInfo } from "node:net";
import { buildFiles } from "./files.js";
import { serverOf } from "./server.js";

const [port = "4700", ...others] = process.argv.slice(2);
if (!/^\d+$/.test(port) || Number(port) > 65_535 || others.length > 0) {
  console.error("Give a port from 0 to 65535, or nothing: npm run playground -- PORT");
  process.exit(2);
}

const server = serverOf(await buildFiles());
server.on("error", ({ message }) => {
  console.error(`Cannot serve the playground: ${message}. Choose a port with: npm run playground -- PORT`);
  process.exitCode = 1;
});
server.listen(Number(port), "127.0.0.1", () => {
  console.log(`The playground is at http://localhost:${(server.address() as AddressInfo).port}/`);
});
