// What IDNA 2008 asks of a label, worked out from the engine's Unicode data. It has no properties for direction and
// joining, so those go by block and script.

const compiled = /* @__PURE__ */ new Map<string, RegExp>();

/** Takes the pattern as text, since the engine builds the properties in a literal as soon as it loads the module. */
function finds(source: string, text: string): boolean {
  const pattern = compiled.get(source) ?? new RegExp(source, "u");
  compiled.set(source, pattern);
  return pattern.test(text);
}

/** RFC 5892 allows letters, digits and marks that are stable under folding, with exceptions either way. */
function isAllowed(character: string): boolean {
  if (/[-\xb7\xdf\u0375\u03c2\u05f3\u05f4\u06fd\u06fe\u0f0b\u3007\u30fb]|\u200c|\u200d/.test(character)) return true;
  if (/[\u0640\u07fa\u1100-\u11ff\u3031-\u3035\u303b\ua960-\ua97f\ud7b0-\ud7ff]/.test(character)) return false;
  if (/[\u20d0-\u20ff]|\u302e|\u302f|[\u{1d100}-\u{1d24f}]/u.test(character)) return false;
  return finds("(?!\\p{Changes_When_NFKC_Casefolded})[\\p{L}\\p{Nd}\\p{Mn}\\p{Mc}]", character);
}

const isReordered = (marks: string): boolean => marks.normalize("NFD") !== marks;

/** A virama has the combining class 9, so normalizing sorts it between marks of the classes 8 and 10. */
function isVirama(character: string): boolean {
  return !isReordered(character) && isReordered(`${character}\u3099`) && isReordered(`\u05b0${character}`);
}

function isCursive(character: string): boolean {
  const scripts = "Arab Syrc Nkoo Mand Mong Phag Adlm Rohg Mani Phlp Sogd Ougr Chrs".replace(/(\w+) ?/g, "\\p{sc=$1}");
  return finds(`(?![\\u0621\\u0674])(?=\\p{L})[${scripts}]`, character);
}

/** The letters of the main Arabic block that never join the next one. */
const endsJoining =
  /[\u0622-\u0625\u0627\u0629\u062f-\u0632\u0648\u0671-\u0673\u0688-\u0699\u06c0\u06c3-\u06cb\u06cd\u06cf\u06d2-\u06d5\u06ee\u06ef]/;

/** Whether the letters on either side of `index`, past any marks, would be joined. */
function isBetweenJoined(characters: readonly string[], index: number): boolean {
  const isSolid = (character: string): boolean => !finds("\\p{Mn}", character);
  const before = characters.slice(0, index).filter(isSolid).pop() ?? "";
  return isCursive(before) && !endsJoining.test(before) && isCursive(characters.slice(index + 1).find(isSolid) ?? "");
}

/** The rules for characters that are allowed only beside certain others (RFC 5892, appendix A). */
function suitsContext(character: string, index: number, characters: readonly string[]): boolean {
  const [before, after] = [characters[index - 1] ?? "", characters[index + 1] ?? ""];
  switch (character) {
    case "\u200c":
      return isVirama(before) || isBetweenJoined(characters, index);
    case "\u200d":
      return isVirama(before);
    case "\xb7":
      return before === "l" && after === "l";
    case "\u0375":
      return finds("\\p{sc=Greek}", after);
    case "\u05f3":
    case "\u05f4":
      return finds("\\p{sc=Hebrew}", before);
    case "\u30fb":
      return finds("[\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Han}]", characters.join(""));
    default:
      // That the two kinds of Arabic digit are not mixed follows from the rule for directions.
      return true;
  }
}

/** Whether a short label that is not all ASCII is a valid U-label (RFC 5891). */
export function isUnicodeLabel(label: string): boolean {
  const characters = [...label];
  if (label.normalize("NFC") !== label || finds("^[-\\p{M}]|^..--|-$", label)) return false;
  return characters.every(isAllowed) && characters.every(suitsContext);
}

/** `L`eft to right, `R`ight to left, an `A`rabic or `E`uropean digit, or `N`eutral. A mark has none of its own. */
function directionOf(character: string): string {
  if (finds("\\p{Mn}", character)) return "";
  if (/[\d\u06f0-\u06f9]/.test(character)) return "E";
  if (/[\u0660-\u0669\u{10d30}-\u{10d39}\u{10d40}-\u{10d49}]/u.test(character)) return "A";
  if (/[\u05be-\u08c9\ufe73\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(character)) return "R";
  return /[-\xb7\u02b9\u02ba\u02c6-\u02cf\u02ec\u0375\u2e2f\u30fb\ua67f\ua717-\ua71f\ua788]|\u200c|\u200d/.test(
    character,
  )
    ? "N"
    : "L";
}

/** If any label reads from right to left, each must keep to one direction, so as to be shown one way (RFC 5893). */
export function haveClearDirections(labels: readonly string[]): boolean {
  const directions = labels.map((label) => Array.from(label, directionOf).join(""));
  if (!/[RA]/.test(directions.join(""))) return true;
  return directions.every((label) => /^(?:L[LEN]*|R[REN]*|R[RAN]*)$/.test(label) && !label.endsWith("N"));
}
