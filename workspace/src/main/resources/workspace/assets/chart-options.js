// Turns each kind of plot, as the package "chart" writes it, into the options of ECharts.

// Paul Tol's muted scheme and a grey, which readers with any of the common kinds of colour blindness can tell apart.
const COLOURS = ['#117733', '#ddcc77', '#44aa99', '#88ccee', '#882255', '#cc6677', '#332288', '#bbbbbb', '#aa4499', '#999933'];
const SYMBOLS = ['circle', 'rect', 'triangle', 'diamond'];
const INK = '#1a2624';
const MUTED = '#55635f';
const RULE = '#e3e7e9';
const UP = '#b8501e';
const DOWN = '#1f6f9f';
const LINE = 14;
const NARROW = 480;

// ECharts writes this into an attribute of a saved SVG, where a double quote would break the file.
const fontFamily = getComputedStyle(document.body).fontFamily.replaceAll('"', "'");
const colour = index => COLOURS[index % COLOURS.length];
const locale = document.documentElement.lang || undefined;
const digits = new Intl.NumberFormat(locale, {maximumSignificantDigits: 4});
const whole = new Intl.NumberFormat(locale, {maximumFractionDigits: 0});
const ticks = new Intl.NumberFormat(locale, {maximumSignificantDigits: 10});
const minus = text => text.replace('-', '−');
const number = value => value === null ? '–' : minus((Math.abs(value) < 1000 ? digits : whole).format(value + 0));
const shortened = (text, most) => text.length > most ? text.slice(0, most - 1) + '…' : text;
const signed = value => (value > 0 ? '+' : '') + number(value);

// Nodes, where ECharts would take markup: names stay text, and no inline style meets the security policy.
function tip(heading, rows) {
  const add = (parent, tag, text = '') => {
    const child = parent.appendChild(document.createElement(tag));
    child.textContent = text;
    return child;
  };
  const box = document.createElement('div');
  box.className = 'chart-tip';
  add(box, 'strong', heading);
  for (const {name, text, swatch} of rows) {
    const row = add(box, 'div');
    if (swatch) add(row, 'i').style.background = swatch;
    add(row, 'span', name);
    add(row, 'b', text);
  }
  return box;
}

const amountTip = (heading, text, unit) => tip(heading, [{name: unit, text}]);

const valueAxis = () => ({
  type: 'value',
  axisLabel: {color: MUTED, hideOverlap: true, formatter: value => minus(ticks.format(value))},
  splitLine: {lineStyle: {color: RULE}},
});

const labelAxis = (data, axisLabel = {}) => ({
  type: 'category',
  data,
  axisTick: {show: false},
  axisLine: {lineStyle: {color: MUTED}},
  axisLabel: {color: INK, ...axisLabel},
});

const grid = sides => ({left: 4, right: 16, top: 12, bottom: 4, outerBoundsMode: 'same', ...sides});

// ECharts leaves no room for a legend, so its rows are counted from the length of the names.
function legendHeight(names, width) {
  let rows = 1;
  let used = 0;
  for (const name of names) {
    const needed = 40 + 6.6 * name.length;
    if (used > 0 && used + needed > width) [rows, used] = [rows + 1, 0];
    used += needed;
  }
  return 24 * rows + 10;
}

// Round years are labelled, as many as fit.
const yearStep = (count, width) => [1, 2, 5, 10, 20, 50].find(step => step * (width - 70) / count >= 44) ?? 100;

function band(trace) {
  const edge = {name: trace.name, type: 'line', stack: 'band ' + trace.name, stackStrategy: 'all', symbol: 'none',
    silent: true, z: 3, color: '#aab4ba', lineStyle: {width: 0.75, color: MUTED}};
  const spans = trace.values.map((low, i) => low === null || trace.highs[i] === null ? null : trace.highs[i] - low);
  if (spans.length === 1) {
    return [{name: trace.name, type: 'scatter', symbol: 'rect', symbolSize: [28, 2], z: 3, color: MUTED,
      data: [[0, trace.values[0]], [0, trace.highs[0]]]}];
  }
  return [{...edge, data: trace.values}, {...edge, data: spans, areaStyle: {color: INK, opacity: 0.1}}];
}

// Bars are paler behind a total, so that its line and its band can be followed across them.
function drawn(trace, index, traces) {
  const common = {name: trace.name, data: trace.values, color: trace.colour};
  const line = {...common, type: 'line', z: 4, symbolSize: 6, showAllSymbol: true};
  switch (trace.style) {
    case 'STACKED':
      return [{...common, type: 'bar', stack: 'parts', barMaxWidth: 56, barCategoryGap: '22%',
        itemStyle: {borderColor: '#fff', borderWidth: 0.5, opacity: traces.some(other => other.style === 'TOTAL') ? 0.62 : 1}}];
    case 'LINE':
      return [{...line, symbol: SYMBOLS[index % SYMBOLS.length]}];
    case 'TOTAL':
      return [{...line, z: 5, symbol: 'circle', symbolSize: 4, lineStyle: {width: 2.5}}];
    case 'COMPARISON':
      return [{...line, z: 6, symbol: 'emptyDiamond', lineStyle: {type: 'dashed'}}];
    default:
      return band(trace);
  }
}

function series(plot, unit, width) {
  const fixed = {TOTAL: INK, COMPARISON: UP, BAND: '#aab4ba'};
  let next = plot.skippedColours;
  const traces = plot.traces.map(trace => ({...trace, colour: fixed[trace.style] ?? colour(next++)}));
  const legend = legendHeight(traces.map(trace => trace.name), width);
  const reading = (trace, i) => number(trace.values[i]) + (trace.style === 'BAND' ? ' … ' + number(trace.highs[i]) : '');
  const icon = trace => ['STACKED', 'BAND'].includes(trace.style) ? {icon: 'roundRect'} : {};
  return {
    height: (width < 500 ? 290 : 330) + legend,
    grid: grid({bottom: legend}),
    legend: {bottom: 0, left: 0, itemWidth: 18, itemHeight: 11, itemGap: 12, textStyle: {color: INK},
      data: traces.map(trace => ({name: trace.name, ...icon(trace)}))},
    xAxis: labelAxis(plot.years.map(String), {color: MUTED, interval: (i, year) => year % yearStep(plot.years.length, width) === 0}),
    yAxis: valueAxis(),
    tooltip: {
      trigger: 'axis',
      formatter: ([{dataIndex: i}]) => tip(`${plot.years[i]} · ${unit}`,
        traces.map(trace => ({name: trace.name, text: reading(trace, i), swatch: trace.colour}))),
    },
    series: traces.flatMap(drawn),
  };
}

// Each row is {label, from, to, text, colour}. A label stands above its bar, so that a long one fits a narrow screen.
function spans(rows, unit, width, {joined = false, fromZero = true} = {}) {
  const room = row => width - 8 * row.text.length - 40;
  const lines = Math.min(3, Math.max(1, ...rows.map(row => Math.ceil(6 * row.label.length / room(row)))));
  const pitch = 26 + LINE * lines;
  const renderItem = ({dataIndex: i, coordSys: area}, api) => {
    const row = rows[i];
    const within = x => Math.min(Math.max(x, area.x), area.x + area.width);
    const [end, middle] = api.coord([row.to, i]);
    const y = middle + pitch / 2 - 19;
    const start = within(api.coord([row.from, i])[0]);
    const length = Math.max(row.least ?? 1.5, Math.abs(end - start));
    const words = (text, x, style) => ({type: 'text', style: {text, x, y: y - 3, verticalAlign: 'bottom', lineHeight: LINE, fill: INK, fontSize: 12,
      fontFamily, ...style}});
    const join = {type: 'line', shape: {x1: end, x2: end, y1: y + 13, y2: y + pitch - 1}, style: {stroke: MUTED, lineDash: [2, 2]}};
    return {type: 'group', children: [
      ...(joined && i + 1 < rows.length ? [join] : []),
      {type: 'rect', style: {fill: row.colour},
        shape: {x: (start + end - length) / 2, y: y - 1, width: length, height: 14}},
      words(shortened(row.label, lines * room(row) / 6), area.x, {width: room(row), overflow: 'break'}),
      words(row.text, area.x + area.width, {align: 'right', fontWeight: 'bold'}),
    ]};
  };
  return {
    height: pitch * rows.length + 36,
    grid: grid({top: 4}),
    xAxis: {...valueAxis(), scale: !fromZero, splitNumber: width < NARROW ? 3 : 5},
    yAxis: {type: 'category', data: rows.map((row, i) => i), inverse: true, show: false},
    tooltip: {formatter: ({dataIndex: i}) => amountTip(rows[i].label, rows[i].text, unit)},
    series: [{type: 'custom', renderItem, encode: {x: [0, 1], y: 2}, data: rows.map((row, i) => [row.from, row.to, i])}],
  };
}

const bars = (plot, unit, width) => spans(plot.bars.map(({label, value}) =>
  ({label, from: 0, to: value ?? 0, text: number(value), colour: value < 0 ? DOWN : COLOURS[2]})), unit, width);

// The changes are small beside the totals, so a total is a mark on the axis and not a bar from zero.
const waterfall = (plot, unit, width) => spans(plot.steps.map(({label, isTotal, change, level}) => isTotal
  ? {label, from: level, to: level, text: number(level), colour: INK, least: 6}
  : {label, from: level - change, to: level, text: signed(change), colour: change > 0 ? UP : change < 0 ? DOWN : MUTED}),
unit, width, {joined: true, fromZero: false});

function heatMap(plot, unit, width) {
  const narrow = width < NARROW;
  const compact = new Intl.NumberFormat(locale, {notation: 'compact', maximumSignificantDigits: 2});
  const most = Math.max(0, ...plot.cells.flat());
  // By the square root, so that one large cell does not leave all the others blank.
  const cells = plot.cells.flatMap((row, y) => row.flatMap((amount, x) => {
    const shade = most > 0 ? Math.sqrt(amount / most) : 0;
    return amount === null ? [] : [{value: [x, y, shade], amount, label: {color: shade > 0.8 ? '#fff' : '#000'}}];
  }));
  const title = name => ({name, nameLocation: 'middle', nameTextStyle: {color: MUTED}, axisLine: {show: false}});
  return {
    height: 46 * plot.rows.length + (narrow ? 100 : 64),
    grid: grid({right: 4}),
    xAxis: {...labelAxis(plot.columns, {interval: 0, rotate: narrow ? 45 : 0, fontSize: 11}), ...title(plot.columnTitle), position: 'top', nameGap: 28},
    yAxis: {...labelAxis(plot.rows, {interval: 0, fontSize: 11}), ...title(plot.rowTitle), inverse: true},
    visualMap: {show: false, min: 0, max: 1, dimension: 2, inRange: {color: ['#f3f6f7', '#cfe3ee', '#9cc6dd', '#62a3c8', '#2b79a8', '#124a70']}},
    tooltip: {formatter: ({data: {value: [x, y], amount}}) => amountTip(`${plot.rows[y]} → ${plot.columns[x]}`, number(amount), unit)},
    series: [{
      type: 'heatmap',
      data: cells,
      itemStyle: {borderColor: '#fff', borderWidth: 2},
      label: {show: true, fontSize: 11,
        formatter: ({data: {amount}}) => amount === 0 ? '–' : narrow ? compact.format(amount) : number(amount)},
    }],
  };
}

// Every node stands on both sides, since flows may run both ways between two of them.
function flows(plot, unit) {
  const side = (end, position) => plot.nodes.flatMap((title, index) => plot.flows.some(flow => flow[end] === title)
    ? [{name: end + index, title, itemStyle: {color: colour(index)}, label: {position}}]
    : []);
  return {
    height: 340,
    tooltip: {formatter: ({data, value}) => amountTip(data.title, number(value), unit)},
    series: [{
      type: 'sankey',
      left: 4, right: 4, top: 10, bottom: 10,
      nodeGap: 16, nodeWidth: 14, layoutIterations: 0, draggable: false,
      emphasis: {focus: 'adjacency'},
      label: {color: INK, textBorderColor: '#fff', textBorderWidth: 3, formatter: ({data, value}) => `${data.title}  ${number(value)}`},
      lineStyle: {color: 'source', opacity: 0.35},
      data: [...side('from', 'right'), ...side('to', 'left')],
      links: plot.flows.map(({from, to, value}) => ({
        source: 'from' + plot.nodes.indexOf(from), target: 'to' + plot.nodes.indexOf(to), value, title: `${from} → ${to}`,
      })),
    }],
  };
}

const KINDS = {TimeSeries: series, Bars: bars, Waterfall: waterfall, HeatMap: heatMap, Flows: flows};

/** The options that draw a chart at a width in pixels, and the height that they need. */
export function layOut({plot, unit}, width) {
  const {height, tooltip, ...rest} = KINDS[plot.kind](plot, unit, width);
  const textStyle = {fontFamily};
  return {height, option: {animation: false, textStyle, tooltip: {confine: true, borderColor: RULE, ...tooltip}, ...rest}};
}
