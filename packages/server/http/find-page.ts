import { isPending } from '../engine/awaited.js';
import type { Richlet } from '../engine/page.js';
import type { WebApp } from '../engine/web-app.js';
import { isPrivatePath } from '../files.js';
import { pageTableOf } from '../navigation/page-table.js';
import { guardedPage } from '../navigation/views.js';

export async function findPage(app: WebApp, asked: string): Promise<[Richlet, path: string] | undefined> {
  if (isPrivatePath(asked)) return undefined;
  const table = pageTableOf(app);
  if (table?.match(asked).file) return [guardedPage(table, asked), asked];
  for (const path of asked.endsWith('/') ? [asked, `${asked}index.zul`] : [asked]) {
    for (const source of app.pageSources) {
      const found = source.find(path);
      const richlet = isPending(found) ? await found : found;
      if (richlet) return [table ? guardedPage(table, path, richlet) : richlet, path];
    }
  }
  return undefined;
}
