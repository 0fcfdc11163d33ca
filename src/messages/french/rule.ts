import type { Translation } from "../english/index.js";
import type { ruleMessages } from "../english/rule.js";

/** Messages of the portable rules and named schemas, in French. */
export const rule = (): Translation<typeof ruleMessages> => ({
  emailAddress: "Doit être une adresse électronique",
  emailLengths: "Doit avoir au plus 64 caractères avant le @, et 63 dans chaque partie du domaine",
  webAddress: "Doit être une URL absolue avec un hôte",
  uuid: "Doit être un UUID",
  base64: "Doit être du texte en Base64",
  semanticVersion: "Doit être une version telle que 1.4.2",
  slug: "Doit se composer de minuscules et de chiffres, avec un seul trait d’union entre les mots",
  hostName: "Doit être un nom d’hôte",
  ipv4Address: "Doit être une adresse IPv4",
  ipv6Address: "Doit être une adresse IPv6",

  latinLetters: "Ne doit contenir que les lettres de A à Z",
  latinLettersAndDigits: "Ne doit contenir que les lettres de A à Z et des chiffres",
  singleLine: "Ne doit pas contenir de saut de ligne",
  multipleLines: "Doit contenir un saut de ligne",
  lowerCase: "Doit être en minuscules",
  upperCase: "Doit être en majuscules",
  percentage: "Doit être un pourcentage tel que 12.5%",
  share: "Doit être une proportion de 0 à 1, ou de 0% à 100%",
  wholeNumber: "Doit être un nombre entier",
  fractionalNumber: "Ne doit pas être un nombre entier",
  ascending: "Doit contenir des nombres en ordre croissant",
  descending: "Doit contenir des nombres en ordre décroissant",
  strictlyAscending: "Doit contenir des nombres en ordre strictement croissant",
  strictlyDescending: "Doit contenir des nombres en ordre strictement décroissant",
  consecutive: "Doit contenir des entiers consécutifs",
  integerRange: "Doit être un intervalle croissant tel que {example}",
  unsignedRange: "Doit être un intervalle croissant tel que {example}, à partir de 0",

  jsonText: "Le texte n’est pas du JSON valide",
  jsonArray: "Doit être le texte JSON d’un tableau",
  jsonHash: "Doit être le texte JSON d’un dictionnaire",
  functionText: "Doit être le code JavaScript d’une fonction",
  patternOrFunction: "Doit être une expression régulière telle que /abc/, ou une fonction",

  digitCount: "Doit comporter {count, plural, one {# chiffre} other {# chiffres}}",
  isbnDigits: "Doit comporter 10 ou 13 chiffres",
  isbnPrefix: "Un ISBN à 13 chiffres doit commencer par 978 ou 979",
  isbnWithoutShortForm: "Seul un ISBN qui commence par 978 a une forme à 10 chiffres",
  checkDigit: "Le chiffre de contrôle est incorrect",
});
