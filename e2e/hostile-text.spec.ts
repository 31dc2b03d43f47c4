import { expect, test } from './support/test.js';

const MARKUP = `"'></textarea></script></style><img src=x data-injected onerror=alert(1)>" data-injected="' data-injected='`;
const SCRIPT_URL = ' jaVa\tscript:alert(1)';

test('markup in any text property of any widget stays text, and no URL property takes a script', async ({
  page,
  mount,
}) => {
  await mount([]);
  const { tried, faults } = await page.evaluate(
    (texts) => {
      const specs = Object.values(zul).flatMap((family) =>
        Object.values(family).map((each) => each?.prototype?.spec_),
      );
      const result = { tried: 0, faults: [] };
      // A refusal is as good as escaping.
      zk.setErrorHandler(() => {});
      for (const { tag, properties } of specs.filter((spec) => spec?.tag)) {
        for (const [name, { type }] of properties) {
          if (!/^(string|url|media|length|json)$/.test(type)) continue;
          const text = texts[/url|media/.test(type) ? 1 : 0];
          for (const isUpdate of [false, true]) {
            const holder = document.body.appendChild(document.createElement('div'));
            let desktop;
            try {
              desktop = zk.mount(holder, { widget: tag, id: 'it', ...(!isUpdate && { [name]: text }) });
              if (isUpdate) zk.$('$it').set(name, text);
              result.tried++;
            } catch (error) {
              if (error.name !== 'ZfuseError') result.faults.push(`${tag}.${name}: ${error}`);
            }
            if (document.querySelector('[data-injected], [href*="script:alert"], [src*="script:alert"]'))
              result.faults.push(`${tag}.${name}`);
            desktop?.unmount();
            holder.remove();
          }
        }
      }
      return result;
    },
    [MARKUP, SCRIPT_URL],
  );
  expect(faults).toEqual([]);
  expect(tried).toBeGreaterThan(1000);
});

test('a script URL in a redirect or a download is refused, also where no policy would stop it', async ({
  page,
  site,
  mount,
  problems,
  $,
}) => {
  const url = ' jaVa\tscript:window.hasRun=true';
  const commands = [
    ['redirect', url],
    ['redirect', url, '_self'],
    ['download', url],
  ];
  site.policy = '';
  await mount({ widget: 'button', id: 'go', label: 'Go', on: ['onClick'] });
  for (const command of commands) {
    site.answer = () => [command];
    await $('$go').click();
    await expect.poll(() => problems.splice(0)).toEqual([expect.stringContaining('is refused')]);
  }
  expect([await page.evaluate(() => window.hasRun), page.url()]).toEqual([undefined, `${site.url}/`]);
});

test('text that looks like protocol or an expression comes back unchanged from a page of the server', async ({
  page,
  zul,
  $,
}) => {
  await zul(
    `<label id="given" value="\${param.text}"/><textbox id="typed" onOK="out.value = self.value; self.invalidate()"/><label id="out"/>`,
  );
  const address = page.url();
  for (const text of ['${1+1}', '{"$ref":"x"}', '__proto__', '</script><!--']) {
    await page.goto(`${address}?${new URLSearchParams({ text })}`);
    await expect($('$given')).toHaveText(text);
    await $('$typed').pressSequentially(`${text}\n`);
    await expect($('$out')).toHaveText(text);
    await expect($('$typed')).toHaveValue(text);
  }
});
