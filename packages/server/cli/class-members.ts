/** Reads what a view model's class has from its module's source, without running that. */
import { readFileSync } from 'node:fs';
import * as nodeModule from 'node:module';
import { parse, type AnyNode, type Class, type Program } from 'acorn';

export interface ClassMembers {
  readonly name: string;
  /** Methods, and fields that may hold a function. */
  readonly commands: readonly string[];
  /** All names that an expression can read. */
  readonly properties: readonly string[];
}

function programOf(file: string): Program | undefined {
  const strip: unknown = Reflect.get(nodeModule, 'stripTypeScriptTypes');
  try {
    const text = readFileSync(file, 'utf8');
    const code = file.endsWith('ts') && typeof strip === 'function' ? strip(text) : text;
    return parse(code, { ecmaVersion: 'latest', sourceType: 'module' });
  } catch {
    return undefined;
  }
}

const isNode = (value: unknown): value is AnyNode => typeof value === 'object' && !!value && 'type' in value;

function* descendants(value: unknown): Iterable<AnyNode> {
  if (isNode(value)) yield value;
  if (isNode(value) || Array.isArray(value))
    for (const part of Object.values(value)) yield* descendants(part);
}

function classNamed(program: Program, name: string): Class | undefined {
  for (const statement of program.body) {
    const node = 'declaration' in statement ? statement.declaration : statement;
    const isDefault = statement.type === 'ExportDefaultDeclaration' && name === 'default';
    if (isDefault && node?.type === 'Identifier') return classNamed(program, node.name);
    if (node?.type === 'ClassDeclaration' && (isDefault || node.id?.name === name)) return node;
  }
  return undefined;
}

/** `undefined` where the source does not tell, as for a class that extends one of another module. */
export function classMembers(file: string, exported = 'default'): ClassMembers | undefined {
  const program = programOf(file);
  const commands: string[] = [];
  const properties: string[] = [];
  const own = program && classNamed(program, exported);
  const seen = new Set<Class>();
  for (let type = own; program && type && !seen.has(type);) {
    seen.add(type);
    for (const member of type.body.body) {
      if (member.type === 'StaticBlock' || member.static || member.key.type === 'PrivateIdentifier') continue;
      if (member.computed || member.key.type !== 'Identifier') return undefined;
      const { name } = member.key;
      const isData =
        member.type === 'MethodDefinition'
          ? member.kind !== 'method'
          : /Literal|Array|Object/.test(member.value?.type ?? '');
      if (!isData) commands.push(name);
      properties.push(
        name,
        name.replace(/^(?:get|is|set)([A-Z])/, (_, first) => first.toLowerCase()),
      );
    }
    for (const node of descendants(type.body)) {
      const target = node.type === 'AssignmentExpression' && node.left;
      if (
        target &&
        target.type === 'MemberExpression' &&
        target.object.type === 'ThisExpression' &&
        target.property.type === 'Identifier'
      )
        for (const list of [commands, properties]) list.push(target.property.name);
    }
    if (!type.superClass) return { name: own?.id?.name ?? 'The view model', commands, properties };
    type = type.superClass.type === 'Identifier' ? classNamed(program, type.superClass.name) : undefined;
  }
  return undefined;
}
