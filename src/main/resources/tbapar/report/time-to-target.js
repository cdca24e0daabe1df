// For each method, the share of its runs that had reached the target, over time.
"use strict";
{
    const COLOURS = [colour.blue, colour.vermilion, colour.green, colour.ink, colour.orange, colour.purple, colour.sky];
    const DASHES = ["solid", [8, 4], [2, 3], [10, 3, 2, 3]];
    // A logarithmic axis has no place for zero.
    const LEAST_SECONDS = 1e-6;

    // A method looks the same on every line.
    const methods = data.targets[0]?.curves.map((curve) => curve.method);

    const layout =
        ({ curves }) =>
        (width) => {
            const steps = curves.map((curve) =>
                curve.steps.map(([seconds, count]) => [Math.max(LEAST_SECONDS, seconds), count]),
            );
            const times = steps.flat().map(([seconds]) => seconds);
            const { min, max } = decades(times.length > 0 ? times : [1]);
            const names = curves.map((curve) => shorten(curve.method, 240));
            const legendRows = Math.ceil((curves.length * (widest(names) + 48)) / width);
            const series = curves.map((curve, at) => {
                const points = [[min, 0], ...steps[at], [max, curve.reached]].map(([x, count]) => [
                    x,
                    (100 * count) / curve.runs,
                ]);
                const look = methods.indexOf(curve.method);
                return stepSeries(String(at), points, COLOURS[look % COLOURS.length], DASHES[look % DASHES.length]);
            });
            const describe = ([{ axisValue }]) => [
                `By ${duration(axisValue)}`,
                ...curves.map(
                    (curve, at) =>
                        `${curve.method}: ${plain(stepAt(steps[at], axisValue)?.[1] ?? 0)} of ${plain(curve.runs)} runs`,
                ),
            ];
            return {
                tall: 300 + 24 * legendRows,
                grid: { left: 46, right: 26, top: 16 + 24 * legendRows, bottom: 46 },
                legend: { left: 0, itemWidth: 32, itemStyle: { opacity: 0 }, formatter: (at) => inert(names[at]) },
                xAxis: valueAxis(
                    {
                        type: "log",
                        min,
                        max,
                        name: "Time, on a logarithmic scale",
                        nameLocation: "middle",
                        nameGap: 28,
                    },
                    duration,
                ),
                yAxis: valueAxis({ min: 0, max: 100, interval: 25 }, (share) => `${share}%`),
                tooltip: tooltip(describe, "axis"),
                series: series.map((line) => ({ ...line, clip: false })),
            };
        };

    const show = (target) => {
        document.getElementById("target-caption").textContent = `${target.name}: the target is ${target.target}`;
        draw(document.getElementById("time-to-target"), 0, layout(target));
    };

    if (data.targets.length > 0) {
        offer(
            document.getElementById("target-lines"),
            data.targets.map((target) => target.name),
            (at) => show(data.targets[at]),
        );
    }
}
