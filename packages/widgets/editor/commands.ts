/** What the editor's buttons and keys do. */
import { baseKeymap, chainCommands, lift, setBlockType, toggleMark, wrapIn } from 'prosemirror-commands';
import { history, redo, undo } from 'prosemirror-history';
import { keymap } from 'prosemirror-keymap';
import type { MarkType, NodeType } from 'prosemirror-model';
import { liftListItem, sinkListItem, splitListItem, wrapInList } from 'prosemirror-schema-list';
import type { Command, EditorState, Plugin } from 'prosemirror-state';
import type { OptionalMessageKey } from '../../values/messages.js';
import { schema } from './document.js';

const { marks, nodes } = schema;

export interface Tool {
  label: OptionalMessageKey;
  /** The path of its icon, in a square of 16. */
  icon: string;
  /** The link's button has none, as it asks for an address first. */
  command?: Command;
  isOn?(state: EditorState): boolean;
}

function hasMark({ selection, storedMarks, doc }: EditorState, type: MarkType): boolean {
  const { empty, from, to, $from } = selection;
  return empty ? !!type.isInSet(storedMarks ?? $from.marks()) : doc.rangeHasMark(from, to, type);
}

function isInside({ selection: { $from } }: EditorState, type: NodeType): boolean {
  for (let depth = $from.depth; depth > 0; depth--) if ($from.node(depth).type === type) return true;
  return false;
}

const mark = (type: MarkType) => ({
  command: toggleMark(type),
  isOn: (state: EditorState) => hasMark(state, type),
});

const block = (type: NodeType, on: Command, off: Command): Pick<Tool, 'command' | 'isOn'> => ({
  command: (state, dispatch) => (isInside(state, type) ? off : on)(state, dispatch),
  isOn: (state) => isInside(state, type),
});

/** In a list of the other kind, it changes the kind. */
function list(type: NodeType, other: NodeType) {
  const convert: Command = (state, dispatch) => {
    const { $from } = state.selection;
    if ($from.depth < 3 || $from.node(-2).type !== other) return false;
    dispatch?.(state.tr.setNodeMarkup($from.before(-2), type));
    return true;
  };
  return block(type, chainCommands(convert, wrapInList(type)), liftListItem(nodes.list_item));
}

/** By their names in `config.btns`. */
export const TOOLS: Readonly<Record<string, Tool>> = {
  strong: {
    label: 'editor.bold',
    icon: 'M4 8h5a2.5 2.5 0 0 1 0 5H4V3h4a2.5 2.5 0 0 1 0 5',
    ...mark(marks.strong),
  },
  em: { label: 'editor.italic', icon: 'M7 3h6M3 13h6M10 3 6 13', ...mark(marks.em) },
  underline: { label: 'editor.underline', icon: 'M4 2v5a4 4 0 0 0 8 0V2M3 14h10', ...mark(marks.underline) },
  formatting: {
    label: 'editor.heading',
    icon: 'M4 3v10M12 3v10M4 8h8',
    ...block(nodes.heading, setBlockType(nodes.heading, { level: 2 }), setBlockType(nodes.paragraph)),
  },
  unorderedList: {
    label: 'editor.bullets',
    icon: 'M2 4h.5M2 8h.5M2 12h.5M6 4h8M6 8h8M6 12h8',
    ...list(nodes.bullet_list, nodes.ordered_list),
  },
  orderedList: {
    label: 'editor.numbers',
    icon: 'M2 3h1v3.5M2 10h2v1l-2 2h2M7 4h7M7 8h7M7 12h7',
    ...list(nodes.ordered_list, nodes.bullet_list),
  },
  blockquote: {
    label: 'editor.quote',
    icon: 'M6.5 8h-4V4h4v5q0 3-3 3M13.5 8h-4V4h4v5q0 3-3 3',
    ...block(nodes.blockquote, wrapIn(nodes.blockquote), lift),
  },
  link: {
    label: 'editor.link',
    icon: 'M6 11H4.5a3 3 0 0 1 0-6H6M10 5h1.5a3 3 0 0 1 0 6H10M5.5 8h5',
    isOn: (state) => hasMark(state, marks.link),
  },
  undo: { label: 'edit.undo', icon: 'M6 3 3 6l3 3M3 6h7a3.5 3.5 0 0 1 0 7H7', command: undo },
  redo: { label: 'edit.redo', icon: 'm10 3 3 3-3 3M13 6H6a3.5 3.5 0 0 0 0 7h3', command: redo },
};

/** The link that the selection starts in, with its extent. */
export function linkAt({ selection: { $from } }: EditorState) {
  let found: { from: number; to: number; href: string } | undefined;
  $from.parent.forEach((child, offset) => {
    const [from, link] = [$from.start() + offset, marks.link.isInSet(child.marks)];
    const to = from + child.nodeSize;
    if (link && from <= $from.pos && $from.pos < to) found = { from, to, href: link.attrs.href };
  });
  return found;
}

/** Links the selection, or inserts the address where nothing is selected. An empty address takes the link away. */
export const setLink =
  (href: string): Command =>
  (state, dispatch) => {
    const { from, to } = (state.selection.empty && linkAt(state)) || state.selection;
    const change = state.tr.removeMark(from, to, marks.link);
    if (href && from === to) change.insertText(href);
    if (href) change.addMark(from, from === to ? from + href.length : to, marks.link.create({ href }));
    dispatch?.(change);
    return true;
  };

const lineBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(nodes.hard_break.create()).scrollIntoView());
  return true;
};

export const plugins = (): Plugin[] => [
  history(),
  keymap({
    'Mod-b': toggleMark(marks.strong),
    'Mod-i': toggleMark(marks.em),
    'Mod-u': toggleMark(marks.underline),
    'Mod-z': undo,
    'Mod-y': redo,
    'Mod-Shift-z': redo,
    'Mod-]': sinkListItem(nodes.list_item),
    'Mod-[': liftListItem(nodes.list_item),
    'Shift-Enter': lineBreak,
    Enter: splitListItem(nodes.list_item),
  }),
  keymap(baseKeymap),
];
