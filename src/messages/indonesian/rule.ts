import type { Translation } from "../english/index.js";
import type { ruleMessages } from "../english/rule.js";

/** Messages of the portable rules and named schemas, in Indonesian. */
export const rule = (): Translation<typeof ruleMessages> => ({
  emailAddress: "Harus berupa alamat surel",
  emailLengths: "Harus paling banyak 64 karakter sebelum @, dan 63 di tiap bagian domain",
  webAddress: "Harus berupa URL absolut dengan nama hos",
  uuid: "Harus berupa UUID",
  base64: "Harus berupa teks Base64",
  semanticVersion: "Harus berupa versi seperti 1.4.2",
  slug: "Harus berupa huruf kecil dan angka, dengan satu tanda hubung di antara kata",
  hostName: "Harus berupa nama hos",
  ipv4Address: "Harus berupa alamat IPv4",
  ipv6Address: "Harus berupa alamat IPv6",

  latinLetters: "Hanya boleh berisi huruf A sampai Z",
  latinLettersAndDigits: "Hanya boleh berisi huruf A sampai Z dan angka",
  singleLine: "Tidak boleh mengandung pergantian baris",
  multipleLines: "Harus mengandung pergantian baris",
  lowerCase: "Harus ditulis dengan huruf kecil",
  upperCase: "Harus ditulis dengan huruf besar",
  percentage: "Harus berupa persentase seperti 12.5%",
  share: "Harus berupa porsi dari 0 sampai 1, atau dari 0% sampai 100%",
  wholeNumber: "Harus berupa bilangan bulat",
  fractionalNumber: "Tidak boleh berupa bilangan bulat",
  ascending: "Harus berisi bilangan berurutan naik",
  descending: "Harus berisi bilangan berurutan turun",
  strictlyAscending: "Harus berisi bilangan berurutan naik tanpa pengulangan",
  strictlyDescending: "Harus berisi bilangan berurutan turun tanpa pengulangan",
  consecutive: "Harus berisi bilangan bulat berturut-turut",
  integerRange: "Harus berupa rentang naik seperti {example}",
  unsignedRange: "Harus berupa rentang naik seperti {example}, mulai dari 0",

  jsonText: "Teks bukan JSON yang sah",
  jsonArray: "Harus berupa teks JSON dari sebuah larik",
  jsonHash: "Harus berupa teks JSON dari sebuah kamus",
  functionText: "Harus berupa kode JavaScript dari sebuah fungsi",
  patternOrFunction: "Harus berupa pola regex seperti /abc/, atau fungsi",

  digitCount: "Harus terdiri atas {count} angka",
  isbnDigits: "Harus terdiri atas 10 atau 13 angka",
  isbnPrefix: "ISBN 13 angka harus diawali 978 atau 979",
  isbnWithoutShortForm: "Hanya ISBN berawalan 978 yang memiliki bentuk 10 angka",
  checkDigit: "Angka pemeriksa salah",
});
