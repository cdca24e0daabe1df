// The course of the run: the best plan and the bound, the pace, and the restarts.
"use strict";
{
  const run = data.run;

  /** Each curve is [name, points, colour, kind of line]. */
  const overTime = (id, curves, yAxis) => {
    const element = document.getElementById(id);
    const shown = curves.filter(([, points]) => points.length > 0);
    const describe = ([{ axisValue }]) => [
      duration(axisValue),
      ...shown.map(([name, points]) => stepAt(points, axisValue) && `${name}: ${stepAt(points, axisValue)[1]}`),
    ];
    const series = shown.map(([name, points, ...look]) => ({
      ...stepSeries(name, points.map((point) => point.map(Number)), ...look),
      // A figure that came only at the very end has no length to draw.
      showSymbol: points.length < 12,
      symbol: "circle",
      symbolSize: 6,
    }));
    if (!element) return;
    draw(element, 0, () => ({
      tall: 220,
      grid: { left: 8, right: 24, top: 32, bottom: 4, containLabel: true },
      legend: { show: shown.length > 1, left: 0, selectedMode: false, itemStyle: { opacity: 0 } },
      xAxis: valueAxis({ min: 0, splitNumber: 4, splitLine: { show: false }, axisTick: { show: true } }, (seconds) =>
        seconds === 0 ? "0" : duration(seconds),
      ),
      yAxis: valueAxis({ splitNumber: 4, ...yAxis }),
      tooltip: tooltip(describe, "axis"),
      series,
    }));
  };

  const fromZero = (points) => [["0", "0"], ...points];

  overTime(
    "course",
    [
      ["Best plan", run.makespan, colour.blue],
      ["Lower bound", run.bound, colour.vermilion, "dashed"],
    ],
    { scale: true },
  );
  overTime("pace", [["Iterations a second", run.rate, colour.blue]], { min: 0 });
  overTime(
    "restarts",
    [
      ["Finished", fromZero(run.finished), colour.blue],
      ["Cut short", fromZero(run.cut), colour.orange, "dashed"],
    ],
    { min: 0, minInterval: 1 },
  );
}
