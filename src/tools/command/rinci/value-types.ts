import type { DefinitionsOf } from "../../../infer/index.js";
import type { Named } from "../../../infer/parameters.js";

type SchemasOf<Args> = { [Name in keyof Args]: Args[Name] extends { readonly schema: infer Own } ? Own : "any" };

type RequiredKeys<Hash> = { [Name in keyof Hash]-?: object extends Pick<Hash, Name> ? never : Name }[keyof Hash];

/** Those that are required or have a default of their own. */
type Promised<Args> = {
  [Name in keyof Args]: Args[Name] extends { readonly req: 1 | true } | { readonly default: NonNullable<unknown> }
    ? Name
    : never;
}[keyof Args];

type Flat<Hash> = { [Name in keyof Hash]: Hash[Name] };

type WithPresent<Final, Present> = Flat<
  { [Name in keyof Final as Name extends Present ? Name : never]-?: Exclude<Final[Name], null | undefined> } & {
    [Name in keyof Final as Name extends Present ? never : Name]?: Final[Name];
  }
>;

// A key that must come out, though it need not go in, has a default in its schema.
type Values<Args, Final, Given> = WithPresent<
  Final,
  Promised<Args> | Exclude<RequiredKeys<Final>, RequiredKeys<Given>>
>;

/** The final values of the `args` of Rinci metadata, where a star does not make an argument required. */
export type RinciValues<Args, Instance> = Values<
  Args,
  Named<SchemasOf<Args>, false, "output", DefinitionsOf<Instance>>,
  Named<SchemasOf<Args>, false, "strict", DefinitionsOf<Instance>>
>;
