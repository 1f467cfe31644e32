/**
 * The joints as a mode of vibration moves them, by a twelfth of the building's size at the most.
 * @param {Edition} edition
 * @param {number} mode below 0 for the frame at rest
 * @param {number} size
 */
function displaced(edition, mode, size) {
  if (mode < 0) return edition.joints;
  const heights = edition.levels.map(([z]) => z);
  const moves = edition.joints.map(([x, y, z]) => {
    const byLevel = edition.modes[mode].floors.map(([ux, uy, turn], floor) => [
      ux - turn * (y - edition.centres[floor][1]),
      uy + turn * (x - edition.centres[floor][0]),
    ]);
    return [0, 1].map((axis) => d3.scaleLinear(heights, [0, ...byLevel.map((move) => move[axis])]).clamp(true)(z));
  });
  const factor = size / 12 / (d3.max(moves, (move) => Math.hypot(...move)) || 1);
  return edition.joints.map(([x, y, z], i) => [x + factor * moves[i][0], y + factor * moves[i][1], z]);
}

/**
 * A view of the whole frame that turns when it is dragged, or with the arrow keys.
 * @param {Box} figure
 * @param {Edition} edition
 * @param {() => Colouring} colouring
 * @returns {() => void} draws it again
 */
function showTurning(figure, edition, colouring) {
  const [width, height] = [1120, 860];
  const controls = figure.append("div").attr("class", "controls");
  const canvas = figure
    .append("canvas")
    .attr("width", width)
    .attr("height", height)
    .attr("tabindex", 0)
    .attr("aria-label", say("The frame in 3D"));
  const pen = /** @type {CanvasRenderingContext2D} */ (canvas.node()?.getContext("2d"));
  const extents = [0, 1, 2].map((axis) => /** @type {Pair} */ (d3.extent(edition.joints, (joint) => joint[axis])));
  const middle = extents.map(([low, high]) => (low + high) / 2);
  const [long, wide, tall] = extents.map(([low, high]) => high - low);
  let [bearing, tilt] = [0.55, 0.4];
  /** @type {number[][]} */
  let joints = edition.joints;
  /** @type {number[][]} */
  let pixels = [];

  const draw = () => {
    const plan = Math.hypot(long, wide);
    const scale = 0.9 * Math.min(width / plan, height / (tall * Math.cos(tilt) + plan * Math.sin(tilt)));
    pixels = joints.map((joint) => {
      const [x, y, z] = joint.map((at, axis) => at - middle[axis]);
      const away = x * Math.sin(bearing) + y * Math.cos(bearing);
      return [
        width / 2 + scale * (x * Math.cos(bearing) - y * Math.sin(bearing)),
        height / 2 - scale * (z * Math.cos(tilt) + away * Math.sin(tilt)),
        away * Math.cos(tilt) - z * Math.sin(tilt),
      ];
    });
    pen.clearRect(0, 0, width, height);
    for (const [index, start, end] of d3.sort(
      edition.segments,
      ([, start, end]) => -pixels[start][2] - pixels[end][2],
    )) {
      const band = bandOf(colouring(), index);
      pen.strokeStyle = band.colour;
      pen.lineWidth = band.width * Math.min(1, scale / 14);
      pen.setLineDash(band.dashes ? [6, 4] : []);
      pen.beginPath();
      pen.moveTo(pixels[start][0], pixels[start][1]);
      pen.lineTo(pixels[end][0], pixels[end][1]);
      pen.stroke();
    }
  };
  const turn = (/** @type {number} */ sideways, /** @type {number} */ down) => {
    bearing += sideways / 150;
    tilt = Math.max(0, Math.min(Math.PI / 2, tilt + down / 150));
    draw();
  };

  canvas.call(
    /** @type {d3.DragBehavior<HTMLCanvasElement, unknown, unknown>} */ (d3.drag())
      .clickDistance(3)
      .on("drag", (event) => turn(event.dx, event.dy)),
  );
  canvas.on("keydown", (event) => {
    const arrow = ["ArrowLeft", "ArrowRight", "ArrowUp", "ArrowDown"].indexOf(event.key);
    if (arrow >= 0) {
      event.preventDefault();
      turn([-15, 15, 0, 0][arrow], [0, 0, -15, 15][arrow]);
    }
  });
  canvas.on("click", (event) => {
    const [x, y] = d3.pointer(event).map((at) => (at * width) / canvas.property("clientWidth"));
    const distances = edition.segments.map(([, start, end]) => {
      const [[x1, y1], [x2, y2]] = [pixels[start], pixels[end]];
      const along = Math.max(
        0,
        Math.min(1, ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2) || 0),
      );
      return Math.hypot(x1 + along * (x2 - x1) - x, y1 + along * (y2 - y1) - y);
    });
    const nearest = d3.minIndex(distances);
    if (distances[nearest] < 12) location.hash = sheetLink(edition, edition.segments[nearest][0]);
  });
  const shapes = edition.modes.map((mode, i) => say("Mode {}, T = {} s", i + 1, numbers.format(".3f")(mode.period)));
  choice(controls, say("Show"), [say("at rest"), ...shapes], 0, (index) => {
    joints = displaced(edition, index - 1, Math.max(long, wide, tall));
    draw();
  });
  controls.append("small").text(say("Drag to turn; click a member for its sheet."));
  return draw;
}
