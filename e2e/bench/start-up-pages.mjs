// The screens whose start is timed, as markup for `zfuse serve`.
const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join('');

const listbox = (
  rows,
  header = '',
) => `<listbox><listhead>${times(4, (column) => `<listheader label="Column ${column}" ${header}/>`)}</listhead>
  ${times(rows, (row) => `<listitem>${times(4, (column) => `<listcell label="Cell ${row}.${column}"/>`)}</listitem>`)}</listbox>`;

const menu = (index) =>
  `<menu label="Menu ${index}"><menupopup>${times(8, (item) => `<menuitem label="Item ${item}"/>`)}</menupopup></menu>`;

const branch = (depth, isOpen) => (index) =>
  `<treeitem label="Node ${depth}.${index}" open="${isOpen && index < 3}">${depth ? `<treechildren>${times(8, branch(depth - 1, isOpen && index < 3))}</treechildren>` : ''}</treeitem>`;

const tabs = (
  count,
  content,
) => `<tabbox><tabs>${times(count, (index) => `<tab label="Tab ${index}"/>`)}</tabs>
  <tabpanels>${times(count, () => `<tabpanel>${content}</tabpanel>`)}</tabpanels></tabbox>`;

const boxes = (depth) =>
  depth
    ? `<${depth % 2 ? 'hbox' : 'vbox'} hflex="1">${times(3, () => boxes(depth - 1))}</${depth % 2 ? 'hbox' : 'vbox'}>`
    : '<label value="Leaf"/>';

export const PAGES = {
  'sign-in': `<window title="Sign in" border="normal" width="320px"><vlayout>
    <label value="Name" for="name"/><textbox id="name" hflex="1" constraint="no empty"/>
    <label value="Password" for="password"/><textbox id="password" type="password" hflex="1"/>
    <checkbox label="Remember me"/><button label="Sign in" onClick=""/></vlayout></window>`,
  'admin shell': `<borderlayout height="100vh"><north><menubar>${times(5, menu)}</menubar></north>
    <west title="Folders" size="240px" splittable="true"><tree><treechildren>${times(8, branch(1, true))}</treechildren></tree></west>
    <center>${tabs(4, `<toolbar>${times(5, (index) => `<toolbarbutton label="Tool ${index}"/>`)}</toolbar>${listbox(25)}`)}</center>
    <south><label value="Ready"/></south></borderlayout>`,
  'grid of inputs': `<grid><columns>${times(4, (column) => `<column label="Column ${column}"/>`)}</columns><rows>
    ${times(100, (row) => `<row><textbox value="Row ${row}"/><intbox value="${row}"/><datebox/><checkbox/></row>`)}</rows></grid>`,
  'nested boxes': boxes(6),
  cards: `<div>${times(120, (index) => `<groupbox title="Card ${index}"><vlayout><label value="Some words"/><hlayout><button label="Open"/><a label="More"/></hlayout></vlayout></groupbox>`)}</div>`,
  tree: `<tree><treechildren>${times(8, branch(3, true))}</treechildren></tree>`,
  'tabs of lists': tabs(8, listbox(100)),
  'columns fitted to content': listbox(300, 'hflex="min"'),
};

/** The page whose bytes are counted. */
export const FORM = `<window title="Order" border="normal"><vlayout>
  <textbox/><datebox/><combobox><comboitem label="Post"/></combobox><checkbox label="Gift"/>
  <listbox><listhead><listheader label="Item"/></listhead><listitem label="Tea"/></listbox>
  <button label="Save" onClick="self.label = 'Saved'"/></vlayout></window>`;
