import { describe, expect, it } from "vitest";
import { app as fastify } from "../../../examples/servers/fastify.js";
import { app as hono } from "../../../examples/servers/hono.js";
import { appRouter } from "../../../examples/servers/trpc.js";

const good = { name: " Ayu ", age: "41" };
const cleaned = { name: "Ayu", age: 41, role: "member" };
const bad = { name: "Ayu", age: 200 };
const issue = { path: ["age"], message: "Must be between 0 and 130" };

describe("a Hono route", () => {
  const post = (body) =>
    hono.request("/users", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify(body),
    });

  it("gets the final value", async () => {
    const response = await post(good);
    expect([response.status, await response.json()]).toEqual([201, cleaned]);
  });

  it("answers bad data with its issues", async () => {
    const response = await post(bad);
    expect([response.status, (await response.json()).error]).toMatchObject([400, [issue]]);
  });

  it.each([
    ["?page=4", 5],
    ["", 2],
  ])("reads the query %j", async (query, next) => {
    expect(await (await hono.request(`/users${query}`)).json()).toEqual({ next });
  });
});

describe("a tRPC procedure", () => {
  const caller = appRouter.createCaller({});

  it("gets the final value", async () => {
    expect(await caller.addUser(good)).toEqual({ ...cleaned, initial: "A" });
  });

  it("refuses bad data with its issues", async () => {
    await expect(caller.addUser(bad)).rejects.toMatchObject({ code: "BAD_REQUEST", cause: { issues: [issue] } });
  });
});

describe("a Fastify route", () => {
  const post = (payload) => fastify.inject({ method: "POST", url: "/users", payload });

  it("gets the final value", async () => {
    const response = await post(good);
    expect([response.statusCode, response.json()]).toEqual([200, cleaned]);
  });

  it("answers bad data with the error", async () => {
    const response = await post(bad);
    expect([response.statusCode, response.json().message]).toEqual([400, `age: ${issue.message}`]);
  });
});
