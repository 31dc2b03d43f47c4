import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { type } from '../widgets/testing/page.js';
import { classicPage, widget } from './testing/server.js';

const item = (id) => widget('sel.Listitem', id, {}, [widget('sel.Listcell', `${id}c`, { label: id })]);
const element = (tag, id, attributes, more = {}, children = []) =>
  widget(
    'zhtml.Widget',
    id,
    { prolog: `<${tag} id="${id}" ${attributes}>`, epilog: tag === 'input' ? '' : `</${tag}>`, ...more },
    children,
  );

/** Stands in for `XMLHttpRequest`, and answers each upload with `text`. Returns the addresses. */
function answerUploads(text) {
  const urls = [];
  vi.stubGlobal(
    'XMLHttpRequest',
    class extends EventTarget {
      upload = new EventTarget();
      open(_method, url) {
        urls.push((this.responseURL = url));
      }
      send() {
        Object.assign(this, { status: 200, responseText: text }).dispatchEvent(new Event('loadend'));
      }
      abort() {}
    },
  );
  return urls;
}

function choose(file) {
  const input = document.querySelector('input[type=file]');
  Object.defineProperty(input, 'files', { value: [file] });
  input.dispatchEvent(new Event('change'));
}

describe('files', () => {
  it('posts a file, and then names it to the server', async () => {
    const { requests, sent } = await classicPage([
      widget('wgt.Button', 'up', { upload: 'true,maxsize=5,native', $onUpload: true }),
    ]);
    const urls = answerUploads(`<script>parent.zul.Upload.sendResult('up', 'z__ul_3', '0');</script>`);
    choose(new File(['x'], 'a.txt'));
    await vi.waitUntil(() => requests.length, { timeout: 30_000 });
    expect(urls).toEqual(['/app/zkau/upload?uuid=up&dtid=desk&sid=0&maxsize=5&native=true']);
    expect(await sent()).toEqual([['updateResult', null, { contentId: 'z__ul_3', sid: '0', wid: 'up' }]]);
  });

  it("shows the server's reason for refusing a file", async () => {
    await classicPage([widget('wgt.Button', 'up', { upload: 'true' })]);
    answerUploads(`<script>parent.zul.Upload.error('Too large', 'up', '0');</script>`);
    choose(new File(['x'], 'a.txt'));
    await vi.waitFor(() => expect(document.body.textContent).toContain('Too large'), { timeout: 30_000 });
  });

  it('downloads', async () => {
    const { run } = await classicPage([]);
    const click = vi.spyOn(HTMLAnchorElement.prototype, 'click').mockImplementation(() => {});
    onTestFinished(() => click.mockRestore());
    await run(['download', '/app/zkau/view/desk/dwnmed-0/a.txt;jsessionid=1']);
    expect(click.mock.contexts[0].pathname).toBe('/app/zkau/view/desk/dwnmed-0/a.txt;jsessionid=1');
  });
});

describe('XHTML', () => {
  it('reports what the user enters, and follows the server', async () => {
    const text = widget('zhtml.Text', 'text', { value: 'a < b' });
    const { $, run, sent } = await classicPage([
      element('textarea', 'notes', '', { $onChange: true }, [text]),
      element('input', 'agree', 'type="checkbox"', { $onCheck: true }),
      element('p', 'line', ''),
    ]);
    expect($('notes').$n().value).toBe('a < b');
    await run(['setAttr', 'text', 'value', 'new']);
    expect($('notes').$n().value).toBe('new');
    type($('notes').$n(), 'mine');
    $('notes').$n().dispatchEvent(new Event('change'));
    $('agree').$n().click();
    expect(await sent()).toEqual([
      ['onChange', 'notes', { value: 'mine', start: 4 }],
      ['onCheck', 'agree', { '': true }],
    ]);
    const set = (id, ...pair) => ['setAttr', id, 'dynamicProperty', pair];
    await run(
      set('notes', 'value', 'theirs'),
      set('agree', 'checked', 'false'),
      set('line', 'textContent', '<b>'),
    );
    expect([$('notes').$n().value, $('agree').$n().checked, $('line').$n().textContent]).toEqual([
      'theirs',
      false,
      '<b>',
    ]);
  });
});

describe('properties', () => {
  it('honours rightSelect, groupSelect, maxlength and enclosingTag', async () => {
    const { $, text } = await classicPage([
      widget('sel.Listbox', 'list', { rightSelect: false, groupSelect: true }, [
        widget('zkex.sel.Listgroup', 'group'),
        item('one'),
      ]),
      widget(
        'sel.Select',
        'select',
        { maxlength: 5 },
        [widget('sel.Option', 'option', { label: 'A long label' })],
        'select',
      ),
      widget('zk.Macro', 'macro', { enclosingTag: 'section' }),
    ]);
    $('onec')
      .$n()
      .dispatchEvent(new MouseEvent('contextmenu', { bubbles: true }));
    expect([$('one').isSelected(), $('group').isSelectable(), $('macro').$n().localName]).toEqual([
      false,
      true,
      'section',
    ]);
    expect(text('option')).not.toContain('label');
  });

  it('leaves a row alone whose text the user has highlighted', async () => {
    const { $ } = await classicPage([
      widget('sel.Listbox', 'list', { selectOnHighlightDisabled: true }, [item('one')]),
    ]);
    getSelection().selectAllChildren($('onec').$n());
    $('onec').$n().click();
    expect($('one').isSelected()).toBe(false);
  });

  it('says once what it cannot honour', async () => {
    const { warnings } = await classicPage(
      ['a', 'b'].map((id) => widget('db.Datebox', id, { position: 'before_end' })),
    );
    expect(warnings()).toEqual([expect.stringContaining('"position" of zul.db.Datebox')]);
  });

  it('sends all typed decimals, and writes a negative number by its own subpattern', async () => {
    const { $, sent } = await classicPage([
      widget('inp.Decimalbox', 'sum', { format: '#,##0.00;(0.00)', $onChange: true }),
    ]);
    type($('sum').$n(), '-1234.665');
    $('sum').validate();
    expect([(await sent())[0][2].value, $('sum').getText()]).toEqual(['-1234.665', '(1234.66)']);
  });

  it('runs the script that comes with an added tree', async () => {
    const { $, run } = await classicPage([widget('wgt.Div', 'box')]);
    await run(['addChd', 'box', [widget('utl.Script', 'code'), 0, null, 'globalThis.lateScript = 1']]);
    expect([globalThis.lateScript, $('box').nChildren]).toEqual([1, 1]);
  });
});
