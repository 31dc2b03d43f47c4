// Describes the declarations that an entry exports, and those that they name in turn.
import { SyntaxKind } from 'typescript/ast';
import { SymbolFlags } from 'typescript/sync';

const DECLARED =
  SymbolFlags.Class |
  SymbolFlags.Interface |
  SymbolFlags.TypeAlias |
  SymbolFlags.Function |
  SymbolFlags.BlockScopedVariable;

const nodesOf = (symbol) => symbol.declarations.map((handle) => handle.resolve());
const fileOf = (node) => node.getSourceFile().fileName;
const isOurs = (node) => !fileOf(node).slice(process.cwd().length).includes('/node_modules/');
const isAccessor = (node) => fileOf(node).endsWith('accessors.generated.d.ts');
/** The catalog's specs show as the properties of the classes. */
const isSpec = (node) => isAccessor(node) || /\/catalog\/(widgets\/|index|root)/.test(fileOf(node));
/** A class marked so is only a part of the one that extends it, in a file of its own. */
const isLayer = (node) => /@layer/.test(node.getFullText());
const isHidden = (node) => /@internal/.test(node.getFullText()) || /^(private |#)/.test(node.getText());

function textOf(node) {
  return node
    .getText()
    .replace(/\/\*\*[^]*?\*\/|import\("[^"]*"\)\.|^export |(?<=^|export )declare /g, '')
    .replace(/\s+/g, ' ')
    .replace(/;$/, '');
}

export const COMMENT = ' /// ';

function docCommentOf(node) {
  const [, text = ''] = /^\s*\/\*\*([^]*?)\*\//.exec(node.getFullText()) ?? [];
  return text.replace(/\s*\n\s*\*?\s*/g, ' ').trim();
}

/** `setLabel(value: ValueTypes['string'] | null, …)` gives `label: string`. A getter or a field gives nothing. */
function propertyOf(node) {
  const [, name, type] = /^set(\w+)\(value: (.*?)(?: \| null)*, options/.exec(textOf(node)) ?? [];
  return name
    ? `${name[0].toLowerCase()}${name.slice(1)}: ${type.replace(/ValueTypes\['(\w+)'\]/g, '$1')}`
    : [];
}

export class Surface {
  /** Declarations that are described or waiting for it, over all entries. */
  #known = new Set();
  #waiting = [];

  /** With `withComments`, a line ends in `COMMENT` and its doc comment. */
  constructor(checker, withComments = false) {
    this.checker = checker;
    this.commentOf = (node) => (withComments ? COMMENT + docCommentOf(node) : '');
  }

  #resolve(symbol) {
    return symbol.flags & SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  #meet(found) {
    const symbol = found && this.#resolve(found);
    if (!(symbol?.flags & DECLARED) || this.#known.has(symbol.id)) return;
    if (!nodesOf(symbol).every((node) => isOurs(node) && !isSpec(node))) return;
    this.#known.add(symbol.id);
    this.#waiting.push(symbol);
  }

  /** The text of a node. What it names is described later. */
  #line(node) {
    const visit = (each) => {
      const name = each.typeName ?? each.exprName ?? each.qualifier;
      if (name) this.#meet(this.checker.getSymbolAtLocation(name));
      if (each.kind === SyntaxKind.ExpressionWithTypeArguments)
        this.#meet(this.checker.getSymbolAtLocation(each.expression));
      each.forEachChild(visit);
    };
    visit(node);
    return textOf(node);
  }

  #members(nodes) {
    return nodes
      .filter((node) => !isHidden(node))
      .map((node) => `  ${this.#line(node)}${this.commentOf(node)}`);
  }

  #parents(type) {
    return this.checker
      .getBaseTypes(type)
      .flatMap((base) => (base.isIntersectionType() ? base.getTypes() : base))
      .filter((base) => base.getSymbol()?.flags & SymbolFlags.Class)
      .flatMap((base) => (nodesOf(base.getSymbol()).some(isLayer) ? this.#parents(base) : base));
  }

  /** Layers, mixins and generated accessors count as a class's own. An override that changes no type is left out. */
  #class(symbol, node) {
    const type = this.checker.getDeclaredTypeOfSymbol(symbol);
    const parents = this.#parents(type);
    for (const parent of parents) this.#meet(parent.getSymbol());
    const membersOf = (each) => this.checker.getPropertiesOfType(each).flatMap(nodesOf).filter(isOurs);
    const inherited = new Set(parents.flatMap(membersOf).map((member) => member.getText()));
    const own = [...new Set(membersOf(type))].filter((member) => !inherited.has(member.getText()));
    const isGenerated = /\.generated\./.test(fileOf(node));
    const statics = node.members.filter(
      (member) => !isGenerated && /^(\w+ )?(static |constructor\()/.test(member.getText()),
    );
    const properties = own.filter(isAccessor).flatMap(propertyOf);
    const parameters = node.typeParameters
      ? `<${node.typeParameters.map((each) => this.#line(each)).join(', ')}>`
      : '';
    const names = parents.map((parent) => parent.getSymbol().name).join(' & ');
    return [
      `class ${symbol.name}${parameters}${names && ` extends ${names}`}`,
      ...(properties.length ? [`  properties ${properties.sort().join(', ')}`] : []),
      ...this.#members([...statics, ...own.filter((member) => !isAccessor(member))]).sort(),
    ];
  }

  #describe(symbol) {
    const [head, ...rest] = this.#declarations(symbol);
    const [node] = nodesOf(symbol);
    return [
      head + this.commentOf(node.kind === SyntaxKind.VariableDeclaration ? node.parent.parent : node),
      ...rest,
    ];
  }

  #declarations(symbol) {
    // An interface of a class's name adds members to the class, which lists them.
    const asClass = nodesOf(symbol).find((node) => node.kind === SyntaxKind.ClassDeclaration);
    if (asClass) return this.#class(symbol, asClass);
    return nodesOf(symbol).flatMap((node) => {
      const members = node.members ?? node.type?.members;
      const kind = node.kind === SyntaxKind.VariableDeclaration ? 'const ' : '';
      if (!members?.length || node.kind === SyntaxKind.FunctionDeclaration) return kind + this.#line(node);
      for (const clause of node.heritageClauses ?? []) this.#line(clause);
      const head = textOf({ getText: () => node.getText().slice(0, members.pos - node.getStart() - 1) });
      return [kind + head.replace(/[ :=]+$/, ''), ...this.#members([...members]).sort()];
    });
  }

  /** Notes the exports of a declaration file, so that no other entry lists them as its own unexported types. */
  claim(sourceFile) {
    const module = this.checker.getSymbolAtLocation(sourceFile);
    const exported = module ? [...this.checker.getExportsOfModule(module)] : [];
    return exported.map((each) => {
      const symbol = this.#resolve(each);
      const isRepeat = this.#known.has(symbol.id);
      this.#known.add(symbol.id);
      return { name: each.name, symbol, isRepeat };
    });
  }

  /** The lines for claimed exports. */
  report(exports) {
    const repeats = exports.filter(({ isRepeat }) => isRepeat).map(({ name }) => name);
    const blocks = exports
      .filter(({ isRepeat }) => !isRepeat)
      .map(({ name, symbol }) => {
        const prefix = name === symbol.name ? 'export' : `export as ${name}`;
        return `${prefix} ${this.#describe(symbol).join('\n')}`;
      });
    const named = [];
    while (this.#waiting.length) named.push(this.#describe(this.#waiting.shift()).join('\n'));
    return [
      ...(repeats.length ? [`export { ${repeats.sort().join(', ')} }`] : []),
      ...blocks.sort(),
      ...named.sort(),
    ];
  }
}
