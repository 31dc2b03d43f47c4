/** Fits the markup of a server's page to the browser's parser. Each line stays where it was. */

const HANDLER = /(?<=\s)(on[A-Z]\w*)=("[^"]*"|'[^']*')|<attribute name="(on[A-Z]\w*)">([^]*?)<\/attribute>/g;
const SERVER_ONLY = /(?<=\s)clientControlled="\w*"/g;
const NEEDS_SERVER =
  /\b(await|Clients|EventQueues|Executions|Filedownload|Fileupload|Messagebox|Sessions|medias?)\b/;

/** Returns the markup, and a note for each handler that only the Node server can run. Its event is sent instead. */
export function forBrowser(text) {
  const notes = [];
  const markup = text.replace(HANDLER, (whole, inline, value, named, content, offset) => {
    if (!NEEDS_SERVER.test(value ?? content)) return whole;
    const line = text.slice(0, offset).split('\n').length;
    notes.push(`Line ${line}: ${inline ?? named} is code for the Node server. Here its event is only sent.`);
    const code = `event.opts.toServer = true${whole.replace(/[^\n]/g, '')}`;
    return inline ? `${inline}="${code}"` : `<attribute name="${named}">${code}</attribute>`;
  });
  // In the browser an expression starts with #{, since ${ is JavaScript's own there.
  const opening = (found) => (found[0] === '$' ? '#{' : '${');
  return { markup: markup.replace(/\\?\$\{/g, opening).replace(SERVER_ONLY, ''), notes };
}
