import { expect, idle, test } from './support/test.js';

test('a listener finds widgets, animates them and sends its own events', async ({ zul, $ }) => {
  await zul(`<window onPick="out.value = event.data.join('+')">
    <button id="a" label="a" w:onClick="jq(this.$f().box).hide().slideDown(); jq('$out').attr('data-seen', event.name)"/>
    <button id="b" label="b" ca:onmouseup="zAu.send(new zk.Event(zk.$(this).parent, 'onPick', [1, 2]))"/>
    <div id="box" height="40px">box</div><label id="out"/></window>`);
  await $('$a').click();
  await expect($('$out')).toHaveAttribute('data-seen', 'onClick');
  await expect($('$box')).toHaveCSS('height', '40px');
  await $('$b').click();
  await expect($('$out')).toHaveText('1+2');
});

test('a deferred script changes a class for updates from the server', async ({ zul, $ }) => {
  await zul(`<label id="out" value="start"/><button id="go" label="go" onClick="out.value = 'new'"/>
    <script defer="true">
      var original = zul.wgt.Label.prototype.setValue;
      zul.wgt.Label.prototype.setValue = function (value) { return original.call(this, '[' + value + ']'); };
    </script>`);
  await $('$go').click();
  await expect($('$out')).toHaveText('[new]');
});

test('a watch reaches a listener of its name', async ({ zul, $ }) => {
  await zul(`<label id="out" visible="false" w:onShow="this.setValue('shown')"
      w:bind_="function () { this.$bind_(); zWatch.listen({ onShow: this }); }"/>
    <button id="go" label="go" onClick="out.visible = true"/>`);
  await $('$go').click();
  await expect($('$out')).toHaveText('shown');
});

test('a value stays data in every kind of client code', async ({ zul, page }) => {
  const text = '\'"`</script>\n${1}\\';
  await zul(
    `<?init zscript="text.zs"?><?script content="var seen = ['\${text}']"?>
    <zk xmlns:w="client"><script>seen.push(\${text})</script>
    <div w:field='"\${text}"' w:onBind="seen.push(\`\${text}\`, this.field)"/></zk>`,
    { 'text.zs': `const text = ${JSON.stringify(text)}` },
  );
  expect(await page.evaluate('seen')).toEqual([text, text, text, text]);
});

test('a file that is included later brings its scripts, styles and client code', async ({ zul, $ }) => {
  await zul(
    `<include id="part" mode="defer"/><button id="go" label="go" onClick="part.src = 'parts/a.zul'"/>`,
    {
      'parts/a.zul': `<?script src="a.js"?><?style content=".big { font-size: 30px }"?>
      <label xmlns:w="client" id="out" sclass="big" w:use="parts.Loud" value="hi" w:onClick="this.setValue('ho')"/>`,
      'parts/a.js': `zk.$package('parts').Loud = zk.$extends(zul.wgt.Label, {
      setValue(value) { return this.$super('setValue', value.toUpperCase()); } });`,
    },
  );
  await $('$go').click();
  await expect($('$out')).toHaveCSS('font-size', '30px');
  await $('$out').click();
  await expect($('$out')).toHaveText('HO');
});

test('plain HTML holds widgets, and keeps its ids and styles', async ({ zul, page, $ }) => {
  await zul(`<n:table id="grid" style="width: 300px"><n:tr forEach="a, b">
      <n:td>\${each}<n:br/></n:td><n:td><button label="\${each}" onClick="self.parent.parent.detach()"/></n:td>
    </n:tr></n:table><n:p><n:b>one</n:b> <n:i>two</n:i></n:p>
    <svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><circle cx="10" cy="10" r="8"/></svg>`);
  await expect(page.locator('#grid')).toHaveCSS('width', '300px');
  await expect(page.locator('p')).toHaveText('one two');
  await expect(page.locator('circle')).toBeVisible();
  await $('@button:first').click();
  await expect(page.locator('#grid tr')).toHaveCount(1);
});

test('the parser for the browser is fetched when it is first used', async ({ mount, page, $ }) => {
  const fetched = [];
  page.on('request', (request) => request.url().endsWith('/zk-zuml.js') && fetched.push(request));
  await mount({ widget: 'div', id: 'host' });
  expect(fetched).toHaveLength(0);
  await page.evaluate(() => {
    const args = {
      names: ['Ada', 'Bob'],
      pick() {
        this.setLabel('picked');
      },
    };
    zk.zuml.Parser.create(
      zk.$('$host'),
      '<button forEach="#{_.names}" label="#{each}" onClick="#{_.pick}"/>',
      args,
    );
  });
  await idle(page);
  await $('@button:last').click();
  await expect($('@button')).toHaveText(['Ada', 'picked']);
  expect(await page.evaluate(() => zk.zuml.Parser.create(null, '<label>now</label>').getValue())).toBe('now');
  expect(fetched).toHaveLength(1);
});

const TASKS = `<div viewModel="@id('vm') @init('Tasks')"><label id="count" value="@load(vm.ticks)"/>
  <listbox model="@load(vm.tasks)"><template name="model">
    <listitem><listcell><textbox value="@bind(each.title)" onOK="@command('later')"/></listcell></listitem>
  </template></listbox></div>`;

class Tasks {
  ticks = 0;
  tasks = [{ title: 'a' }, { title: 'b' }];
  later() {
    setTimeout(() => (this.ticks++, this.tasks.push(this.tasks.shift())), 300);
  }
}

for (const side of ['server', 'browser']) {
  test(`a view model in the ${side} moves a row from a timer while the user types in it`, async ({
    zul,
    page,
    $,
  }) => {
    const fetched = [];
    page.on('request', (request) => request.url().endsWith('/zk-bind.js') && fetched.push(request));
    await zul(
      side === 'server' ? `<zk><zscript><![CDATA[${Tasks}]]></zscript>${TASKS}</zk>` : '<div id="host"/>',
    );
    if (side === 'browser') {
      await page.evaluate(`zkbind.register('Tasks', ${Tasks})`);
      await page.evaluate((markup) => zk.zuml.Parser.create(zk.$('$host'), markup), TASKS);
    }
    await $('@textbox:first').press('Enter');
    await page.keyboard.press('End');
    await page.keyboard.type('12');
    await expect($('$count')).toHaveText('1');
    await page.keyboard.type('3');
    await expect($('@textbox:last')).toHaveValue('a123');
    expect(fetched).toHaveLength(side === 'server' ? 0 : 1);
  });
}
