import { folderWith, startSite, Visitor } from './site.js';

const NAMESPACES = 'xmlns:w="client" xmlns:ca="client/attribute" xmlns:n="native"';

/** The values of all labels among the nodes, in order. */
export function labelsIn(nodes) {
  return nodes.flatMap((node) =>
    node?.widget === 'label' ? (node.value ?? '') : labelsIn(node?.children ?? []),
  );
}

/** Serves `markup` as index.zul, beside `files`, and opens it. A page that fails throws its message. */
export async function openMarkup(markup, files = {}, { path = '/', headers, ...options } = {}) {
  const root = folderWith({ 'index.zul': `<zk ${NAMESPACES}>${markup}</zk>`, ...files });
  const site = await startSite({ root, development: true, ...options });
  const visit = async () => {
    const tab = await new Visitor(site.origin, headers).open(path);
    return Object.assign(tab, site, { root, visit, labels: labelsIn(tab.mount.roots) });
  };
  return visit();
}

export async function labelsOf(...args) {
  return (await openMarkup(...args)).labels;
}

/** The command that sets the label `out`. */
export const shows = (text) => [['setAttr', '$out', 'value', text]];
