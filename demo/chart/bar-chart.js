// The package counts as loaded only once the library has arrived too.
zk.$package('charts', false);
zk.loadScript('/chart/chart.umd.js').then(() => zk.setLoaded('charts'));

charts.BarChart = zk.$extends(zul.Widget, {
  _label: '',
  _series: {},
  $define: { label: null },

  redraw(out) {
    const label = zUtl.encodeXMLAttribute(this._label);
    out.push(
      `<div${this.domAttrs_()}><canvas id="${this.uuid}-real" role="img" aria-label="${label}"></canvas></div>`,
    );
  },

  bind_() {
    this.$supers('bind_', arguments);
    const onClick = (_event, [bar]) => {
      if (bar) zAu.send(new zk.Event(this, 'onPick', { month: this.chart.data.labels[bar.index] }));
    };
    const ticks = { color: getComputedStyle(this.$n()).color };
    this.chart = new Chart(this.$n('real'), {
      type: 'bar',
      data: { datasets: [{ data: this._series, backgroundColor: '#5c7cfa', borderRadius: 6 }] },
      options: {
        responsive: false,
        maintainAspectRatio: false,
        animation: false,
        onClick,
        plugins: { legend: false },
        scales: { x: { ticks, grid: { display: false } }, y: { ticks, grid: { color: '#8883' } } },
      },
    });
    zWatch.listen({ onSize: this });
  },

  unbind_() {
    zWatch.unlisten({ onSize: this });
    this.chart.destroy();
    this.$supers('unbind_', arguments);
  },

  onSize() {
    this.chart.resize(this.$n().clientWidth, this.$n().clientHeight);
  },

  /** Takes a number for each label. */
  plot(series) {
    this._series = series;
    if (!this.desktop) return;
    this.chart.data.labels = Object.keys(series);
    this.chart.data.datasets[0].data = series;
    this.chart.update();
  },
});
