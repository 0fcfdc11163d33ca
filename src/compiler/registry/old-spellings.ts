/**
 * What Data::Sah once called a coercion rule: `From_str::comma_sep` was `str_comma_sep`, and `From_str::to_lower`
 * was `str_to_lower` or `str_tolower`.
 */
export function oldSpellings(name: string): string[] {
  const old = name.replace(/^From_(\w+)::/, "$1_");
  return [old, old.replace(/_to_(?=lower|upper)/, "_to")];
}
