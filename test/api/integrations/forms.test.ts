import { afterEach, describe, expect, it, vi } from "vitest";
import { readSettings } from "../../../examples/forms/settings.js";
import { signUpForm } from "../../../examples/forms/sign-up.js";
import { app } from "../../../examples/forms/upload.js";

describe("react-hook-form", () => {
  async function submit(values) {
    const form = signUpForm();
    for (const [name, value] of Object.entries(values)) {
      form.register(name as never);
      form.setValue(name as never, value as never);
    }
    let outcome: any;
    await form.handleSubmit(
      (value) => (outcome = { value }),
      (errors) => (outcome = Object.fromEntries(Object.entries(errors).map(([key, error]) => [key, error?.message]))),
    )();
    return outcome;
  }

  it("shows a rule across fields at its field, while another is still wrong", async () => {
    const errors = await submit({ email: "?", password: "a", confirm: "b" });
    expect(errors).toEqual({ email: expect.stringContaining("mail"), confirm: "The passwords differ" });
  });

  it("gets the final value, with the default of a blank field", async () => {
    const values = { email: "ayu@example.com", password: "a", confirm: "a" };
    expect(await submit(values)).toEqual({ value: { ...values, age: 18 } });
  });
});

describe("a Hono route with a multipart form", () => {
  async function post(...fields) {
    const body = new FormData();
    for (const [name, value] of fields) body.append(name, value);
    const response = await app.request("/photos", { method: "POST", body });
    return [response.status, await response.json()];
  }
  const photo = ["photo", new File(["12345"], "sea.png")];

  it("gets the file and the final values", async () => {
    const answer = await post(["title", "Sea"], photo, ["tags", "blue"], ["shared", "off"], ["shared", "on"]);
    expect(answer).toEqual([201, { title: "Sea", bytes: 5, tags: ["blue"], shared: true }]);
  });

  it("answers with the error of the async rule", async () => {
    const error = [{ path: ["title"], message: "This title is taken" }];
    expect(await post(["title", "Sunrise"], photo)).toMatchObject([400, { error }]);
  });

  it("takes the empty file field of a browser as missing", async () => {
    const body = [
      ...["--b", 'Content-Disposition: form-data; name="title"', "", "Sea"],
      ...["--b", 'Content-Disposition: form-data; name="photo"; filename=""'],
      ...["Content-Type: application/octet-stream", "", "", "--b--", ""],
    ].join("\r\n");
    const headers = { "content-type": "multipart/form-data; boundary=b" };
    const response = await app.request("/photos", { method: "POST", headers, body });
    expect(await response.json()).toMatchObject({ error: [{ path: ["photo"], clause: "req_keys" }] });
  });
});

describe("settings from process.env", () => {
  afterEach(() => void vi.unstubAllEnvs());
  function read(variables) {
    for (const [name, value] of Object.entries(variables)) vi.stubEnv(name, value as string);
    return readSettings(process.env);
  }

  it("reads text, fills in blanks and drops the rest", () => {
    const settings = read({ DATABASE_URL: "sqlite:shop", PORT: "", VERBOSE: "yes", TIMEOUT: "2m" });
    expect(settings).toEqual({ DATABASE_URL: "sqlite:shop", PORT: 3000, VERBOSE: true, TIMEOUT: 120 });
  });

  it("names a required variable that is blank", () => {
    expect(() => read({ DATABASE_URL: "" })).toThrow("DATABASE_URL");
  });
});
