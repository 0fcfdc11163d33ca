import type { describeMessages } from "../english/describe.js";
import type { Translation } from "../english/index.js";

/** The words of `describeSchema`, in Indonesian. */
export const describe = (): Translation<typeof describeMessages> => ({
  "describe.separator": ", ",
  "describe.labelled": "{label}: {text}",
  "describe.oneOf": "salah satu dari berikut ini",
  "describe.allOf": "semua yang berikut ini",
  "describe.reference": "{name} (lihat definisinya)",
  "describe.cutShort": "Deskripsi berhenti di sini, setelah {count} bagian",

  "describe.required": "wajib",
  "describe.optional": "opsional",
  "describe.nullable": "boleh null",
  "describe.ignoresCase": "huruf besar dan kecil tidak dibedakan",
  "describe.default": "nilai bawaan {value}",
  "describe.defaultRule": "nilai bawaan diambil dari {rules}",
  "describe.coerced": "dikonversi dengan {rules}",
  "describe.notCoerced": "tidak dikonversi dengan {rules}",
  "describe.prefiltered": "diproses dahulu dengan {rules}",
  "describe.postfiltered": "terakhir diproses dengan {rules}",
  "describe.warning": "{requirement} (hanya peringatan)",
  "describe.examples": "misalnya {examples}",
  "describe.closed": "kunci lain tidak diizinkan",
  "describe.open": "kunci lain diizinkan",
  "describe.stripped": "kunci lain dibuang",

  "describe.eachElement": "setiap elemen",
  "describe.laterElements": "setiap elemen mulai dari yang {position, selectordinal, =1 {pertama} other {ke-#}}",
  "describe.element": "elemen {position, selectordinal, =1 {pertama} other {ke-#}}",
  "describe.someElement": "setidaknya satu elemen",
  "describe.eachIndex": "setiap indeks",
  "describe.eachKey": "setiap kunci",
  "describe.eachValue": "setiap nilai",
  "describe.patternKeys": "setiap kunci yang cocok dengan {pattern}",
  "describe.property": "properti {property}",
  "describe.option": "pilihan {position}",
  "describe.part": "bagian {position}",
  "describe.if": "jika memenuhi ini",
  "describe.then": "maka",
  "describe.otherwise": "jika tidak",

  "describe.fieldColumn": "Bidang",
  "describe.typeColumn": "Tipe",
  "describe.rulesColumn": "Aturan",
  "describe.descriptionColumn": "Keterangan",
});
