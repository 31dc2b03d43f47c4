import { cached } from '../cache.js';
import { localeOf, regionOf } from '../locale.js';

// Intl does not tell a country's currency. The code of each of these starts with the country's.
const CURRENCIES =
  'AED ARS AUD BDT BRL CAD CHF CLP CNY COP CZK DKK DZD EGP GBP HKD HUF IDR ILS INR ISK JPY KES KRW KWD MAD MXN MYR NGN NOK NZD PEN PHP PKR PLN QAR RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR';
const EURO_AREA = /AT|BE|BG|CY|DE|EE|ES|FI|FR|GR|HR|IE|IT|LT|LU|LV|MT|NL|PT|SI|SK/;

/** The signs with which a locale writes numbers. A tag may name its currency, as in `en-US-u-cu-eur`. */
export const numberSymbols = /* @__PURE__ */ cached((tag) => {
  const locale = `${localeOf(tag)}`;
  const region = regionOf(tag);
  const code =
    /-cu-(\w{3})\b/.exec(locale)?.[1]?.toUpperCase() ??
    (EURO_AREA.test(region) ? 'EUR' : (CURRENCIES.match(`${region}\\w`)?.[0] ?? 'XXX'));
  const symbol = (type: string, options?: Intl.NumberFormatOptions) =>
    new Intl.NumberFormat(locale, options).formatToParts(1234567.5).find((part) => part.type === type)
      ?.value ?? '';
  return {
    group: symbol('group'),
    point: symbol('decimal'),
    // With the marks that keep it on the correct side in right-to-left text.
    minus: (-1).toLocaleString(locale).replace(/\p{Nd}/u, ''),
    percent: symbol('percentSign', { style: 'percent' }),
    currency: symbol('currency', { style: 'currency', currency: code }),
    code,
  };
});
