/** Lightness, width and dashes tell these apart without their hue. */
const BANDS = [
  { name: say("up to 0.50"), colour: "#9ecbe8", width: 2, dashes: "" },
  { name: say("0.50 to 0.80"), colour: "#3f93c9", width: 2, dashes: "" },
  { name: say("0.80 to 1.00"), colour: "#083d77", width: 2, dashes: "" },
  { name: say("fails, up to 1.25"), colour: "#f0a30a", width: 4, dashes: "" },
  { name: say("fails by more"), colour: "#b84a00", width: 4, dashes: "" },
  { name: say("unchecked"), colour: "#6b6b6b", width: 2, dashes: "4 3" },
  { name: say("does not apply"), colour: "#d5d9dc", width: 1, dashes: "" },
];

/**
 * @param {Colouring} colouring
 * @param {number} index
 */
function bandOf(colouring, index) {
  const percent = colouring.percents[index];
  switch (colouring.statuses[index]) {
    case "p":
      return BANDS[percent > 80 ? 2 : percent > 50 ? 1 : 0];
    case "f":
      return BANDS[percent > 125 || percent < 0 ? 4 : 3];
    case "u":
      return BANDS[5];
    default:
      return BANDS[6];
  }
}

/**
 * @param {Colouring} colouring
 * @param {number} index
 */
function ratioOf(colouring, index) {
  const percent = colouring.percents[index];
  return percent < 0 ? "" : percent > 999 ? ">10" : numbers.format(".2f")(percent / 100);
}

/**
 * A plan, or an elevation of a grid line.
 * @typedef {{title: string, name: string, segments: Segment[], axes: Pair, across: Named[], up: Named[]}} View
 */

/**
 * @param {Edition} edition
 * @returns {View[][]} the plans, and the elevations in each direction
 */
function viewsOf(edition) {
  const plans = edition.levels.map(([, name], level) => ({
    title: say("Plan of {}", name),
    name,
    segments: edition.segments.filter((segment) => segment[3] === level),
    axes: /** @type {Pair} */ ([0, 1]),
    across: edition.lines[0],
    up: edition.lines[1],
  }));
  const elevations = [1, 0].map((axis) =>
    edition.lines[axis].map(([at, name]) => ({
      title: say("Elevation on line {}", name),
      name,
      segments: edition.segments.filter(([, start, end]) =>
        [start, end].every((joint) => Math.abs(edition.joints[joint][axis] - at) < 0.02),
      ),
      axes: /** @type {Pair} */ ([1 - axis, 2]),
      across: edition.lines[1 - axis],
      up: edition.levels,
    })),
  );
  return [plans, ...elevations]
    .map((views) => views.filter((view) => view.segments.length))
    .filter((views) => views.length);
}

/**
 * @param {Box} figure
 * @param {Edition} edition
 * @param {View} view
 * @param {Colouring} colouring
 */
function drawView(figure, edition, view, colouring) {
  figure.selectChildren("svg").remove();
  figure.select("figcaption").text(view.title);
  const [[left, right], [low, high]] = view.axes.map(
    (axis) => /** @type {Pair} */ (d3.extent(edition.joints, (joint) => joint[axis])),
  );
  const scale = Math.min(480 / (right - left), 560 / (high - low));
  const indent = 52 + (480 - scale * (right - left)) / 2;
  const x = (/** @type {number} */ at) => indent + scale * (at - left);
  const y = (/** @type {number} */ at) => 18 + scale * (high - at);
  const svg = figure
    .append("svg")
    .attr("viewBox", [0, 0, 560, y(low) + 30])
    .attr("font-size", 11)
    .attr("text-anchor", "middle");
  for (const [at, name] of view.across.filter(([at]) => at >= left && at <= right)) {
    svg
      .append("path")
      .attr("d", `M${x(at)} ${y(high)}V${y(low) + 12}`)
      .attr("stroke", FAINT);
    svg
      .append("text")
      .attr("x", x(at))
      .attr("y", y(low) + 24)
      .text(name);
  }
  for (const [at, name] of view.up.filter(([at]) => at >= low && at <= high)) {
    svg
      .append("path")
      .attr("d", `M${x(left) - 12} ${y(at)}H${x(right)}`)
      .attr("stroke", FAINT);
    svg
      .append("text")
      .attr("x", x(left) - 15)
      .attr("y", y(at) + 4)
      .attr("text-anchor", "end")
      .text(name);
  }
  const labels = svg.append("g").attr("font-size", 9).attr("pointer-events", "none");
  const sides = d3.rollup(
    edition.segments,
    (all) => all.length,
    ([index]) => index,
  );
  // Columns go on top, and of walls that lie over each other the worst.
  for (const [index, start, end] of d3.sort(
    view.segments,
    ([index]) => edition.members[index][1] && sides.get(index) === 1,
    ([index]) => colouring.percents[index],
  )) {
    const [name, , section] = edition.members[index];
    const isWall = sides.get(index) !== 1;
    const [[x1, y1], [x2, y2]] = [start, end].map((joint) => [
      x(edition.joints[joint][view.axes[0]]),
      y(edition.joints[joint][view.axes[1]]),
    ]);
    const length = Math.hypot(x2 - x1, y2 - y1);
    if (isWall && length < 1) continue;
    const band = bandOf(colouring, index);
    const ratio = ratioOf(colouring, index);
    const link = svg.append("a").attr("href", sheetLink(edition, index));
    link.append("title").text(`${name} (${section}) ${ratio}`);
    const path = length < 1 ? `M${x1 - 4} ${y1 - 4}h8v8h-8z` : `M${x1} ${y1}L${x2} ${y2}`;
    link.append("path").attr("d", path).attr("stroke", "transparent").attr("stroke-width", 9).attr("fill", "none");
    link
      .append("path")
      .attr("d", path)
      .attr("stroke", band.colour)
      .attr("stroke-width", band.width)
      .attr("stroke-dasharray", band.dashes)
      .attr("fill", band.dashes ? "#fff" : band.colour);
    if (length < 1 && scale * 5 > 45) {
      labels
        .append("text")
        .attr("x", x1 + 17)
        .attr("y", y1 + 14)
        .attr("font-weight", 700)
        .text(ratio);
    } else if (length > 26 && (!isWall || (view.axes[1] === 2 && x1 !== x2 && y1 !== y2))) {
      const turn = Math.abs(x2 - x1) < 1 ? -90 : (Math.atan((y2 - y1) / (x2 - x1)) * 180) / Math.PI;
      labels
        .append("text")
        .attr("transform", `translate(${(x1 + x2) / 2} ${(y1 + y2) / 2}) rotate(${turn})`)
        .attr("y", -4)
        .text(ratio);
    }
  }
  labels.raise();
}

/**
 * @param {Box} viewer
 * @param {Edition} edition
 */
function showViews(viewer, edition) {
  let colouring = edition.colourings[0];
  /** @type {(() => void)[]} */
  const redraws = [];
  const controls = viewer.append("div").attr("class", "controls");
  const caption = viewer.append("p");
  choice(
    controls,
    say("Colour by"),
    edition.colourings.map((each) => each.title),
    0,
    (index) => {
      colouring = edition.colourings[index];
      caption.text(
        index
          ? say("Demand over capacity: {}.", colouring.title)
          : say(
              "Demand over capacity: a member's worst failure, or else its most used strength. A joint counts with the column under it.",
            ),
      );
      for (const redraw of redraws) redraw();
    },
  );
  const legend = viewer.append("div").attr("class", "legend");
  for (const band of BANDS) {
    keyIn(legend, band.name)
      .append("path")
      .attr("d", "M0 0H26")
      .attr("stroke", band.colour)
      .attr("stroke-width", 1.5 * band.width)
      .attr("stroke-dasharray", band.dashes);
  }
  const row = viewer.append("div").attr("class", "figures");
  redraws.push(showTurning(figureIn(row, say("The frame in 3D")), edition, () => colouring));
  const groups = viewsOf(edition);
  for (const views of groups) {
    const figure = figureIn(row, "");
    let shown = d3.maxIndex(views, (view) => d3.max(view.segments, ([i]) => colouring.percents[i]));
    const redraw = () => drawView(figure, edition, views[shown], colouring);
    choice(
      figure.append("div").attr("class", "controls"),
      say("Show"),
      views.map((view) => view.name),
      shown,
      (index) => {
        shown = index;
        redraw();
      },
    );
    redraws.push(redraw);
  }

  const every = controls
    .append("label")
    .text(`${say("Every plan and elevation, for printing")} `)
    .append("input")
    .attr("type", "checkbox");
  const rest = viewer.append("div");
  const redrawRest = () => {
    rest.selectChildren().remove();
    const views = every.property("checked") ? groups.flat() : [];
    for (let i = 0; i < views.length; i += 2) {
      const pair = rest.append("div").attr("class", "figures");
      for (const view of views.slice(i, i + 2)) drawView(figureIn(pair, ""), edition, view, colouring);
    }
  };
  every.on("change", redrawRest);
  redraws.push(redrawRest);

  const search = controls
    .append("label")
    .text(`${say("Open a member")} `)
    .append("input")
    .attr("type", "search")
    .attr("placeholder", edition.members[0][0]);
  search.on("change", () => {
    const index = edition.members.findIndex(
      ([name]) => name.toLowerCase() === search.property("value").trim().toLowerCase(),
    );
    search.node()?.setCustomValidity(index < 0 ? say("No member has this name.") : "");
    if (search.node()?.reportValidity()) location.hash = sheetLink(edition, index);
  });
}
