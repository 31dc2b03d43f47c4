/** What the manual's examples take for granted: the reader's own files and variables. */

export const FILES = {
  'users.server.js': 'export async function addUser() {}',
  'orders.server.js': 'export const findOrders = async () => [];',
  'services.server.js': 'export default class { resolveVariable() {} }',
  'tasks.server.js': `export default class {
    title = 'a'; tasks = [{ title: 'b', done: false }]; left = 1; owner = 'Ada'; add() {} remove() {}
  }`,
  'empty.zul': '<div/>',
  'editor.zul': '<window title="Edit" closable="true"/>',
};

export const ROOT_FILES = {
  'login.zul': '<label value="Sign in"/>',
  'WEB-INF/address.zul': '<label value="${arg.city}"/>',
  'WEB-INF/zfuse.config.mjs': `globalThis.database = { townsLike: () => ['Oslo'] };
  globalThis.readFolder = () => [];
  export default {
    development: true,
    routes: { '/ui': (request, response) => response.writeHead(204).end() },
  };`,
};

/** On the page in which server code runs. */
export const COMPONENTS = '<tree id="tree"/><div id="order"/><window id="editor" visible="false"/>';

export const BROWSER_VARIABLES = `
  var pick = () => {};
  var parentWidget = zk.mount(document.body, { widget: 'div' }).firstChild.firstChild;`;
