/** What all pages of the gallery share: the switches and the menu. */
import { families } from './examples.server.js';

const BRANDS = ['indigo', 'teal', 'plum', 'rust'];
const LOCALES = ['en-US', 'en-GB', 'de', 'es', 'fr', 'pt-BR', 'ar', 'ja', 'zh'];

export const escaped = (text) => text.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
export const capitalized = (text) => text[0].toUpperCase() + text.slice(1);
export const each = (items, draw) => items.map(draw).join('');

/** A row of radios or checkboxes that looks like one control. `options` are labels by value. */
export function segments(name, label, options, type = 'radio') {
  const option = ([value, text], index) =>
    `<label><input type="${type}" name="${name}" value="${value}"${!index && type === 'radio' ? ' checked' : ''}>${text}</label>`;
  return `<div class="segments" role="group" aria-label="${label}">${each(Object.entries(options), option)}</div>`;
}

const swatch = (brand) =>
  `<input type="radio" name="brand" value="${brand}" data-brand="${brand}" aria-label="${capitalized(brand)}">`;

const localeOption = (tag) =>
  `<option value="${tag}" lang="${tag}">${capitalized(new Intl.DisplayNames(tag, { type: 'language' }).of(tag))}</option>`;

const SWITCHES = `<form id="switches" aria-label="Appearance">
  ${segments('scheme', 'Theme', { light: 'Light', dark: 'Dark' })}
  ${segments('compact', 'Density', { on: 'Compact' }, 'checkbox')}
  ${segments('rtl', 'Direction', { on: 'Right to left' }, 'checkbox')}
  <select name="locale" aria-label="Locale">${each(LOCALES, localeOption)}</select>
  <div class="swatches" role="group" aria-label="Brand colour">${each(BRANDS, swatch)}</div>
</form>`;

export function frame({ path, title, lead, content, script }) {
  const link = (to, text = capitalized(to)) =>
    `<a href="./${to}"${to === path ? ' aria-current="page"' : ''}>${text}</a>`;
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · zfuse</title>
<link rel="stylesheet" href="../zkau/web/zk.css">
<link rel="stylesheet" href="frame.css">
<link rel="stylesheet" href="content.css">
<script src="../zkau/web/zk.js"></script>
<body lang="en">
<header><a href="../">zfuse</a>${SWITCHES}</header>
<script src="switches.js"></script>
<nav aria-label="Gallery">${link('', 'Overview')}${link('playground')}<hr>${each(families, (family) => link(family))}</nav>
<main><h1>${title}</h1><p>${lead}</p>${content}</main>
${script ? `<script type="module" src="${script}"></script>` : ''}
</html>`;
}
