/** Draws points with Chart.js. */
import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  DoughnutController,
  Filler,
  Legend,
  LinearScale,
  LineController,
  LineElement,
  PointElement,
  Tooltip,
  type ChartDataset,
  type ChartOptions,
} from 'chart.js';
import type { ChartPoint } from '../../values/chart-models.js';

type Kind = 'line' | 'bar' | 'doughnut';

export interface PlotSettings {
  type: string;
  points: readonly ChartPoint[];
  xAxis: string;
  yAxis: string;
  showLegend: boolean;
  showTooltip: boolean;
  isHorizontal: boolean;
  isStacked: boolean;
  locale: string | undefined;
}

/** Resolved from the page's tokens, since a canvas knows no CSS. */
export interface PlotTheme {
  series: string[];
  text: string;
  line: string;
  surface: string;
  font: { family: string; size: number };
  isRtl: boolean;
}

const kindOf = (type: string): Kind =>
  type === 'bar' ? 'bar' : /^(pie|ring)$/.test(type) ? 'doughnut' : 'line';

/** Each series has a point, or a gap, for each label. Where x is a number there are no labels. */
function arrange({ points, type }: PlotSettings) {
  const hasX = kindOf(type) === 'line' && points.every(({ category }) => typeof category === 'number');
  const labels = hasX ? undefined : [...new Set(points.map(({ category }) => String(category)))];
  const series = [...new Set(points.map((point) => point.series))].map((name) => {
    const own = points.filter((point) => point.series === name);
    const byLabel = new Map(own.map((point) => [String(point.category), point]));
    return { name, points: labels?.map((label) => byLabel.get(label)) ?? own };
  });
  return { labels, series };
}

function styleOf({ type, isStacked, points }: PlotSettings, theme: PlotTheme, index: number) {
  const color = theme.series[index % theme.series.length];
  if (kindOf(type) === 'doughnut') return { backgroundColor: theme.series, borderColor: theme.surface };
  if (type === 'bar') return { backgroundColor: color, borderRadius: 3, maxBarThickness: 48 };
  return {
    borderColor: color,
    borderWidth: 2,
    backgroundColor: `color-mix(in srgb, ${color} 20%, transparent)`,
    pointBackgroundColor: color,
    pointRadius: type === 'scatter' ? 4 : points.length > 60 ? 0 : 3,
    pointHitRadius: 12,
    showLine: type !== 'scatter',
    fill: type === 'area' && (isStacked ? 'stack' : 'origin'),
  };
}

function optionsOf(settings: PlotSettings, theme: PlotTheme, hasX: boolean, hasNames: boolean) {
  const { type, isStacked: stacked } = settings;
  const { font, text: color, isRtl: rtl } = theme;
  const [isRound, isTurned] = [kindOf(type) === 'doughnut', type === 'bar' && settings.isHorizontal];
  const axis = (text: string, hasGrid: boolean) => ({
    title: { display: !!text, text, color, font },
    ticks: { color, font },
    grid: { display: hasGrid, color: theme.line },
    border: { color: theme.line },
  });
  const x = {
    ...axis(settings.xAxis, hasX),
    type: hasX ? 'linear' : 'category',
    stacked: stacked && !hasX,
  } as const;
  const y = {
    ...axis(settings.yAxis, true),
    type: 'linear',
    stacked,
    beginAtZero: /bar|area/.test(type),
  } as const;
  const [across, up] = isTurned ? [y, x] : [x, y];
  return {
    maintainAspectRatio: false,
    animation: !matchMedia('(prefers-reduced-motion: reduce)').matches && { duration: 250 },
    locale: settings.locale,
    indexAxis: isTurned ? 'y' : 'x',
    cutout: type === 'ring' ? '60%' : 0,
    scales: isRound ? {} : { x: { ...across, reverse: rtl }, y: { ...up, position: rtl ? 'right' : 'left' } },
    plugins: {
      legend: {
        display: settings.showLegend && (isRound || hasNames),
        position: 'bottom',
        rtl,
        labels: { color, font, usePointStyle: true, boxHeight: 8 },
      },
      tooltip: { enabled: settings.showTooltip, rtl, titleFont: font, bodyFont: font, usePointStyle: true },
    },
  } satisfies ChartOptions<Kind> & { cutout: unknown };
}

export class Plot {
  #chart: Chart<Kind> | undefined;
  #type = '';
  #series: ReturnType<typeof arrange>['series'] = [];

  constructor(private readonly canvas: HTMLCanvasElement) {
    Chart.register(ArcElement, BarElement, LineElement, PointElement, CategoryScale, LinearScale);
    Chart.register(BarController, DoughnutController, LineController, Filler, Legend, Tooltip);
  }

  show(settings: PlotSettings, theme: PlotTheme): void {
    const { labels, series } = arrange(settings);
    if (settings.type !== this.#type) this.destroy();
    const datasets = series.map(({ name, points }, index): ChartDataset<Kind> => {
      const data = labels
        ? points.map((point) => point?.value ?? null)
        : points.map((point) => ({ x: Number(point?.category), y: point?.value ?? NaN }));
      // A series that keeps its object moves to its new values, and stays hidden if the user hid it.
      const old = this.#chart?.data.datasets.find(({ label }) => label === name);
      return Object.assign(old ?? {}, { label: name, data, ...styleOf(settings, theme, index) });
    });
    const options = optionsOf(
      settings,
      theme,
      !labels,
      series.some(({ name }) => name),
    );
    [this.#type, this.#series] = [settings.type, series];
    if (!this.#chart) {
      this.#chart = new Chart<Kind>(this.canvas, {
        type: kindOf(settings.type),
        data: { labels, datasets },
        options,
      });
      return;
    }
    Object.assign(this.#chart.data, { labels: labels ?? [], datasets });
    this.#chart.options = options;
    this.#chart.update();
  }

  pointAt(event: Event): ChartPoint | undefined {
    const [hit] = this.#chart?.getElementsAtEventForMode(event, 'nearest', { intersect: true }, true) ?? [];
    return hit && this.#series[hit.datasetIndex]?.points[hit.index];
  }

  /** Marks a point as the pointer does. */
  highlight(point: ChartPoint | undefined): void {
    const datasetIndex = point ? this.#series.findIndex(({ points }) => points.includes(point)) : -1;
    const index = this.#series[datasetIndex]?.points.indexOf(point);
    const active = index === undefined ? [] : [{ datasetIndex, index }];
    this.#chart?.setActiveElements(active);
    this.#chart?.tooltip?.setActiveElements(active, { x: 0, y: 0 });
    this.#chart?.render();
  }

  destroy(): void {
    this.#chart?.destroy();
    this.#chart = undefined;
  }
}
