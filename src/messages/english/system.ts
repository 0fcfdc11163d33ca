/** Messages of the Path, Unix and Perl rules and named schemas. */
export const systemMessages = {
  pathWithNul: "Must not contain a NUL character",
  baseName: "Must be a name of 1 to 255 characters, with no slash and no NUL",
  fileExists: "Must be an existing file",
  directoryExists: "Must be an existing directory",
  pathExists: "Must be an existing path",
  pathAbsent: "Must not exist yet",
  pathUnknown: "Could not be looked up: access is denied, or the system takes no such path",
  wildcardLimit:
    "Wildcards must have no NUL, at most {length} characters and {count} alternatives, and search at most {entries} entries",

  unixSignal: "Must be a signal's name or number, such as TERM or 15",
  userExists: "Must be a user of this system",
  groupExists: "Must be a group of this system",

  perlModule: "Must be a Perl module name, such as Foo::Bar",
  perlPrefix: "Must be a Perl module prefix, such as Foo::",
  perlModuleOrPrefix: "Must be a Perl module name or prefix, such as Foo::Bar or Foo::",
  perlModuleFile: "Must be a Perl module's file name, such as Foo/Bar.pm",
  perlDistribution: "Must be a Perl distribution name, such as Foo-Bar",
  perlDistributionVersion: "Must be a Perl distribution name with a version, such as Foo-Bar@1.2",
  perlFunction: "Must be a Perl function name, such as foo or Foo::bar",
  perlIdentifier: "Must be a Perl identifier, such as foo_bar",
  perlQualified: "Must be a Perl identifier with its package, such as Foo::bar",
  perlVersion: "Must be a Perl version, such as 1.02 or v1.2.3",
  perlRelease: "Must be a released version of Perl, such as 5.36.0",
  perlReleaseExpression: "Must be an expression that selects releases, such as >= 1.2 & < latest",
  perlInstalled: "Must be installed for Perl",
  perlNotInstalled: "Must not be installed for Perl",
  noPerl: "Needs perl, which is not on the PATH or could not be run",

  // The manuals of these schemas show an error that opens with these words, so programs may look for them.
  unixPath: "Must match regex pattern for a Unix path: names of 1 to 255 characters, with no NUL",
  unixName: "Must match regex pattern for a Unix account: letters, digits and . _ -, not digits alone, no - first",
  perlModuleVersion: "Must match regex pattern for a Perl module with a version, such as Foo::Bar@1.2",
  perlModuleArguments: "Must match regex pattern for a Perl module with optional arguments, such as Foo::Bar=a,b",
} as const;
