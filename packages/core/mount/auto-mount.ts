/** The mounts that a page declares in its HTML. */
import { attempt } from '../errors.js';
import { readBlock, readSource } from './declared.js';
import { mountWith } from './mount.js';
import { beginMounting } from './progress.js';

const seen = new WeakSet<Element>();

function mountBlock(block: HTMLElement): void {
  mountWith(readBlock(block), (page) =>
    document.head.contains(block) ? document.body.append(page) : block.after(page),
  );
}

/** The element's content stays as a placeholder until the widgets are ready. */
export async function mountSource(holder: HTMLElement, url: string): Promise<void> {
  const endMounting = beginMounting();
  try {
    const json = await readSource(holder, url, new AbortController().signal);
    if (json !== undefined) mountWith(json, (page) => holder.replaceChildren(page));
  } finally {
    endMounting();
  }
}

/** `zk.mountAll`: mounts each `<script data-zk-mount>` and `data-zk-src` below `root` that is not mounted yet. */
export function mountAll(root: ParentNode = document): void {
  const declared = 'script[data-zk-mount]:not(zk-mount > *), [data-zk-src]';
  for (const element of root.querySelectorAll<HTMLElement>(declared)) {
    if (seen.has(element)) continue;
    seen.add(element);
    attempt(() => {
      const url = element.dataset.zkSrc;
      return url === undefined ? mountBlock(element) : mountSource(element, url);
    });
  }
}
