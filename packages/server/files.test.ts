import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderWith, startSite, Visitor } from './testing/site.js';

/** Each makes a file of the visitor's choice part of its answer. */
const DOORS = {
  'an include': 'holder.appendChild(new Include({ src: event.data }))',
  createComponents: 'Executions.createComponents(event.data, holder)',
  'a download': 'Filedownload.save(event.data)',
};

const FORBIDDEN = [
  '../outside.zul',
  '/../outside.zul',
  '..\\outside.zul',
  '%2e%2e/outside.zul',
  '../root-twin/a.zul',
  '../outside.html',
  'a.server.js',
  'A.SERVER.JS',
  'a.server.js?.zul',
  'a.server.js#.html',
  'a.server.js\0.zul',
  'a%2eserver.js',
  'WEB-INF/code.js',
  'web-inf/code.js',
  '.env',
  'out.zul',
  'out.html',
  'up/outside.zul',
  'module.zul',
  'module.html',
  'hidden.html',
];

const LINKS = {
  'out.zul': '../outside.zul',
  'out.html': '../outside.html',
  up: '..',
  'module.zul': 'a.server.js',
  'module.html': 'a.server.js',
  'hidden.html': 'WEB-INF/code.js',
};

test.each(Object.entries(DOORS))(
  '%s gives nothing outside the root, and no server module',
  async (door, code) => {
    const secrets = [
      '../outside.zul',
      '../outside.html',
      '../root-twin/a.zul',
      'a.server.js',
      'WEB-INF/code.js',
      '.env',
    ];
    const top = folderWith({
      ...Object.fromEntries(secrets.map((name) => [`root/${name}`, '<zk>secret</zk>'])),
      'root/index.zul': `<div id="holder"><button id="go" onAsk="${code}"/></div>`,
      'root/open.zul': '<zk>public</zk>',
      'root/open.txt': 'public',
    });
    const root = join(top, 'root');
    for (const [name, target] of Object.entries(LINKS)) symlinkSync(target, join(root, name));
    const { origin } = await startSite({ root, development: true });

    async function answerTo(path) {
      const tab = await new Visitor(origin).open();
      const commands = await tab.send(['go', 'onAsk', path]);
      const [[name, url]] = commands;
      return name === 'download' ? (await tab.visitor.fetch(url)).text() : JSON.stringify(commands);
    }
    expect(await answerTo(door === 'a download' ? 'open.txt' : 'open.zul')).toContain('public');
    for (const path of [...FORBIDDEN, join(top, 'outside.zul')]) {
      const answer = await answerTo(path);
      expect(answer, path).toContain('"alert"');
      expect(answer, path).not.toContain('secret');
    }
  },
);
