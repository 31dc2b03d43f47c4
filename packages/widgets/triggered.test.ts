// jQuery's `trigger` calls our listeners with an event of its own, behind which there is none of the browser's.
import { expect, test } from 'vitest';
import { jq } from '../core/index.js';
import { widgetSpecs } from './testing/catalog-nodes.js';
import { collectErrors } from './testing/page.js';
import { withWidget } from './testing/trial-mount.js';

const TYPES = `pointerdown mousedown mouseup click dblclick contextmenu mouseover mousemove mouseout
  focusin keydown keypress keyup input paste select change focusout`.split(/\s+/);

const LIVELY = { sizable: true, draggable: 'true', closable: true, title: 'a' };

test.each(widgetSpecs.map((spec) => [spec.tag, spec]))(
  '%s takes the events of jq().trigger',
  async (_, spec) => {
    const errors = collectErrors();
    const properties = Object.fromEntries(
      Object.entries(LIVELY).filter(([name]) => spec.properties.has(name)),
    );
    await withWidget(spec, properties, async (look) => {
      await look();
      for (const node of jq('#subject, #subject *').slice(0, 12))
        for (const type of TYPES) jq(node).trigger(type);
    });
    expect(errors.splice(0).map(({ stack }) => stack.split('\n', 2).join())).toEqual([]);
  },
);
