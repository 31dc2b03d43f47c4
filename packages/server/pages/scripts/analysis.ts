import { parse, type AnyNode, type ImportDeclaration, type Program } from 'acorn';
import { MarkupError, placeWithin, type XmlText } from '../../../zuml/index.js';
import { javaInSource } from './java.js';

export interface Import {
  readonly specifier: string;
  /** Each local name with the export that it stands for, or with `*` for the whole module. */
  readonly names: readonly (readonly [local: string, exported: string])[];
}

export interface Analysis {
  readonly program: Program;
  /** The source with `import` taken out, as a function's body cannot hold it. All else keeps its place. */
  readonly body: string;
  readonly imports: readonly Import[];
  /** It awaits outside any function. */
  readonly awaits: boolean;
  /** The names that it assigns to, and those that it tests with `typeof`: neither need exist. */
  readonly assigned: ReadonlySet<string>;
  readonly tested: ReadonlySet<string>;
}

/** Stands for the keyword of `import(…)`, and has its length. */
export const DYNAMIC_IMPORT = '$zload';

const OPTIONS = {
  ecmaVersion: 'latest',
  allowReturnOutsideFunction: true,
  allowAwaitOutsideFunction: true,
  allowImportExportEverywhere: true,
} as const;

function parseCode(code: XmlText): Program {
  try {
    return parse(code.text, OPTIONS);
  } catch (cause) {
    const { message, pos = 0 } = Object(cause);
    const lineStart = code.text.lastIndexOf('\n', Math.max(0, pos - 1)) + 1;
    const near = code.text
      .slice(Math.max(lineStart, pos - 200), pos + 200)
      .split('\n', 2)
      .join('\n');
    const problem =
      javaInSource(near) ?? `This is not valid JavaScript: ${message.replace(/ \(\d+:\d+\)$/, '')}.`;
    throw new MarkupError('script-syntax', placeWithin(code, pos), problem, { cause });
  }
}

function importOf({ source, specifiers }: ImportDeclaration): Import {
  const names = specifiers.map((specifier) => {
    if (specifier.type !== 'ImportSpecifier')
      return [specifier.local.name, specifier.type === 'ImportDefaultSpecifier' ? 'default' : '*'] as const;
    const { imported } = specifier;
    return [specifier.local.name, 'name' in imported ? imported.name : String(imported.value)] as const;
  });
  return { specifier: String(source.value), names };
}

export function analyse(code: XmlText): Analysis {
  const program = parseCode(code);
  const imports: Import[] = [];
  const [assigned, tested] = [new Set<string>(), new Set<string>()];
  let [body, awaits] = [code.text, false];
  const overwrite = (start: number, text: string) =>
    (body = body.slice(0, start) + text + body.slice(start + text.length));

  function visit(part: unknown, inFunction: boolean, isTarget: boolean): void {
    if (typeof part !== 'object' || !part) return;
    const node = part as AnyNode;
    if (node.type === 'Identifier' && isTarget) assigned.add(node.name);
    else if (
      node.type === 'UnaryExpression' &&
      node.operator === 'typeof' &&
      node.argument.type === 'Identifier'
    )
      tested.add(node.argument.name);
    else if (node.type === 'AwaitExpression' || (node.type === 'ForOfStatement' && node.await))
      awaits ||= !inFunction;
    else if (node.type === 'ImportExpression') overwrite(node.start, DYNAMIC_IMPORT);
    else if (node.type === 'ImportDeclaration') {
      imports.push(importOf(node));
      overwrite(node.start, `;${code.text.slice(node.start + 1, node.end).replace(/[^\n]/g, ' ')}`);
    } else if (node.type?.startsWith('Export'))
      throw new MarkupError(
        'script-syntax',
        placeWithin(code, node.start),
        'Leave out "export": the page sees all that a script declares.',
      );
    const assigns = /^(Assignment(Expression|Pattern)|For(In|Of)Statement)$/.test(node.type ?? '');
    const passesOn = isTarget && !/Expression|Declaration/.test(node.type ?? '');
    for (const [key, child] of Object.entries(node))
      visit(
        child,
        inFunction || /Function/.test(node.type ?? ''),
        assigns ? key === 'left' : passesOn && key !== 'key',
      );
  }

  visit(program, false, false);
  return { program, body, imports, awaits, assigned, tested };
}
