import draft2019Applicator from "./published/2019-09/meta/applicator.json" with { type: "json" };
import draft2019Content from "./published/2019-09/meta/content.json" with { type: "json" };
import draft2019Core from "./published/2019-09/meta/core.json" with { type: "json" };
import draft2019Format from "./published/2019-09/meta/format.json" with { type: "json" };
import draft2019MetaData from "./published/2019-09/meta/meta-data.json" with { type: "json" };
import draft2019Validation from "./published/2019-09/meta/validation.json" with { type: "json" };
import draft2019 from "./published/2019-09/schema.json" with { type: "json" };
import draft2020Applicator from "./published/2020-12/meta/applicator.json" with { type: "json" };
import draft2020Content from "./published/2020-12/meta/content.json" with { type: "json" };
import draft2020Core from "./published/2020-12/meta/core.json" with { type: "json" };
import draft2020FormatAnnotation from "./published/2020-12/meta/format-annotation.json" with { type: "json" };
import draft2020FormatAssertion from "./published/2020-12/meta/format-assertion.json" with { type: "json" };
import draft2020MetaData from "./published/2020-12/meta/meta-data.json" with { type: "json" };
import draft2020Unevaluated from "./published/2020-12/meta/unevaluated.json" with { type: "json" };
import draft2020Validation from "./published/2020-12/meta/validation.json" with { type: "json" };
import draft2020 from "./published/2020-12/schema.json" with { type: "json" };
import draft4 from "./published/draft-04/schema.json" with { type: "json" };
import draft6 from "./published/draft-06/schema.json" with { type: "json" };
import draft7 from "./published/draft-07/schema.json" with { type: "json" };

/*! The JSON Schema meta-schemas: Copyright (c) 2022 JSON Schema Specification Authors. BSD-3-Clause; see NOTICE. */

/** The published meta-schemas of each draft, by URI without the empty fragment. */
export const metaSchemas: Readonly<Record<string, unknown>> = {
  "http://json-schema.org/draft-04/schema": draft4,
  "http://json-schema.org/draft-06/schema": draft6,
  "http://json-schema.org/draft-07/schema": draft7,
  "https://json-schema.org/draft/2019-09/schema": draft2019,
  "https://json-schema.org/draft/2019-09/meta/applicator": draft2019Applicator,
  "https://json-schema.org/draft/2019-09/meta/content": draft2019Content,
  "https://json-schema.org/draft/2019-09/meta/core": draft2019Core,
  "https://json-schema.org/draft/2019-09/meta/format": draft2019Format,
  "https://json-schema.org/draft/2019-09/meta/meta-data": draft2019MetaData,
  "https://json-schema.org/draft/2019-09/meta/validation": draft2019Validation,
  "https://json-schema.org/draft/2020-12/schema": draft2020,
  "https://json-schema.org/draft/2020-12/meta/applicator": draft2020Applicator,
  "https://json-schema.org/draft/2020-12/meta/content": draft2020Content,
  "https://json-schema.org/draft/2020-12/meta/core": draft2020Core,
  "https://json-schema.org/draft/2020-12/meta/format-annotation": draft2020FormatAnnotation,
  "https://json-schema.org/draft/2020-12/meta/format-assertion": draft2020FormatAssertion,
  "https://json-schema.org/draft/2020-12/meta/meta-data": draft2020MetaData,
  "https://json-schema.org/draft/2020-12/meta/unevaluated": draft2020Unevaluated,
  "https://json-schema.org/draft/2020-12/meta/validation": draft2020Validation,
};
