import type { AnyNode, Pattern, Program } from 'acorn';

function namesIn(pattern: Pattern | null): string[] {
  switch (pattern?.type) {
    case 'Identifier':
      return [pattern.name];
    case 'ArrayPattern':
      return pattern.elements.flatMap(namesIn);
    case 'ObjectPattern':
      return pattern.properties.flatMap((entry) => namesIn('value' in entry ? entry.value : entry));
    case 'AssignmentPattern':
      return namesIn(pattern.left);
    case 'RestElement':
      return namesIn(pattern.argument);
    default:
      return [];
  }
}

/** The names that `var` declares outside functions. */
function variablesIn(part: unknown): string[] {
  if (typeof part !== 'object' || !part) return [];
  const node = part as AnyNode;
  if (/Function|Class|Expression/.test(node.type ?? '')) return [];
  if (node.type !== 'VariableDeclaration') return Object.values(part).flatMap(variablesIn);
  return node.kind === 'var' ? node.declarations.flatMap(({ id }) => namesIn(id)) : [];
}

/** The names that a statement declares with `let`, `const` or `class`. */
function lexicalNames(node: Program['body'][number]): string[] {
  const lexical = node.type === 'VariableDeclaration' && node.kind !== 'var' ? node.declarations : [];
  return (node.type === 'ClassDeclaration' ? [node] : lexical).flatMap(({ id }) => namesIn(id));
}

/** All that a script declares outside its functions and blocks. */
export function declaredNames(program: Program): string[] {
  const others = program.body.flatMap((node) =>
    node.type === 'FunctionDeclaration' ? node.id.name : lexicalNames(node),
  );
  return [...new Set([...variablesIn(program), ...others])];
}

/** Turns a script into a function's body whose declarations are global all the same. */
export function withGlobalDeclarations(source: string, program: Program): string {
  const lines = variablesIn(program).map(
    (name) => `if (!('${name}' in globalThis)) globalThis.${name} = void 0;`,
  );
  for (const node of program.body) {
    if (node.type === 'FunctionDeclaration') lines.push(`globalThis.${node.id.name} = ${node.id.name};`);
    for (const name of lexicalNames(node)) {
      const accessors = `get: () => ${name}, set() { ${name} = arguments[0]; }`;
      lines.push(`Reflect.defineProperty(globalThis, '${name}', { configurable: true, ${accessors} });`);
    }
  }
  return lines.length ? `with (globalThis) { ${lines.join(' ')}\n${source}\n}` : source;
}
