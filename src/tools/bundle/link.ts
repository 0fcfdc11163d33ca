import { existsSync } from "node:fs";
import { isBuiltin } from "node:module";
import { dirname, resolve, sep } from "node:path";
import { fileURLToPath } from "node:url";
import type { Comment } from "acorn";
import { type BuildFailure, build, type Message, type Plugin } from "esbuild";
import type {
  ExportNamedDeclaration,
  FunctionDeclaration,
  Identifier,
  ImportDeclaration,
  Node,
  Program,
  VariableDeclarator,
} from "estree";
import { type Import, importStatements, runtimeModule } from "../../api/imports.js";
import { pureMark } from "../../compiler/print/index.js";
import { BundleError } from "./bundle-error.js";
import { helpersFile } from "./own-files.js";
import { edited, isLegal, type Placed, parseModule, vocabularyOf, walk } from "./syntax.js";

/** The code of the outside values that validators use. */
export interface Linked {
  /** Top-level statements, with no export. */
  readonly text: string;
  /** What each import's `local` is called in them. */
  readonly names: ReadonlyMap<string, string>;
  /** The user's modules that went in. */
  readonly inputs: readonly string[];
}

const resolver: Plugin = {
  name: "sahc",
  setup(context) {
    context.onResolve({ filter: /^[^.]/ }, ({ path }) => {
      if (path === runtimeModule) return { path: helpersFile(), sideEffects: false };
      if (path.startsWith("file:")) return { path: fileURLToPath(path) };
      return path === "sahc" || isBuiltin(path) ? { path, external: true, sideEffects: false } : undefined;
    });
  },
};

function failureOf([first]: readonly Message[], cause?: unknown): BundleError {
  const { text, location } = first as Message;
  const isInModule = location && location.file !== "<stdin>";
  const where = isInModule ? `${location.file}:${location.line}:${location.column + 1}: ` : "";
  const advice = isInModule
    ? ""
    : '. Each path in "modules" starts from the folder of the --config module (resolveDir), and must export the names listed';
  return new BundleError(`A rule's module cannot be bundled: ${where}${text}${advice}.`, { cause });
}

async function join(contents: string, resolveDir: string): Promise<{ text: string; inputs: string[] }> {
  try {
    const { outputFiles, metafile } = await build({
      stdin: { contents, resolveDir },
      absWorkingDir: resolveDir,
      bundle: true,
      write: false,
      metafile: true,
      format: "esm",
      platform: "neutral",
      mainFields: ["module", "main"],
      target: "es2022",
      supported: { "inline-script": true },
      legalComments: "eof",
      logLevel: "silent",
      plugins: [resolver],
    });
    const own = dirname(helpersFile()) + sep;
    const inputs = Object.keys(metafile.inputs)
      .map((file) => resolve(resolveDir, file))
      .filter((file) => !file.startsWith(own) && existsSync(file));
    return { text: outputFiles[0]?.text ?? "", inputs };
  } catch (error) {
    const { errors } = error as Partial<BuildFailure>;
    throw errors?.length ? failureOf(errors, error) : error;
  }
}

const importsOfCompiler = (text: string): ImportDeclaration[] =>
  parseModule(text).body.filter(
    (node): node is ImportDeclaration => node.type === "ImportDeclaration" && node.source.value === "sahc",
  );

/** The top-level values that come from the names in `locals`, however indirectly. `locals` gets their names. */
function valuesFrom(locals: Set<string>, { body }: Program): Node[] {
  const declared = body.flatMap((node): (VariableDeclarator | FunctionDeclaration)[] =>
    node.type === "VariableDeclaration" ? node.declarations : node.type === "FunctionDeclaration" ? [node] : [],
  );
  const rest = new Map(declared.map((node) => [node, [...vocabularyOf([node]).all]]));
  for (let before = 0; before !== rest.size; ) {
    before = rest.size;
    for (const [node, names] of rest) {
      if (!names.some((name) => locals.has(name))) continue;
      rest.delete(node);
      if (node.id.type === "Identifier") locals.add(node.id.name);
    }
  }
  return declared.flatMap((node) => (!rest.has(node) && "init" in node && node.init ? [node.init] : []));
}

/** A module may define rules and schemas beside the functions that they call. Only the functions belong in a bundle. */
async function withoutCompiler(text: string, resolveDir: string): Promise<string> {
  const locals = new Set(
    importsOfCompiler(text).flatMap(({ specifiers }) => specifiers.map(({ local }) => local.name)),
  );
  if (locals.size === 0) return text;
  const program = parseModule(text);
  const marks: [number, number, string][] = [];
  // A mark on a call does not cover a spread or a member around it, so the whole value goes in a marked call.
  for (const value of valuesFrom(new Set(locals), program) as Placed[]) {
    const { start, end } = value;
    if (/\bawait\b/.test(text.slice(start, end))) continue;
    marks.push([start, start, `${pureMark} (function () { return (`], [end, end, "); })()"]);
  }
  walk(program, (node) => {
    const { start } = node as Placed;
    if (node.type === "CallExpression" && locals.has((node.callee as Identifier).name))
      marks.push([start, start, pureMark]);
  });
  const shaken = (await join(edited(text, marks), resolveDir)).text;
  if (importsOfCompiler(shaken).length === 0) return shaken;
  throw new BundleError(
    'A rule\'s module needs "sahc" when it runs, and a bundle cannot hold the compiler. Move the functions that the ' +
      'rule calls to a module that does not import it. ValidationError is also in "sahc/runtime".',
  );
}

/** Gathers the code behind `imports`, and no other. It declares none of `globals`, which the validators rely on. */
export async function link(imports: readonly Import[], globals: Iterable<string>, resolveDir: string): Promise<Linked> {
  const entry = [
    ...importStatements(imports),
    // esbuild keeps clear of any name that it sees in use, so this statement is only there to be seen.
    `globalThis.reserve(${[...globals].join(", ")});`,
    `export { ${imports.map(({ local }) => local).join(", ")} };`,
  ];
  const joined = await join(entry.join("\n"), resolveDir);
  const text = await withoutCompiler(joined.text, resolveDir);
  const comments: Comment[] = [];
  const { body } = parseModule(text, comments);
  const exported = body.find((node): node is ExportNamedDeclaration => node.type === "ExportNamedDeclaration");
  const reserving = body.findLast((node) => node.type === "ExpressionStatement");
  // Each module starts with a comment that has its path, which differs from machine to machine.
  const paths = comments.filter((comment) => comment.type === "Line" && !isLegal(comment));
  const dropped = [...paths, reserving, exported].filter(Boolean) as Placed<Node | Comment>[];
  const nameOf = (node: Node): string => (node as Identifier).name;
  return {
    text: edited(
      text,
      dropped.map(({ start, end }) => [start, end + Number(text[end] === "\n"), ""]),
    ).trim(),
    names: new Map(exported?.specifiers.map(({ local, exported }) => [nameOf(exported), nameOf(local)])),
    inputs: joined.inputs,
  };
}
