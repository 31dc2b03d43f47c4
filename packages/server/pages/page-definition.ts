import {
  MarkupError,
  parsePage,
  settingOf,
  type Bounds,
  type Directive,
  type PageTemplate,
  type Setting,
  type Source,
  type Text,
} from '../../zuml/index.js';
import { depthOf } from './stack-room.js';

/** What `<?component?>` declares. */
export interface ComponentDefinition {
  /** The tag whose class it has, unless it names a `class`. */
  readonly extends: string;
  readonly class?: Text;
  /** The file that a macro expands to. */
  readonly macroURI?: Text;
  /** The macro's components take the element's place, with no component around them. */
  readonly inline: boolean;
  readonly composers?: readonly Text[];
  /** Set before the element's own. */
  readonly settings: readonly Setting[];
}

/** A parsed file. All desktops share it. */
export interface PageDefinition extends PageTemplate {
  /** Below the root. Paths in the file are relative to it. */
  readonly path: string;
  readonly components: ReadonlyMap<string, ComponentDefinition>;
  /** The call stack that building it takes, in plain elements. */
  readonly depth: number;
}

const NOT_PROPERTIES = /^(name|extends|class|macroURI|macro-uri|templateURI|inline|apply)$/;

function componentDefinition(tag: string, { values }: Directive): ComponentDefinition {
  const macroURI = values.get('macroURI') ?? values.get('macro-uri') ?? values.get('templateURI');
  const settings = [...values]
    .filter(([name]) => !NOT_PROPERTIES.test(name))
    .map(([name, value]) =>
      settingOf(
        value,
        name === 'widgetClass' ? 'widgetClass' : 'property',
        name === 'moldName' ? 'mold' : name,
        value,
      ),
    );
  return {
    extends: values.get('extends')?.pattern ?? (macroURI ? 'macro' : tag),
    class: values.get('class'),
    macroURI,
    inline: !!macroURI && (values.has('templateURI') || values.get('inline')?.pattern === 'true'),
    composers: values.get('apply')?.items(),
    settings,
  };
}

export function definePage(source: Source, path: string, bounds: Bounds): PageDefinition {
  if (!source.text.trim())
    throw new MarkupError(
      'bad-markup',
      { source, offset: 0 },
      'The file is empty. For no components, write <zk/>.',
    );
  const template = parsePage(source, bounds);
  const declared = template.directives.filter(({ name }) => name === 'component');
  const components = new Map(
    declared.map((one) => {
      const tag = one.values.get('name')?.pattern ?? '';
      return [tag, componentDefinition(tag, one)];
    }),
  );
  return { ...template, path, components, depth: depthOf(template.children) };
}
