// What must hold for every widget and property of the catalog.
import { describe, expect, test } from 'vitest';
import { resolveSpec, specs } from '../catalog/index.js';
import { ZfuseError } from '../core/index.js';
import { samplesOf, settingFor, widgetSpecs } from './testing/catalog-nodes.js';
import { collectErrors } from './testing/page.js';
import { pictureOf, withWidget } from './testing/trial-mount.js';
import {
  LASTING_EFFECTS,
  UNSEEN_EFFECTS,
  WITHOUT_EFFECT,
  WITHOUT_ELEMENT,
} from './testing/unseen-effects.js';

const HOSTILE = `"' data-hostile x='"></textarea></script>--><i data-hostile>&amp;$&`;

const WORD = 'unmistakable';

const classesOf = (spec) => (spec ? [spec.className.split('.').at(-1), ...classesOf(spec.extends)] : []);
const isListed = (list, spec, name) => classesOf(spec).some((owner) => list[`${owner}.${name}`]);
const isCommon = (name) => resolveSpec(specs.zulWidget).properties.has(name) && name !== 'mold';

/** Other properties, as few as will do, under which a value of `name` changes the DOM. */
async function settingThatShows(spec, name) {
  const needed = settingFor(spec, name);
  const others = [...spec.properties.keys()].filter(
    (other) => other !== name && !isCommon(other) && !settingFor(spec, other),
  );
  const singles = others.flatMap((other) => samplesOf(spec, other).map((value) => ({ [other]: value })));
  const inUse = Object.assign(
    {},
    ...singles.filter((single) => 'value' in single || 'open' in single || 'totalSize' in single),
  );
  const settings = isCommon(name) ? [] : [...singles, ...singles.map((single) => ({ ...inUse, ...single }))];
  for (const setting of needed ? [needed] : [{}, ...settings]) {
    const without = await pictureOf(spec, setting);
    for (const value of samplesOf(spec, name))
      if ((await pictureOf(spec, { ...setting, [name]: value })) !== without) return setting;
  }
  return undefined;
}

async function checkOrder(spec, setting, name) {
  const without = await pictureOf(spec, setting);
  for (const value of samplesOf(spec, name)) {
    const wanted = await pictureOf(spec, { ...setting, [name]: value });
    const place = `${name} = ${JSON.stringify(value)}, with ${JSON.stringify(setting)}`;
    await withWidget(spec, setting, async (look) => {
      expect.soft(await look(name, value), `setting ${place}`).toBe(wanted);
      if (!isListed(LASTING_EFFECTS, spec, name))
        expect.soft(await look(name, null), `clearing ${place}`).toBe(without);
    });
  }
}

/** A value may be refused. One that is taken is text, and whole. */
async function checkHostile(spec, setting, name) {
  const { type } = spec.properties.get(name);
  if (!/^(string|json|url|media)$/.test(type)) return;
  const isUrl = type === 'url' || type === 'media';
  const showsText = () => document.body.textContent.includes(WORD);
  const isShown =
    type === 'string' &&
    !isCommon(name) &&
    samplesOf(spec, name)[0] === 'sample' &&
    (await withWidget(spec, { ...setting, [name]: WORD }, showsText));
  function check(value) {
    expect.soft(document.querySelector('[data-hostile]'), `markup in ${name}`).toBeNull();
    expect
      .soft(document.documentElement.innerHTML, `a script URL in ${name}`)
      .not.toMatch(/="\s*javascript:/i);
    if (isShown) expect.soft(document.body.textContent, `the text of ${name}`).toContain(value);
  }
  const unlessRefused = (error) => expect.soft(error, `refusing ${name}`).toBeInstanceOf(ZfuseError);
  for (const value of [
    HOSTILE,
    ...(isUrl ? [' JavaScript:alert(1)'] : type === 'json' ? [[HOSTILE], { title: HOSTILE }] : []),
  ]) {
    await withWidget(spec, { ...setting, [name]: value }, () => check(value)).catch(unlessRefused);
    if (!isCommon(name))
      await withWidget(spec, setting, async (look) => check(value, await look(name, value))).catch(
        unlessRefused,
      );
  }
}

/** The properties that all widgets have take turns, each on every fourth widget. `npm run test:all` tries all on all. */
function propertiesToTry(spec) {
  const turn = widgetSpecs.indexOf(spec);
  const isTried = (name, index) => !isCommon(name) || process.env.ALL_TESTS || (index + turn) % 4 === 0;
  return [...spec.properties.keys()].filter(isTried);
}

describe.each(widgetSpecs.map((spec) => [spec.tag, spec]))('%s', (tag, spec) => {
  test.each(propertiesToTry(spec))('%s', async (name) => {
    const errors = collectErrors();
    const isUnseen =
      isListed(UNSEEN_EFFECTS, spec, name) ||
      WITHOUT_EFFECT[tag]?.includes(name) ||
      (WITHOUT_ELEMENT.includes(tag) && isCommon(name));
    const setting = isUnseen || !samplesOf(spec, name).length ? {} : await settingThatShows(spec, name);
    expect
      .soft(setting, 'it changes nothing: mend it, or name its effect in unseen-effects.ts')
      .toBeDefined();
    await checkOrder(spec, setting ?? {}, name);
    expect(errors).toEqual([]);
    await checkHostile(spec, setting ?? {}, name);
    errors.splice(0).forEach((error) => expect(error).toBeInstanceOf(ZfuseError));
  });
});

test('each listed effect belongs to a property', () => {
  const keys = widgetSpecs.flatMap((spec) =>
    classesOf(spec).flatMap((owner) => [...spec.properties.keys()].map((name) => `${owner}.${name}`)),
  );
  expect(Object.keys({ ...UNSEEN_EFFECTS, ...LASTING_EFFECTS }).filter((key) => !keys.includes(key))).toEqual(
    [],
  );
});
