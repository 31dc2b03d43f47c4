import { plainText } from '../typed.js';
import type { Affixes, NumberPattern } from './pattern.js';
import { numberSymbols } from './symbols.js';

/** Takes off the sign and what the pattern puts around the digits. A sign that makes no sense gives `undefined`. */
function unwrap(text: string, pattern: NumberPattern): [sign: string, digits: string] | undefined {
  const inside = (affixes: Affixes) => {
    const [prefix = '', suffix = ''] = affixes.map(plainText);
    const fits = text.startsWith(prefix) && text.endsWith(suffix);
    return fits ? text.slice(prefix.length, text.length - suffix.length).trim() : text;
  };
  const [positive, negative] = [inside(pattern.positive), inside(pattern.negative)];
  let rest = negative.length < positive.length ? negative : positive;
  let signs = rest === positive ? '' : '-';

  // People leave out a unit, or put it on the other side of the sign or of the digits.
  const { currency, code } = numberSymbols(pattern.locale);
  const units = pattern.positive.join('') ? pattern.positive : [currency, code];
  for (const unit of [...units, ''].map(plainText)) {
    rest = rest.replace(/^[-+( ]+|[-) ]+$/g, (found) => ((signs += found.replace(/ /g, '')), ''));
    if (!/\p{L}|\p{Sc}|[%‰]/u.test(unit) || /\d/.test(unit)) continue;
    if (rest.startsWith(unit)) rest = rest.slice(unit.length);
    else if (rest.endsWith(unit)) rest = rest.slice(0, -unit.length);
  }
  return /^(\+?|-|\(\))$/.test(signs) ? [/[-(]/.test(signs) ? '-' : '', rest] : undefined;
}

/** Tells the decimal mark from group marks, and gives `1234.5`. Text with two readings gives `undefined`. */
function ungroup(text: string, pattern: NumberPattern, wholeOnly: boolean): string | undefined {
  const symbols = numberSymbols(pattern.locale);
  const [group, point] = [plainText(symbols.group) || ' ', symbols.point];
  const runs = text.split(/\D/);
  const marks = text.match(/\D/g) ?? [];
  const [lead = '', mark] = [runs[0], marks.at(-1)];

  const grouped = (count: number) => {
    const sizes = runs.slice(0, count + 1).map((run) => run.length);
    const own = marks[0] === group ? pattern.grouping : 0;
    // Thousands, India's lakhs, or the pattern's own groups.
    const regular =
      /^([1-3](,3)+|[12](,2)+,3)$/.test(`${sizes}`) ||
      sizes.every((size, index) => size && (index ? size === own : size <= own));
    const padded = own && pattern.minWhole > own;
    return (
      regular && (lead[0] !== '0' || padded) && new Set(marks.slice(0, count)).size === 1 && marks[0] !== '٫'
    );
  };
  const asDecimal = () => `${runs.slice(0, -1).join('')}.${runs.at(-1)}`;
  const canBePoint = /[.,٫]/.test(mark ?? '');

  if (!mark) return text;
  if (marks.length > 1) {
    if (grouped(marks.length)) return runs.join('');
    return canBePoint && mark !== marks[0] && grouped(marks.length - 1) ? asDecimal() : undefined;
  }
  if (mark === point || mark === '٫') return asDecimal();
  if (grouped(1)) return mark === group || !canBePoint ? runs.join('') : undefined;
  // The other decimal mark, unless this may be a grouped number with a digit added or taken away.
  const tail = runs[1]!.length;
  const edited =
    mark === group && lead.length < 4 && (tail > 3 || (pattern.grouping && !pattern.minFraction));
  const doubtful = +lead && (tail === 3 || edited || (wholeOnly && mark === group));
  return canBePoint && !doubtful ? asDecimal() : undefined;
}

/** The numeral that plain text spells, before a percent sign has its effect, if it spells just one. */
export function readNumeral(text: string, pattern: NumberPattern, wholeOnly: boolean): string | undefined {
  const [sign, rest = ''] = unwrap(text, pattern) ?? [];
  const [, digits, exponent = ''] = /^(?=.?\d)([\d.,' ٫٬]+)(e[-+]?\d{1,3})?$/.exec(rest) ?? [];
  const plain = digits && ungroup(digits, pattern, wholeOnly);
  return plain && sign + plain + exponent;
}
