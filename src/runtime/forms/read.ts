import { type Hash, isHash, setKey } from "../values/hashes.js";
import { addField, type FormField, formEntries, isBlankField, isFieldList, isFormObject } from "./fields.js";
import { type FormLayout, type FormShape, formMember, formWants } from "./layout.js";
import { formPath } from "./names.js";

// In this file, `room` is how many more levels may nest, and `undefined` is the value of a field left blank.

function fieldValues({ values }: FormField): unknown[] {
  return values.flatMap((value) => (isFieldList(value) ? [...value] : [value]));
}

/** Leaves out the branches of a union that the form's tags rule out, unless that is all of them. */
function taggedShapes(shapes: readonly FormShape[], { keys }: FormField): readonly FormShape[] {
  const fits = ({ wants, tags = [] }: FormShape): boolean =>
    wants === "hash" &&
    tags.every(([key, texts]) => {
      const given = keys?.get(key)?.values.at(-1);
      return typeof given !== "string" || given === "" || texts.includes(given);
    });
  return shapes.some(fits) ? shapes.filter(fits) : shapes;
}

function hashOfFields(field: FormField, layout: FormLayout, all: readonly FormShape[], room: number): Hash | undefined {
  for (const given of field.values)
    for (const [name, value] of formEntries(given) ?? []) addField(field, formPath(name, layout, all, room), value);
  const shapes = taggedShapes(all, field);
  const hash: Hash = {};
  let isBlank = field.keys !== undefined;
  for (const [key, inner] of field.keys ?? []) {
    const value = valueOfField(inner, layout, formMember(layout, shapes, key), room - 1);
    isBlank &&= value === undefined;
    if (value !== undefined) setKey(hash, key, value);
  }
  if (isBlank) return undefined;
  return withRequiredGroups(hash, field, layout, shapes);
}

/** Gives a hash those of its blank groups that it requires, so that errors show at their fields. */
function withRequiredGroups(hash: Hash, field: FormField, layout: FormLayout, shapes: readonly FormShape[]): Hash {
  for (const key of shapes.flatMap(({ required = [] }) => required)) {
    const inner = field.keys?.get(key);
    if (inner?.keys && !Object.hasOwn(hash, key))
      setKey(hash, key, withRequiredGroups({}, inner, layout, formMember(layout, shapes, key)));
  }
  return hash;
}

function arrayOfFields(field: FormField, layout: FormLayout, shapes: readonly FormShape[], room: number): unknown {
  const fixed = Math.max(0, ...shapes.map(({ positions = [] }) => positions.length));
  const elements: FormField[] = [];
  for (const [index, inner] of [...(field.indexes ?? [])].sort(([one], [other]) => one - other)) {
    // Gaps close, except among the positions that the schema itself lists.
    while (elements.length < Math.min(index, fixed)) elements.push({ values: [] });
    elements.push(inner);
  }
  const given = fieldValues(field);
  for (const value of given) if (elements.length < fixed || !isBlankField(value)) elements.push({ values: [value] });
  const members = elements.map((_, index) => formMember(layout, shapes, index));
  const values = elements.map((inner, index) => valueOfField(inner, layout, members[index] ?? [], room - 1));
  while (values.length > 0 && values.at(-1) === undefined) values.pop();
  if (values.length === 0) return elements.length + given.length > 0 ? undefined : values;
  // A blank row before a filled one stays, so that an error's index is that of its row.
  return values.map((value, index) => {
    const inner = elements[index] as FormField;
    return value === undefined && inner.keys ? withRequiredGroups({}, inner, layout, members[index] ?? []) : value;
  });
}

function valueOfField(field: FormField, layout: FormLayout, shapes: readonly FormShape[], room: number): unknown {
  const filled = field.values.filter((value) => !isBlankField(value));
  const last = filled.at(-1);
  const [wantsOne, wantsHash] = [formWants(shapes, "one"), formWants(shapes, "hash")];
  const isSeveral = field.indexes || field.isList || field.values.length > 1 || isFieldList(last);
  const isGroup = field.keys || isFormObject(last) || (wantsHash && isHash(last));
  const isArray = formWants(shapes, "array") && (isSeveral || !(wantsOne || isGroup || last == null));
  if (isGroup || isArray) {
    if (room < 0) throw new RangeError("The form is too deep");
    return (isArray && !field.keys ? arrayOfFields : hashOfFields)(field, layout, shapes, room);
  }
  if (wantsOne)
    return fieldValues(field)
      .filter((value) => !isBlankField(value))
      .at(-1);
  return filled.length > 1 ? filled : last;
}

/** Reads a form as the data that the shapes at `roots` of a layout want. It changes nothing in `form`. */
export function readForm(form: unknown, layout: FormLayout, roots: readonly number[], maxDepth: number): unknown {
  const field: FormField = { values: [form] };
  const shapes = roots.map((index) => layout[index] as FormShape);
  const value = valueOfField(field, layout, shapes, maxDepth);
  // A form is there even if all of it is blank.
  return value === undefined && field.keys ? withRequiredGroups({}, field, layout, shapes) : value;
}
