export type { BoundSide, Constraint, ConstraintContext } from './constraints/constraint.js';
export { dateBound, numberBound } from './constraints/bounds.js';
export { parseConstraint } from './constraints/parse.js';
export { message, messageIn, setMessages, useMessages, type MessageKey, type Messages } from './messages.js';
export { addNumbers, compareNumbers, ROUNDING_MODES, type Numeric } from './numbers/decimal.js';
export { formatNumber } from './numbers/format.js';
export { NUMBER_RANGES, parseNumber, type NumberTypes } from './numbers/parse.js';
export type { NumberOptions } from './numbers/pattern.js';
export type { Parsed } from './typed.js';
export {
  addDays,
  addMonths,
  dayOf,
  firstDayOfWeek,
  monthWeeks,
  startOfWeek,
  weekOfYear,
} from './dates/calendar.js';
export { allowsDay, dayAt, dayOrInstant, instantOn, isoDay } from './dates/days.js';
export { formatDate } from './dates/format.js';
export { intlFormat, monthNames, weekdayNames } from './dates/names.js';
export { parseDate, type DateParseOptions } from './dates/parse.js';
export { datePattern, patternPart, type DateOptions } from './dates/pattern.js';
export { stepDate, type Stepped } from './dates/step.js';
export { formatted } from './formatted.js';
export { localDigits, localeOf } from './locale.js';
export { instantOf, wallClock, zoneAmong, zonesIn } from './zone.js';
export { acceptedTypes, acceptsFile, parseUpload, sizeText, type UploadSettings } from './upload.js';
export { readOptions } from './options.js';
export {
  cellValues,
  comparison,
  fieldReader,
  itemComparison,
  sortedInRuns,
  sortedItems,
  sortFields,
  type Compare,
} from './rows/ordering.js';
export { KeyIndex } from './rows/key-index.js';
export { KeySelection } from './rows/key-selection.js';
export { groupOutline, shownKeys, treeOutline, type EntryKind } from './rows/outline.js';
export { pageOfIndex, pageRange, Pages } from './rows/pages.js';
export { LONGEST_RANGE, RENDERED_WHOLE, RowWindow, type RowEntry } from './rows/row-window.js';
export { deletedKeys, isSameList, type PageOfItems } from './rows/reloading.js';
export { countOf, isRangeSource, keyIn, type RangeSource } from './rows/source.js';
export { excludedRadios, SingleChoice, type ChoiceList } from './single-choice.js';
