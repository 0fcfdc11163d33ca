import { type Document, type Entry, follow, literalAt, type Place } from "./document.js";
import { decodableStart, decode, withoutMark } from "./encoding.js";
import type { Format } from "./formats.js";
import { InputError, noData, Refusal } from "./input-error.js";
import { placeOfJson } from "./json-places.js";
import { parseJson } from "./json-screen.js";
import { positionsIn } from "./positions.js";
import { parseToml } from "./toml.js";
import { normalizeYaml, parseYaml, type YamlTags } from "./yaml.js";

/** Reads UTF-8 in a format that is not streamed. There is always at least one entry. */
export function readWhole(
  bytes: Buffer,
  format: Exclude<Format, "jsonl">,
  name: string,
  encodingComplaint: string,
  yamlTags?: YamlTags,
): Entry[] {
  const decoded = decode(bytes);
  const unmarked = withoutMark(decoded ?? decodableStart(bytes));
  const text = format === "yaml" ? normalizeYaml(unmarked) : unmarked;
  const positionOf = positionsIn(text);

  const errorFor = ({ message, offset }: Refusal): InputError =>
    new InputError(name, message, offset === undefined ? undefined : positionOf(offset));

  function documentFor(value: unknown, findPlace: () => Place): Document {
    let place: Place | undefined;
    return {
      value,
      locate(path, target) {
        place ??= findPlace();
        return positionOf(follow(place, path, target));
      },
      literal(path) {
        place ??= findPlace();
        return literalAt(text, place, path);
      },
    };
  }

  const entries: Entry[] = [];
  try {
    if (decoded === undefined) throw new Refusal(encodingComplaint, text.length);
    if (format !== "toml" && text.trim() === "") throw noData();
    if (format === "toml") {
      const table = parseToml(text);
      return [documentFor(table.value, () => table)];
    }
    if (format !== "yaml") return [documentFor(parseJson(text, format), () => placeOfJson(text, format))];
    for (const item of parseYaml(text, yamlTags)) {
      entries.push(item instanceof Refusal ? errorFor(item) : documentFor(item.value, () => item));
    }
    if (entries.length === 0) throw noData();
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    entries.push(errorFor(error));
  }
  return entries;
}
