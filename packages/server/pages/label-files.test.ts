import { expect, test } from 'vitest';
import { openMarkup } from '../testing/markup.js';

const open = (names, language) =>
  openMarkup(
    '<label value="${labels.file}"/>',
    Object.fromEntries(names.map((name) => [`WEB-INF/${name}.properties`, `file=${name}`])),
    { headers: { 'accept-language': language } },
  );

test.each([
  ['zk-label_pt-BR', 'pt-BR'],
  ['zk-label_de_ch', 'de-CH'],
  ['zk-label_iw', 'he-IL'],
  ['zk-label_in_ID', 'id-ID'],
  ['zk-label-FR', 'fr;q=0.9'],
  ['zk-label_zh_Hant', 'zh-TW'],
  ['zk-label_zh_CN_#Hans', 'zh-CN'],
])('%s serves a user of %s', async (name, language) => {
  expect((await open(['zk-label', name], language)).labels).toEqual([name]);
});

test('the log names, once, each bundle that is not read', async () => {
  const tab = await open(['zk-label_de', 'zk-label_deu', 'zk-label_german', 'zk-labels_fr'], 'de');
  await tab.visit();
  expect(tab.labels).toEqual(['zk-label_de']);
  expect(tab.logs.filter(({ code }) => code === 'bundle-not-read').map(({ message }) => message)).toEqual([
    'WEB-INF/zk-label_deu.properties is not read. zk-label_de.properties is for the same language.',
    expect.stringMatching(/^WEB-INF\/zk-label_german.properties is not read. Name it like/),
    expect.stringMatching(/^WEB-INF\/zk-labels_fr.properties is not read. Name it like/),
  ]);
});
