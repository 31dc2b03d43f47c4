import type { Page } from './scopes/page.js';

/** Fills a new page. It runs inside an execution of the page's desktop, and may be asynchronous. */
export interface Richlet {
  service(page: Page): unknown;
}

/** Where pages come from: richlets, markup files. The HTTP handler asks each of `app.pageSources` in turn. */
export interface PageSource {
  /**
   * The builder of the page at `path`, or `undefined` where this source has none. `path` is decoded, starts
   * with `/` and has no `.` or `..` step. A folder is asked for as `/folder/`, then as `/folder/index.zul`.
   */
  find(path: string): Richlet | undefined | Promise<Richlet | undefined>;
}
