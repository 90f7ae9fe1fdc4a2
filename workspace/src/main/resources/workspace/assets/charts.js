// Draws every element that has a data-chart, as it enters the page or changes width, and saves it as a picture.
(() => {
  const SAVED_WIDTH = 960;
  const MARGIN = 20;
  const HEADING = 64;
  const shown = new Map();
  let layOut;

  const chartOf = element => JSON.parse(element.dataset.chart,
    (key, value) => value === 'NaN' && !/name|label/.test(key) ? null : value);

  // ECharts is a megabyte, so only pages with a chart fetch it.
  async function load() {
    [{layOut}] = await Promise.all([import('/assets/chart-options.js'), import('/assets/echarts.js')]);
  }

  function draw(element) {
    const width = element.clientWidth;
    if (width === 0 || shown.get(element)?.getWidth() === width) return;
    const {height, option} = layOut(chartOf(element), width);
    const chart = shown.get(element) ?? echarts.init(element, null, {width, height});
    shown.set(element, chart);
    chart.resize({width, height});
    chart.setOption(option, {notMerge: true});
  }

  // A frame later, because drawing changes the height that is being observed.
  const widths = new ResizeObserver(entries => requestAnimationFrame(() => entries.forEach(entry => draw(entry.target))));

  async function follow() {
    if (!layOut && document.querySelector('[data-chart]')) await load();
    for (const [element, chart] of shown) {
      if (!element.isConnected) {
        widths.unobserve(element);
        chart.dispose();
        shown.delete(element);
      }
    }
    for (const element of document.querySelectorAll('[data-chart]')) {
      if (!shown.has(element)) {
        widths.observe(element);
        draw(element);
      }
    }
  }

  // A saved picture is the same on every screen, and carries its own title and unit.
  function offScreen(chart, settings) {
    const {height, option} = layOut(chart, SAVED_WIDTH - 2 * MARGIN);
    const inset = box => ({...box, left: box.left + MARGIN, right: box.right + MARGIN, top: box.top + HEADING, bottom: box.bottom + MARGIN});
    const host = settings.ssr ? null : document.createElement('div');
    const picture = echarts.init(host, null, {...settings, width: SAVED_WIDTH, height: height + HEADING + MARGIN});
    picture.setOption({
      ...option,
      ...(option.grid ? {grid: inset(option.grid)} : {series: option.series.map(inset)}),
      ...(option.legend ? {legend: {...option.legend, left: MARGIN, bottom: MARGIN}} : {}),
      backgroundColor: '#fff',
      tooltip: {show: false},
      title: {text: chart.title, subtext: [chart.unit, chart.note].filter(Boolean).join(' · '),
        subtextStyle: {color: '#55635f'}, left: MARGIN, top: 12, itemGap: 6},
    });
    return picture;
  }

  async function file(chart, format) {
    const picture = offScreen(chart, format === 'svg' ? {renderer: 'svg', ssr: true} : {devicePixelRatio: 2});
    const blob = format === 'svg'
      ? new Blob([picture.renderToSVGString()], {type: 'image/svg+xml'})
      : await new Promise(done => picture.renderToCanvas({pixelRatio: 2}).toBlob(done));
    picture.dispose();
    return blob;
  }

  document.addEventListener('click', async event => {
    const button = event.target.closest('[data-save-chart]');
    if (!button) return;
    await load();
    const format = button.dataset.saveChart;
    const chart = chartOf(button.closest('.chart').querySelector('[data-chart]'));
    const link = document.createElement('a');
    link.href = URL.createObjectURL(await file(chart, format));
    link.download = `${chart.id}.${format}`;
    link.click();
    setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
  });

  new MutationObserver(follow).observe(document.body, {childList: true, subtree: true});
  follow();
})();
