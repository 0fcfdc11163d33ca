export * from "./plan.js";
export { Planner } from "./planner.js";
