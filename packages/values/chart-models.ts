/** The data of a chart, on both sides. Every form of it is read into a list of points. */
import { isRecord, wrongType } from '../protocol/index.js';

export interface ChartPoint {
  series: string;
  /** A text is a category, and a number a place on the x axis. */
  category: string | number;
  /** `null` is a gap. */
  value: number | null;
}

function pointOf(series: unknown, category: unknown, given: unknown, place: string): ChartPoint {
  // SQL drivers give sums and counts as text or as a bigint.
  const isNumeral = typeof given === 'bigint' || (typeof given === 'string' && /^-?\d+(\.\d+)?$/.test(given));
  const value = isNumeral ? Number(given) : given;
  if (value !== null && (typeof value !== 'number' || !Number.isFinite(value)))
    throw wrongType(place, 'a number or null as the value', given);
  if (typeof category !== 'string' && (typeof category !== 'number' || !Number.isFinite(category)))
    throw wrongType(place, 'a text as the category, or a number as x', category);
  return { series: String(series ?? ''), category, value };
}

/** Points that tell their charts of each change. */
export class ChartModel {
  protected points: ChartPoint[] = [];
  readonly listeners = new Set<() => void>();

  getPoints(): readonly ChartPoint[] {
    return this.points;
  }
  clear(): void {
    this.change([]);
  }

  protected change(points = this.points): void {
    this.points = points;
    for (const listener of this.listeners) listener();
  }

  protected find(series: string, category: string): ChartPoint | undefined {
    return this.points.find((point) => point.series === series && point.category === String(category));
  }

  protected put(series: string, category: string, value: number | null): void {
    const point = pointOf(series, String(category), value, `${this.constructor.name}.setValue`);
    const old = this.find(point.series, category);
    if (old) old.value = point.value;
    else this.points.push(point);
    this.change();
  }

  protected drop(point: ChartPoint | undefined): void {
    this.change(this.points.filter((each) => each !== point));
  }
}

export class SimplePieModel extends ChartModel {
  getValue(category: string): number | null {
    return this.find('', category)?.value ?? null;
  }
  setValue(category: string, value: number | null): void {
    this.put('', category, value);
  }
  removeValue(category: string): void {
    this.drop(this.find('', category));
  }
}

export class SimpleCategoryModel extends ChartModel {
  getValue(series: string, category: string): number | null {
    return this.find(series, category)?.value ?? null;
  }
  setValue(series: string, category: string, value: number | null): void {
    this.put(series, category, value);
  }
  removeValue(series: string, category: string): void {
    this.drop(this.find(series, category));
  }
}

export class SimpleXYModel extends ChartModel {
  getDataCount(series: string): number {
    return this.pointsIn(series).length;
  }
  addValue(series: string, x: number, y: number | null): void {
    this.points.push(pointOf(series, x, y, 'SimpleXYModel.addValue'));
    this.change();
  }
  removeValue(series: string, index: number): void {
    this.drop(this.pointsIn(series)[index]);
  }

  private pointsIn(series: string): ChartPoint[] {
    return this.points.filter((point) => point.series === series);
  }
}

function readRow(row: unknown, index: number): ChartPoint {
  const place = `model[${index}]`;
  if (Array.isArray(row)) return pointOf('', row[0], row[1], place);
  if (!isRecord(row)) throw wrongType(place, 'a map with "category" and "value", or with "x" and "y"', row);
  return pointOf(row.series, row.category ?? row.x, 'value' in row ? row.value : row.y, place);
}

function readSeries(all: unknown[], categories: unknown): ChartPoint[] {
  if (!Array.isArray(categories)) throw wrongType('model.categories', 'a list', categories);
  return all.flatMap((series, at) => {
    const place = `model.series[${at}]`;
    if (!isRecord(series) || !Array.isArray(series.data))
      throw wrongType(place, 'a map with "name" and "data"', series);
    return series.data.map((value, index) =>
      pointOf(series.name, categories[index], value, `${place}.data[${index}]`),
    );
  });
}

/** A copy of the points in `model`. Throws `wrong-type`. */
export function pointsOf(model: unknown): ChartPoint[] {
  if (model == null) return [];
  if (model instanceof ChartModel) return model.getPoints().map((point) => ({ ...point }));
  if (Array.isArray(model) || model instanceof Map) return [...model].map(readRow);
  if (!isRecord(model)) throw wrongType('model', 'a chart model, a list of points or a map', model);
  if (Array.isArray(model.series)) return readSeries(model.series, model.categories);
  return Object.entries(model).map(([name, value]) => pointOf('', name, value, `model.${name}`));
}
