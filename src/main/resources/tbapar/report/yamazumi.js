// A bar for each station, stacked by task, with lines for the makespan and the lower bound.
"use strict";
{
  const { measure, makespan, bound, contiguous, bars } = data.yamazumi;
  const WIDEST_BAR = 190;
  // A narrower bar is hard to point at, so the chart gets a slider.
  const NARROWEST_BAR = 12;

  // [bar, top, bottom, index in the bar]
  const pieces = bars.flatMap((bar, index) => {
    let top = 0;
    return bar.times.map((time, at) => {
      const bottom = top;
      top += Number(time);
      return [index, top, bottom, at];
    });
  });

  const pieceShapes = ([index, top, bottom, at], api) => {
    const bar = bars[index];
    const [x, y] = api.coord([index, top]);
    const height = api.coord([index, bottom])[1] - y;
    const band = api.size([1, 0])[0];
    const width = band < 4 ? band : Math.min(WIDEST_BAR, band * 0.84);
    const base = bar.bottleneck ? colour.fullest : colour.task;
    const fill = at % 2 ? echarts.color.lift(base, 0.08) : base;
    const changed = bar.changed.includes(at);
    const inset = changed ? Math.min(1.5, width / 4, height / 4) : 0;
    const edge = changed
      ? { stroke: colour.ink, lineWidth: inset * 1.2 }
      : { stroke: "#fff", lineWidth: Math.min(width, height) < 4 ? 0 : 1 };
    const shape = { x: x - width / 2 + inset, y: y + inset, width: width - 2 * inset, height: height - 2 * inset };
    const box = { type: "rect", shape, style: { fill, ...edge } };
    if (width < 22 || height < 14) return [box];
    const lines = pieceLabel(bar.names[at], bar.times[at], width - 8, height);
    return [box, ...lines.map((line, row) => caption(line, x, y + height / 2 + (row - (lines.length - 1) / 2) * 14, 11))];
  };

  const pieceLabel = (name, time, width, height) => {
    const fits = (text) => textWidth(text, 11) <= width;
    if (height >= 30 && width >= 48 && fits(time)) return [shorten(name, width, 11), time];
    const label = [`${name}: ${time}`, name, name.replace(/^Tasks? (?=[\d–]+$)/, "")].find(fits);
    return label ? [label] : width >= 48 ? [shorten(name, width, 11)] : [];
  };

  const describe = ({ dataIndex }) => {
    const [index, , , at] = pieces[dataIndex];
    const bar = bars[index];
    return [
      bar.names[at],
      `Time ${bar.times[at]}`,
      contiguous ? `Station ${index + 1}: ${bar.operator}` : bar.operator,
      `Load ${bar.load}${bar.bottleneck ? ", the bottleneck" : ""}`,
      bar.changed.includes(at) && "Changed hands",
    ];
  };

  const level = (value, text, position, lineStyle) => ({
    yAxis: Number(value),
    lineStyle: { width: 2, ...lineStyle },
    label: { formatter: () => text, position, color: colour.ink, fontWeight: 600, backgroundColor: "#fffd", padding: [1, 3] },
  });

  const levels = (width) => {
    const lines = [level(makespan, `${measure} ${makespan}`, "insideStartTop", { color: colour.ink, type: "solid" })];
    if (bound) {
      // The key has the figure too, so this label may go where the two would collide.
      const text = `Lower bound ${bound}`;
      const fits = 1.15 * textWidth(`${measure} ${makespan}${text}`) + 24 < width;
      lines.push(level(bound, fits ? text : "", "insideEndTop", { color: colour.vermilion, type: [7, 5] }));
      const share = Number(bound) / Number(makespan);
      if (share > 0.93 && share < 1) lines[1].label.distance = 5 + (1 - share) * 300;
    }
    return lines;
  };

  /** The labels under the bars say as much as their width allows. */
  const stationAxis = (band) => {
    const numbered = (index) => (contiguous ? `${index + 1} · ` : "") + bars[index].operator;
    const names = bars.map((_, index) => numbered(index));
    if (band >= Math.min(110, widest(names) + 8) && band >= widest(bars.map((bar) => bar.load)) + 8) {
      const label = (index) => `${shorten(names[index], band - 8)}\n${bars[index].load}`;
      return { room: 44, axis: indexAxis(bars.length, label, { axisLabel: { interval: 0, lineHeight: 16 } }) };
    }
    const label = (index) => shorten(names[index], 110, 11);
    const axisLabel = { rotate: 90, fontSize: 11, interval: band >= 13 ? 0 : "auto" };
    return { room: Math.min(110, widest(names, 11)) + 14, axis: indexAxis(bars.length, label, { axisLabel }) };
  };

  draw(document.getElementById("yamazumi"), pieces.length, (width, printing) => {
    const top = Number(makespan) || 1;
    const left = textWidth(plain(Number(top.toPrecision(2)))) + 24;
    const band = (width - left - 8) / bars.length;
    const zoom = band < NARROWEST_BAR && !printing;
    const { room, axis } = stationAxis(band);
    const bottom = room + (zoom ? 36 : 0);
    return {
      tall: 330 + bottom,
      grid: { left, right: 8, top: 10, bottom },
      xAxis: axis,
      yAxis: valueAxis({ min: 0, max: top * 1.08, axisLabel: { showMaxLabel: false } }),
      dataZoom: zoom ? [zoomSlider()] : [],
      tooltip: tooltip(describe),
      series: shapeSeries(pieces, pieceShapes, {
        markLine: { silent: true, symbol: "none", precision: 12, data: levels(width - left) },
      }),
    };
  });
}
