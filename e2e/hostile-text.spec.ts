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
          const holder = document.body.appendChild(document.createElement('div'));
          let desktop;
          try {
            desktop = zk.mount(holder, { widget: tag, [name]: texts[/url|media/.test(type) ? 1 : 0] });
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
      return result;
    },
    [MARKUP, SCRIPT_URL],
  );
  expect(faults).toEqual([]);
  expect(tried).toBeGreaterThan(500);
});
