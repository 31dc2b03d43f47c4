/** Compares a page's bindings with the classes of its view models. */
import { noSuchCommand, planOf } from '../../bind/index.js';
import { didYouMean, quote } from '../../protocol/index.js';
import {
  MarkupError,
  pathOf,
  placed,
  subexpressionsOf,
  type Annotation,
  type ElementNode,
  type Embedded,
  type Expression,
  type TemplateNode,
} from '../../zuml/index.js';
import { findFile } from './check-references.js';
import { classMembers, type ClassMembers } from './class-members.js';

/** The view models around a node. A class that cannot be read is `undefined`. */
interface Surroundings {
  readonly nearest?: ClassMembers;
  readonly byId: ReadonlyMap<string, ClassMembers | undefined>;
}

function textsIn(tree: Expression): string[] {
  if (tree.kind === 'list') return tree.items.flatMap(textsIn);
  if (tree.kind === 'choice') return [tree.yes, tree.no].flatMap(textsIn);
  return tree.kind === 'literal' && typeof tree.value === 'string' && tree.value ? [tree.value] : [];
}

function* commandProblems({ name, value, args }: Annotation, members: ClassMembers): Iterable<MarkupError> {
  const isTimed = name === 'load' || name === 'save';
  for (const given of isTimed ? [args.get('before'), args.get('after')] : name === 'command' ? [value] : [])
    for (const command of given ? textsIn(given.tree) : [])
      if (given && !members.commands.includes(command))
        yield placed(noSuchCommand(members.name, command, members.commands), given.place);
}

/** Code elsewhere may add any property, so only a name that is near a known one counts, and as a warning. */
function* propertyProblems(
  { tree, place }: Pick<Embedded, 'tree' | 'place'>,
  around: Surroundings,
): Iterable<MarkupError> {
  const [id = '', name, ...deeper] = pathOf(tree) ?? [];
  const members = around.byId.get(id);
  const hint =
    members &&
    name &&
    !deeper.length &&
    !members.properties.includes(name) &&
    didYouMean(name, members.properties);
  if (hint) yield new MarkupError('unknown-name', place, `${members.name} has no property "${name}".${hint}`);
  for (const part of subexpressionsOf(tree)) yield* propertyProblems({ tree: part, place }, around);
}

function* enter(
  element: ElementNode,
  file: string,
  around: Surroundings,
): Generator<MarkupError, Surroundings> {
  let plan;
  try {
    plan = planOf(element);
  } catch {
    // The check of the markup itself has said why.
    return { byId: new Map() };
  }
  if (!plan.viewModel) return around;
  const { id, init } = plan.viewModel;
  const [path = '', exported] =
    init.value.tree.kind === 'literal' ? String(init.value.tree.value).split('#') : [];
  const isFile = /\.[cm]?[jt]s$/.test(path);
  const found = isFile && findFile(file, path);
  if (isFile && !found)
    yield new MarkupError('no-file', init.value.place, `There is no file ${quote(path)}.`);
  const nearest = found ? classMembers(found, exported) : undefined;
  return { nearest, byId: new Map(around.byId).set(id, nearest) };
}

function boundTextsOf(node: TemplateNode): Embedded[] {
  const { if: test, unless, loop } = node.guard ?? {};
  const texts = [test, unless, loop?.begin, loop?.end, ...(loop?.items ?? [])];
  if (node.kind === 'apply') texts.push(node.name, node.src, ...node.parameters.values());
  if (node.kind === 'choice')
    for (const { cases = [] } of node.branches)
      for (const one of cases) if (!(one instanceof RegExp)) texts.push(one);
  return texts.flatMap((text) => (text?.binding ? text.expressions : []));
}

export function* bindingProblems(
  nodes: readonly TemplateNode[],
  file: string,
  outer: Surroundings = { byId: new Map() },
): Iterable<MarkupError> {
  for (const node of nodes) {
    for (const expression of boundTextsOf(node)) yield* propertyProblems(expression, outer);
    const around = node.kind === 'element' && node.bindings ? yield* enter(node, file, outer) : outer;
    for (const annotation of node.kind === 'element'
      ? (node.bindings ?? []).flatMap((one) => one.annotations ?? [])
      : []) {
      if (around.nearest) yield* commandProblems(annotation, around.nearest);
      for (const given of [annotation.value, ...annotation.args.values()])
        if (given) yield* propertyProblems(given, around);
    }
    const children =
      node.kind === 'choice'
        ? node.branches.map(({ body }) => body)
        : 'children' in node
          ? node.children
          : [];
    // A template with a name of its own may be applied inside another view model.
    const mayTravel = node.kind === 'template' && !/^(model|children)\b/.test(node.name?.pattern ?? '');
    yield* bindingProblems(children, file, mayTravel ? { byId: around.byId } : around);
  }
}
