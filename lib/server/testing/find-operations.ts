import ts from 'typescript';

/**
 * The operations of these files, each with the keys that lead to it from its module. An operation is whatever is
 * exported, alone or inside an object, that takes the acting user or a part of one first, and whose answer is awaited.
 * A function that answers at once cannot have reached the database.
 */
export function findOperations(files: string[], actorFile: string) {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.convertCompilerOptionsFromJson(config.compilerOptions, process.cwd());
  const program = ts.createProgram([...files, actorFile], { ...options, pathsBasePath: process.cwd(), types: [] });
  const checker = program.getTypeChecker();

  function exportsOf(file: string) {
    const module = checker.getSymbolAtLocation(program.getSourceFile(file));
    return module ? checker.getExportsOfModule(module) : [];
  }
  const actor = checker.getDeclaredTypeOfSymbol(exportsOf(actorFile).find(({ name }) => name === 'Actor'));
  const choicesOf = (type: ts.Type) => (type.isUnion() ? type.types : [type]);
  const isOptional = ({ flags }: ts.Symbol) => flags & ts.SymbolFlags.Optional;

  function isActor(type: ts.Type) {
    if (type.flags & (ts.TypeFlags.Any | ts.TypeFlags.Never)) return false;
    if (checker.isTypeAssignableTo(type, actor)) return true;
    // An actor also fits `unknown` and a query of optional fields, which ask for nothing of one.
    return checker.isTypeAssignableTo(actor, type) && !type.getProperties().every(isOptional);
  }

  const isAwaited = (type: ts.Type) =>
    type.getProperties().some(({ name }) => name === 'then' || name.startsWith('__@asyncIterator'));

  function isOperation(signature: ts.Signature) {
    const first = signature.getTypeParameterAtPosition(0);
    return (
      choicesOf(checker.getBaseConstraintOfType(first) ?? first).some(isActor) &&
      choicesOf(signature.getReturnType()).some(isAwaited)
    );
  }

  function pathsIn(symbol: ts.Symbol, within: ts.Type[] = []): string[][] {
    const type = checker.getTypeOfSymbol(symbol);
    if (type.getCallSignatures().some(isOperation)) return [[symbol.name]];
    const isOurs = type.symbol?.declarations?.some((declared) => files.includes(declared.getSourceFile().fileName));
    if (!isOurs || within.includes(type)) return [];
    return type
      .getProperties()
      .flatMap((member) => pathsIn(member, [...within, type]))
      .map((path) => [symbol.name, ...path]);
  }

  return files.flatMap((file) => exportsOf(file).flatMap((symbol) => pathsIn(symbol).map((path) => ({ file, path }))));
}
