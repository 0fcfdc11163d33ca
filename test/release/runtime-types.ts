import ts from "typescript-5.9";

/** A program that type-checks only while `sahc/runtime` fits what `declarationFile`, one of its entries, declares. */
export function runtimeProgram(declarationFile: string): string {
  const program = ts.createProgram([declarationFile], { module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const printer = ts.createPrinter({ removeComments: true });
  const original = (symbol: ts.Symbol): ts.Symbol =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const declared = new Map<ts.Node, string>();

  function declare(symbol: ts.Symbol): void {
    for (const node of original(symbol).declarations ?? []) {
      const statement = ts.isVariableDeclaration(node) ? node.parent.parent : node;
      const file = statement.parent;
      if (!file || !ts.isSourceFile(file) || program.isSourceFileDefaultLibrary(file) || declared.has(statement))
        continue;
      const text = printer.printNode(ts.EmitHint.Unspecified, statement, file).replace(/^export /, "");
      // A unique symbol fits no declaration but its own.
      declared.set(statement, text.replace(/(\w+): unique symbol/, "$1: typeof now.$1").replace(/\s+/g, " "));
      declareUsed(statement);
    }
  }

  function declareUsed(node: ts.Node): void {
    const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
    if (symbol) declare(symbol);
    node.forEachChild(declareUsed);
  }

  const module = checker.getSymbolAtLocation(program.getSourceFile(declarationFile) as ts.Node) as ts.Symbol;
  const checks = checker.getExportsOfModule(module).map((symbol) => {
    const { name } = symbol;
    declare(symbol);
    const isValue = original(symbol).flags & ts.SymbolFlags.Value;
    return isValue ? `now.${name} satisfies typeof ${name};` : `({}) as now.${name} satisfies ${name};`;
  });
  return ['import * as now from "sahc/runtime";', ...declared.values(), ...checks, ""].join("\n");
}
