// Chart.js as a widget, written as for ZK 9. The package counts as loaded once the library is there.
zk.$package('acme', false);
zk.loadScript('../chart/chart.umd.js', 'chartjs');

zk.afterLoad('zul.wgt,chartjs', function () {
  acme.Doughnut = zk.$extends(zul.wgt.Div, {
    _slices: {},

    $define: {
      slices: function () {
        if (!this._chart) return;
        this._chart.data = this._chartData();
        this._chart.update();
      },
    },

    redraw: function (out) {
      out.push('<div', this.domAttrs_(), '><canvas id="', this.uuid, '-canvas"></canvas></div>');
    },

    bind_: function () {
      this.$supers(acme.Doughnut, 'bind_', arguments);
      this._chart = new Chart(this.$n('canvas'), {
        type: 'doughnut',
        data: this._chartData(),
        options: { responsive: false, animation: false, onClick: this.proxy(this._onSlice) },
      });
      zWatch.listen({ onSize: this });
    },

    unbind_: function () {
      zWatch.unlisten({ onSize: this });
      this._chart.destroy();
      this._chart = null;
      this.$supers(acme.Doughnut, 'unbind_', arguments);
    },

    onSize: function () {
      this._chart.resize(zk(this).contentWidth(), zk(this).contentHeight());
    },

    _chartData: function () {
      var colours = ['#2563eb', '#d97706', '#059669'];
      return {
        labels: Object.keys(this._slices),
        datasets: [{ data: Object.values(this._slices), backgroundColor: colours }],
      };
    },

    _onSlice: function (event, slices) {
      if (slices.length)
        this.fire('onSlice', { name: this._chart.data.labels[slices[0].index] }, { toServer: true });
    },
  });
  zk.setLoaded('acme');
});
