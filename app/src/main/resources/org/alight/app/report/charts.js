// Draws each figure.chart from the description in its data-chart attribute.
(() => {
  const colours = ["#0b66c3", "#d9480f", "#2b8a3e", "#862e9c", "#a07800", "#495057"];
  const font = "12px system-ui, sans-serif";
  const number = (value) => (value == null ? "" : String(Number(value.toPrecision(5))));

  function series({ name, style }, index) {
    const stroke = colours[index % colours.length];
    const steps = uPlot.paths.stepped({ align: 1 });
    const styles = {
      LINE: {},
      DASHED: { dash: [6, 4] },
      BOUND: { dash: [4, 3], stroke: "#868e96", width: 1.25 },
      STEPS: { paths: steps },
      FILLED_STEPS: { paths: steps, fill: stroke + "55", width: 1 },
      POINTS: { paths: () => null, points: { show: true, size: 5, fill: stroke } },
      BARS: { paths: uPlot.paths.bars({ size: [0.9] }), fill: stroke + "88", width: 1 },
    };
    const value = (_, y) => number(y);
    return { label: name, stroke, width: 1.75, points: { show: false }, value, ...styles[style] };
  }

  function axis(label, isLog) {
    const isRound = (tick) => /^[125]/.test(tick.toExponential());
    const values = (_, ticks) => ticks.map((tick) => (tick == null || (isLog && !isRound(tick)) ? "" : number(tick)));
    const filter = (_, ticks) => ticks;
    return { label, font, labelFont: font, labelSize: 18, values, filter, grid: { stroke: "#e9ecef", width: 1 } };
  }

  function drawMarks({ ctx, bbox, valToPos }, marks) {
    ctx.save();
    ctx.strokeStyle = ctx.fillStyle = "#868e96";
    ctx.font = `${11 * devicePixelRatio}px system-ui, sans-serif`;
    ctx.textAlign = "left";
    ctx.textBaseline = "top";
    ctx.lineWidth = devicePixelRatio;
    ctx.setLineDash([3, 3]);
    for (const mark of marks) {
      const x = valToPos(mark.x, "x", true);
      if (x < bbox.left || x > bbox.left + bbox.width) continue;
      ctx.beginPath();
      ctx.moveTo(x, bbox.top);
      ctx.lineTo(x, bbox.top + bbox.height);
      ctx.stroke();
      ctx.fillText(mark.label, x + 3, bbox.top + 2);
    }
    ctx.restore();
  }

  for (const figure of document.querySelectorAll("figure.chart")) {
    const spec = { series: [], marks: [], ...JSON.parse(figure.dataset.chart) };
    if (spec.series.length === 0) continue;
    const size = () => ({ width: figure.clientWidth, height: 260 });
    const options = {
      ...size(),
      scales: {
        x: { time: false, distr: spec.logX ? 3 : 1, range: spec.rangeX },
        y: { distr: spec.logY ? 3 : 1, range: spec.rangeY },
      },
      axes: [{ ...axis(spec.xLabel, spec.logX), size: 32 }, axis(spec.yLabel, spec.logY)],
      series: [{ label: spec.xLabel, value: (_, x) => number(x) }, ...spec.series.map(series)],
      hooks: { draw: [(plot) => drawMarks(plot, spec.marks)] },
    };
    const plot = new uPlot(options, uPlot.join(spec.series.map(({ x, y }) => [x, y])), figure);
    new ResizeObserver(() => plot.setSize(size())).observe(figure);
  }
})();
