import type { describeMessages } from "../english/describe.js";
import type { Translation } from "../english/index.js";

/** The words of `describeSchema`, in French. */
export const describe = (): Translation<typeof describeMessages> => ({
  "describe.separator": ", ",
  "describe.labelled": "{label}\u00a0: {text}",
  "describe.oneOf": "une de ces possibilités",
  "describe.allOf": "tout ce qui suit",
  "describe.reference": "{name} (voir sa définition)",
  "describe.cutShort": "La description s’arrête ici, après {count} entrées",

  "describe.required": "obligatoire",
  "describe.optional": "non obligatoire",
  "describe.nullable": "peut valoir null",
  "describe.ignoresCase": "la casse est ignorée",
  "describe.default": "vaut {value} par défaut",
  "describe.defaultRule": "valeur par défaut fournie par {rules}",
  "describe.coerced": "conversion par {rules}",
  "describe.notCoerced": "pas de conversion par {rules}",
  "describe.prefiltered": "passe d’abord par {rules}",
  "describe.postfiltered": "passe enfin par {rules}",
  "describe.warning": "{requirement} (simple avertissement)",
  "describe.examples": "par exemple {examples}",
  "describe.closed": "aucune autre clé n’est autorisée",
  "describe.open": "d’autres clés sont autorisées",
  "describe.stripped": "les autres clés sont supprimées",

  "describe.eachElement": "chaque élément",
  "describe.laterElements": "chaque élément à partir du {position, selectordinal, one {#er} other {#e}}",
  "describe.element": "{position, selectordinal, one {#er} other {#e}} élément",
  "describe.someElement": "au moins un élément",
  "describe.eachIndex": "chaque indice",
  "describe.eachKey": "chaque clé",
  "describe.eachValue": "chaque valeur",
  "describe.patternKeys": "chaque clé qui correspond à {pattern}",
  "describe.property": "propriété {property}",
  "describe.option": "possibilité {position}",
  "describe.part": "partie {position}",
  "describe.if": "si ceci est vérifié",
  "describe.then": "alors",
  "describe.otherwise": "sinon",

  "describe.fieldColumn": "Champ",
  "describe.typeColumn": "Type",
  "describe.rulesColumn": "Règles",
  "describe.descriptionColumn": "Description",
});
