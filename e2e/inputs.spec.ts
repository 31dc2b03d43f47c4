import { accessibilityProblems, expect, idle, test } from './support/test.js';

const OUT = '<button id="next" label="Next"/><label id="out"/>';
const day = (number) => `.z-calendar-cell:not(.z-calendar-outside):eq(${number - 1})`;

async function enter(page, input, text) {
  await input.selectText();
  await page.keyboard.type(text);
  await page.keyboard.press('Tab');
  await idle(page);
}

test('numbers make an exact round trip through the server in any locale @core', async ({ page, zul, $ }) => {
  const echo = `onChange="out.setValue(self.value + ' ' + self.text); copy.setValue(self.value)"`;
  await zul(`<decimalbox id="de" locale="de_DE" format="#,##0.00" ${echo}/><doublebox id="share" format="0%" ${echo}/>
    <doublebox id="fr" locale="fr" format="#,##0.0" ${echo}/><decimalbox id="copy"/>${OUT}`);
  for (const [id, typed, value, text] of [
    ['de', '-1.234,56', '-1234.56', '-1.234,56'],
    ['share', '-5%', '-0.05', '-5%'],
    ['fr', '1 234,5', '1234.5', '1\u202f234,5'],
    ['fr', '2\u00a0234,5', '2234.5', '2\u202f234,5'],
    ['fr', '4\u2009234,5', '4234.5', '4\u202f234,5'],
    ['fr', '3\u202f234x,5', '3234.5', '3\u202f234,5'],
  ]) {
    await enter(page, $(`$${id}`), typed);
    await expect($('$out')).toHaveText(`${value} ${text}`);
    await expect($(`$${id}`)).toHaveValue(text);
    await expect($('$copy')).toHaveValue(value);
  }
});

for (const timezoneId of ['Pacific/Kiritimati', 'Pacific/Pago_Pago']) {
  test.describe(`a browser in ${timezoneId}`, () => {
    test.use({ timezoneId, locale: 'de-DE' });

    test('agrees with the server on text and day, and refuses a skipped time', async ({ page, zul, $ }) => {
      await zul(`<datebox id="day" format="d. MMMM y" text="5. März 2024" onChange="out.setValue(self.text + ' ' + self.value.getDate())"/>
        <datebox id="york" format="yyyy-MM-dd HH:mm" timeZone="America/New_York" onChange="out.setValue(self.value.toJSON())"/>${OUT}`);
      await expect($('$day input')).toHaveValue('5. März 2024');
      await $('$day button').click();
      await $(day(31)).click();
      await expect($('$day input')).toHaveValue('31. März 2024');
      await expect($('$out')).toHaveText('31. März 2024 31');
      await enter(page, $('$york input'), '2024-03-10 02:30');
      await expect(page.getByRole('alert')).toHaveText('The clocks skip this time in America/New_York.');
      await enter(page, $('$york input'), '2024-03-10 03:30');
      await expect($('$out')).toHaveText('2024-03-10T07:30:00.000Z');
    });

    test('sends a day to a JSON server as that day', async ({ page, site, mount, $ }) => {
      await mount({
        widget: 'datebox',
        id: 'day',
        format: 'dd/MM/yyyy',
        value: '2024-03-05',
        on: ['onChange'],
      });
      await expect($('$day input')).toHaveValue('05/03/2024');
      await enter(page, $('$day input'), '6/3/24');
      expect(site.events.map(({ data }) => data.value)).toEqual(['2024-03-06']);
    });
  });
}

test('a right-to-left datebox in a left-to-right page has a mirrored popup @core', async ({
  page,
  zul,
  $,
}) => {
  await zul(
    '<datebox id="box" ca:dir="rtl" style="margin: 0 400px" format="yyyy-MM-dd" value="2024-03-05"/>',
  );
  await $('$box button').click();
  const [field, popup, back, on, fifth, sixth] = await Promise.all(
    ['$box', '.z-datebox-popup', '.z-calendar-left', '.z-calendar-right', day(5), day(6)].map((each) =>
      $(each).boundingBox(),
    ),
  );
  expect(popup.x + popup.width).toBeCloseTo(field.x + field.width, 0);
  expect([back.x > on.x, fifth.x > sixth.x]).toEqual([true, true]);
  const [head, first] = await Promise.all(
    ['th', 'td'].map((each) => $(`.z-calendar ${each}`).first().boundingBox()),
  );
  expect(head.y + head.height).toBeLessThanOrEqual(first.y);
  await page.keyboard.press('ArrowLeft');
  await page.keyboard.press('Enter');
  await expect($('$box input')).toHaveValue('2024-03-06');
});

test('the popup is passed by Tab, and the field is left once', async ({ page, zul, $ }) => {
  await zul(
    `<datebox id="box" format="y-MM-dd HH:mm" text="2024-03-05 09:30" onBlur="out.value += 'left ' + self.text"/>${OUT}`,
  );
  await $('$box input').focus();
  for (const key of ['Alt+ArrowDown', 'PageDown', 'Tab', 'Home', 'ArrowUp', 'Tab'])
    await page.keyboard.press(key);
  await expect($('$next')).toBeFocused();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect($('$out')).toHaveText('left 2024-03-05 10:30');
});

test('errors, popups and client code pass a strict policy and axe on a narrow screen @core', async ({
  page,
  zul,
  $,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await zul(`<vlayout>
    <textbox id="name" ca:aria-label="Name" constraint="no empty" w:onClick="this.setPlaceholder('clicked')"/>
    <spinner id="count" ca:aria-label="Count" value="1" constraint="min 0 max 5"/><timebox ca:aria-label="Time"/>
    <datebox id="box" ca:aria-label="Date" format="short+short" value="2024-03-05" constraint="after 20240304"
      weekOfYear="true" showTodayLink="true" displayedTimeZones="UTC,Asia/Tokyo"/></vlayout>`);
  await $('$name').click();
  await expect($('$name')).toHaveAttribute('placeholder', 'clicked');
  await $('$box button').click();
  await expect(page.getByRole('alert')).toHaveText('Enter a value.');
  await expect(page.getByRole('dialog')).toBeInViewport({ ratio: 1 });
  for (const colorScheme of ['light', 'dark']) {
    await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' });
    expect(await accessibilityProblems(page)).toEqual([]);
  }
  await $('$count .z-spinner-up').hover();
  await page.mouse.down();
  await expect(page.getByRole('spinbutton')).toHaveValue('5');
  await page.mouse.up();
});

for (const dir of ['ltr', 'rtl']) {
  test(`an error hides no control, label or other error, ${dir}`, async ({ page, zul, $ }) => {
    const wrong = (more) => `<textbox errorMessage="That will not do." ${more}/>`;
    const label = (id) => `<label for="${id}" value="Name"/>`;
    await zul(`<vlayout ca:dir="${dir}" spacing="70px" style="padding: 40px 0">
      <hlayout>${wrong('width="60px"')}${wrong('')}<checkbox label="Agree"/>${wrong('')}</hlayout>
      <vlayout><hlayout>${wrong('')}<button label="Go"/></hlayout><slider/></vlayout>
      <vlayout>${label('a')}${wrong('id="a" hflex="1"')}${label('b')}${wrong('id="b" hflex="1"')}</vlayout>
      <hlayout id="row">${wrong('')}</hlayout></vlayout>`);
    await expect($('.z-errorbox')).toHaveCount(7);
    const hidden = () =>
      page.evaluate(() => {
        const parts = [
          ...document.querySelectorAll('input, button:not(.z-errorbox-close), label, .z-errorbox'),
        ];
        const overlap = (one, other) =>
          one.left < other.right &&
          other.left < one.right &&
          one.top < other.bottom &&
          other.top < one.bottom;
        const boxOf = (node) => {
          const text = new Range();
          text.selectNodeContents(node);
          return (node.matches('label') ? text : node).getBoundingClientRect();
        };
        return [...document.querySelectorAll('.z-errorbox')]
          .flatMap((error) => parts.filter((part) => part !== error && overlap(boxOf(error), boxOf(part))))
          .map((part) => part.outerHTML);
      });
    await expect.poll(hidden).toEqual([]);
    await page.evaluate(() => void zk.$('$row').appendChild(new zul.inp.Textbox({ rows: 2 })));
    await expect.poll(hidden).toEqual([]);
  });
}

test('fields share one natural width, and `cols`, `width` and flex still size them @core', async ({
  page,
  zul,
}) => {
  const TAGS = ['textbox', 'intbox', 'spinner', 'datebox', 'timebox', 'combobox', 'bandbox'];
  const all = (more) => TAGS.map((tag) => `<${tag} ${more}/>`).join('');
  await zul(`<div width="600px"><vlayout id="plain">${all('')}</vlayout><vlayout id="cols">${all('cols="4"')}</vlayout>
    <vlayout id="fixed">${all('width="90px"')}</vlayout><vlayout id="flexed">${all('hflex="1"')}</vlayout></div>`);
  const widths = (id) =>
    page.evaluate((id) => [...jq(`$${id} .z-field`)].map(({ offsetWidth }) => offsetWidth), id);
  const plain = await widths('plain');
  expect(plain).toEqual(TAGS.map(() => plain[0]));
  expect(Math.max(...(await widths('cols')))).toBeLessThan(plain[0] / 1.5);
  expect(await widths('fixed')).toEqual(TAGS.map(() => 90));
  expect(await widths('flexed')).toEqual(TAGS.map(() => 600));
});
