// Each test takes time linear in the text. A RegExp that meets text of any length loops only over a single class, and
// without the u flag, as any other loop takes stack for each round.

export { isIpv4Text, isIpv6Text } from "./addresses.js";
export * from "./codes.js";
export * from "./emails.js";
export * from "./hostnames.js";
export * from "./times.js";
export * from "./uris.js";
