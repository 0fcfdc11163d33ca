export { normalizePerlName } from "./perl-names.js";
export { isPerlReleaseExpression } from "./perl-release-expression.js";
export { readPerlVersion } from "./perl-version.js";
export { stripSlashes } from "./slashes.js";
