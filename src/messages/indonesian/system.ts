import type { Translation } from "../english/index.js";
import type { systemMessages } from "../english/system.js";

/** Messages of the Path, Unix and Perl rules and named schemas, in Indonesian. */
export const system = (): Translation<typeof systemMessages> => ({
  pathWithNul: "Tidak boleh mengandung karakter NUL",
  baseName: "Harus berupa nama sepanjang 1 sampai 255 karakter, tanpa garis miring dan NUL",
  fileExists: "Harus berupa berkas yang sudah ada",
  directoryExists: "Harus berupa direktori yang sudah ada",
  pathExists: "Harus berupa jalur yang sudah ada",
  pathAbsent: "Tidak boleh sudah ada",
  pathUnknown: "Tidak dapat diperiksa: akses ditolak, atau sistem tidak menerima jalur seperti itu",
  wildcardLimit:
    "Pola karakter pengganti harus tanpa NUL, paling banyak {length} karakter dan {count} alternatif, serta menelusuri paling banyak {entries} entri",

  unixSignal: "Harus berupa nama atau nomor sinyal, seperti TERM atau 15",
  userExists: "Harus berupa pengguna di sistem ini",
  groupExists: "Harus berupa grup di sistem ini",

  perlModule: "Harus berupa nama modul Perl, seperti Foo::Bar",
  perlPrefix: "Harus berupa awalan modul Perl, seperti Foo::",
  perlModuleOrPrefix: "Harus berupa nama atau awalan modul Perl, seperti Foo::Bar atau Foo::",
  perlModuleFile: "Harus berupa nama berkas modul Perl, seperti Foo/Bar.pm",
  perlDistribution: "Harus berupa nama distribusi Perl, seperti Foo-Bar",
  perlDistributionVersion: "Harus berupa nama distribusi Perl beserta versi, seperti Foo-Bar@1.2",
  perlFunction: "Harus berupa nama fungsi Perl, seperti foo atau Foo::bar",
  perlIdentifier: "Harus berupa pengenal Perl, seperti foo_bar",
  perlQualified: "Harus berupa pengenal Perl beserta paketnya, seperti Foo::bar",
  perlVersion: "Harus berupa versi Perl, seperti 1.02 atau v1.2.3",
  perlRelease: "Harus berupa versi Perl yang sudah dirilis, seperti 5.36.0",
  perlReleaseExpression: "Harus berupa ekspresi pemilih rilis, seperti >= 1.2 & < latest",
  perlInstalled: "Harus sudah terpasang untuk Perl",
  perlNotInstalled: "Tidak boleh sudah terpasang untuk Perl",
  noPerl: "Memerlukan perl, yang tidak ada di PATH atau tidak dapat dijalankan",

  unixPath: "Harus berupa jalur Unix: nama sepanjang 1 sampai 255 karakter, tanpa NUL",
  unixName: "Harus berupa nama akun Unix: huruf, angka, dan . _ -, bukan angka saja, tidak diawali -",
  perlModuleVersion: "Harus berupa modul Perl beserta versi, seperti Foo::Bar@1.2",
  perlModuleArguments: "Harus berupa modul Perl dengan argumen opsional, seperti Foo::Bar=a,b",
});
