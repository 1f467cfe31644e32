const STROKES = {
  solid: [BLUE, ""],
  dashed: [INK, "7 4"],
  dotted: ["#009e73", "2 3"],
  limit: [VERMILION, "10 3 2 3"],
  points: [INK, ""],
  worst: [VERMILION, ""],
};

/**
 * @param {Box} svg
 * @param {Series["stroke"]} stroke
 * @param {Pair[]} pixels
 */
function drawSeries(svg, stroke, pixels) {
  const [colour, dashes] = STROKES[stroke];
  if (stroke === "points" || stroke === "worst") {
    const symbol = d3.symbol(stroke === "worst" ? d3.symbolDiamond : d3.symbolCircle, stroke === "worst" ? 70 : 26)();
    for (const at of pixels) {
      svg
        .append("path")
        .attr("d", symbol)
        .attr("transform", `translate(${at})`)
        .attr("fill", stroke === "worst" ? colour : "#fff")
        .attr("stroke", colour);
    }
  } else {
    svg
      .append("path")
      .attr("d", d3.line()(pixels))
      .attr("fill", "none")
      .attr("stroke", colour)
      .attr("stroke-width", 1.8)
      .attr("stroke-dasharray", dashes);
  }
}

/**
 * @param {Box} svg
 * @param {d3.Axis<d3.NumberValue>} axis
 * @param {Pair} at
 */
function drawAxis(svg, axis, at) {
  const group = svg.append("g").attr("transform", `translate(${at})`).call(axis.tickPadding(6));
  group.attr("font-size", null).attr("font-family", null).select(".domain").remove();
  group.selectAll("line").attr("stroke", (value) => (value === 0 ? "#7b868f" : FAINT));
}

/**
 * @param {number[]} values
 * @param {Pair} pixels
 */
function scaleFromZero(values, pixels) {
  const [low, high] = [Math.min(0, ...values), Math.max(0, ...values)];
  return d3.scaleLinear([1.03 * low, high === low ? 1 : 1.03 * high], pixels).nice();
}

/**
 * @param {Box} figure
 * @param {LineChart} chart
 * @param {number} width
 */
function drawLines(figure, chart, width) {
  const height = chart.height ?? (chart.levels ? Math.min(400, 230 + 6 * chart.levels.length) : 270);
  const [left, right, top, bottom] = [58, width - 20, 10, height - 38];
  const points = chart.series.flatMap((series) => series.points);
  const x = scaleFromZero(
    points.map((point) => point[0]),
    [left, right],
  );
  const y = scaleFromZero(
    points.map((point) => point[1]),
    chart.downwards ? [top, bottom] : [bottom, top],
  );
  const upright = d3
    .axisLeft(y)
    .ticks(height / 50)
    .tickSize(left - right)
    .tickFormat(numbers.format("~f"));
  if (chart.levels) {
    const names = new Map(chart.levels);
    const every = Math.ceil(names.size / 16);
    y.domain([0, Math.max(...names.keys())]);
    upright
      .tickValues([...names.keys()].reverse().filter((_, i) => i % every === 0))
      .tickFormat((z) => names.get(Number(z)) ?? "");
  }
  const svg = figure
    .append("svg")
    .attr("viewBox", [0, 0, width, height])
    .attr("font-size", 12)
    .attr("role", "img")
    .attr("aria-label", chart.title);
  drawAxis(
    svg,
    d3
      .axisBottom(x)
      .ticks(width / (x.domain().some((end) => Math.abs(end) >= 1e4) ? 130 : 85))
      .tickSize(top - bottom)
      .tickFormat(numbers.format("~f")),
    [0, bottom],
  );
  drawAxis(svg, upright, [left, 0]);
  svg
    .append("text")
    .attr("x", (left + right) / 2)
    .attr("y", height - 4)
    .attr("text-anchor", "middle")
    .text(chart.x);
  svg
    .append("text")
    .attr("transform", `translate(11 ${(top + bottom) / 2}) rotate(-90)`)
    .attr("text-anchor", "middle")
    .text(chart.y);

  const legend = figure.append("div").attr("class", "legend");
  for (const series of chart.series) {
    const pixels = series.points.map(([a, b]) => /** @type {Pair} */ ([x(a), y(b)]));
    drawSeries(svg, series.stroke, pixels);
    pixels.slice(0, series.labels?.length ?? 0).forEach(([a, b], i) => {
      svg
        .append("text")
        .attr("x", a + 5 - 9 * i)
        .attr("y", b + (i % 2 ? 17 : -7))
        .text(series.labels?.[i] ?? "");
    });
    if (series.name) {
      const isLine = series.stroke !== "points" && series.stroke !== "worst";
      drawSeries(
        keyIn(legend, series.name),
        series.stroke,
        isLine
          ? [
              [0, 0],
              [26, 0],
            ]
          : [[13, 0]],
      );
    }
  }
}

/**
 * @param {Box} figure
 * @param {Waterfall} chart
 * @param {number} width
 */
function drawWaterfall(figure, chart, width) {
  const [left, row] = [200, 25];
  const bottom = row * chart.bars.length;
  const x = scaleFromZero(
    chart.bars.map((bar) => bar[2]),
    [left, width - 56],
  );
  const svg = figure
    .append("svg")
    .attr("viewBox", [0, 0, width, bottom + 38])
    .attr("font-size", 12)
    .attr("role", "img")
    .attr("aria-label", chart.title);
  drawAxis(svg, d3.axisBottom(x).ticks(4).tickSize(-bottom).tickFormat(numbers.format("~f")), [0, bottom]);
  svg
    .append("text")
    .attr("x", (left + width - 56) / 2)
    .attr("y", bottom + 34)
    .attr("text-anchor", "middle")
    .text(chart.x);
  chart.bars.forEach(([name, from, to, label], i) => {
    const bar = svg.append("g").attr("transform", `translate(0 ${row * i})`);
    const colour = from === 0 ? "#66737d" : to > from ? VERMILION : BLUE;
    bar
      .append("rect")
      .attr("x", x(Math.min(from, to)))
      .attr("y", 4)
      .attr("width", Math.max(1, Math.abs(x(to) - x(from))))
      .attr("height", row - 8)
      .attr("fill", colour);
    bar
      .append("text")
      .attr("x", left - 6)
      .attr("y", 17)
      .attr("text-anchor", "end")
      .text(name);
    bar
      .append("text")
      .attr("x", x(Math.max(from, to)) + 5)
      .attr("y", 17)
      .text(label);
  });
}

/**
 * Charts in one row; the more there are, the narrower each is drawn.
 * @param {Box} row
 * @param {(LineChart|Waterfall)[]} charts
 */
function drawCharts(row, charts) {
  const width = charts.length > 2 ? 320 : 480;
  for (const chart of charts) {
    const figure = figureIn(row, chart.title);
    if ("bars" in chart) {
      drawWaterfall(figure, chart, width);
    } else {
      drawLines(figure, chart, width);
    }
  }
}
