import { HostError } from './protocol';
import { settable } from './range';

const font = () => ({ font: settable('name size bold') });
const line = () => ({ line: settable('color lineStyle weight') });
const title = () => settable('text', { format: font() });
const axis = () =>
  settable('tickLabelPosition reversePlotOrder numberFormat', {
    title: title(),
    format: { ...font(), ...line() },
    majorGridlines: settable('visible', { format: line() }),
  });

/** `items` with the ways that Office.js reaches one of them. */
export function collection(rest) {
  const found = (item) => {
    if (!item) throw new HostError('ItemNotFound');
    return item;
  };
  const items = [];
  return {
    items,
    getItemAt: (index) => found(items[index]),
    getItem: (key) => found(items.find(({ id, name }) => id === key || name === key)),
    ...rest,
  };
}

function seriesCollection() {
  const all = collection({
    add(name) {
      const series = settable('hasDataLabels', {
        name,
        dataLabels: settable('showSeriesName showValue position', { format: font() }),
        format: line(),
        setValues: (range) => void (series.y = range.address),
        setXAxisValues: (range) => void (series.x = range.address),
        delete: () => void all.items.splice(all.items.indexOf(series), 1),
      });
      all.items.push(series);
      return series;
    },
  });
  return all;
}

export function chartCollection() {
  let made = 0;
  const all = collection({
    getCount: () => all.items.length,
    add(type, source) {
      const chart = settable('plotVisibleOnly', {
        id: `{chart-${++made}}`,
        delete: () => void all.items.splice(all.items.indexOf(chart), 1),
        type,
        series: seriesCollection(),
        format: font(),
        title: title(),
        legend: settable('visible position', { format: font() }),
        axes: { categoryAxis: axis(), valueAxis: axis() },
        setPosition: (first, last) => void (chart.frame = `${first}:${last}`),
      });
      // Excel makes a series of its own from the source range.
      chart.series.add('Series1').setValues(source);
      all.items.push(chart);
      return chart;
    },
  });
  return all;
}

export function shapeCollection() {
  const all = collection({
    addImage(png) {
      const shape = settable('left top width height lockAspectRatio altTextDescription', { png });
      all.items.push(shape);
      return shape;
    },
  });
  return all;
}
