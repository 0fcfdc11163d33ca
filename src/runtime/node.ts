// Under Node, `sahc/runtime` also has the helpers of the rules that need the operating system.
export * from "./index.js";
export * from "./system/index.js";
