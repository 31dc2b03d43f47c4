import { escapeHtml } from '../../protocol/index.js';

/** The script of `zfuse dev` and `--watch`, below the application's prefix. */
export const RELOAD_SCRIPT = '/zkau/reload.js';

/** The answer for a page that has failed while its files are watched. It comes back by itself once they are mended. */
export function errorPage(message: string, prefix: string): string {
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>This page has an error</title>
<body style="margin: 2em; font: 16px/1.5 system-ui; color-scheme: light dark">
<h1 style="font-size: 1.25em">This page has an error</h1>
<pre style="white-space: pre-wrap">${escapeHtml(message)}</pre>
<script src="${escapeHtml(prefix + RELOAD_SCRIPT)}"></script>
</html>`;
}
