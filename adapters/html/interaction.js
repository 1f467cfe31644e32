/**
 * The design moment strength, read off the section's table; 0 beyond its ends.
 * @param {Surface} surface
 * @param {number} axial
 * @param {number} angle
 */
function strengthAt(surface, axial, angle) {
  const share = (axial - surface.least) / (surface.most - surface.least);
  if (share < -1e-9 || share > 1 + 1e-9) return 0;
  const turn = (angle / (2 * Math.PI) + 1) % 1;
  const atAngle = surface.moments.map((ring) => d3.piecewise(d3.interpolateNumber, [...ring, ring[0]])(turn));
  return d3.piecewise(d3.interpolateNumber, atAngle)(share);
}

/**
 * Two cuts of the P-M2-M3 surface through the governing demand. The other demands are moved into
 * each cut at their own ratio, so that one is inside the curve just if it is inside the surface.
 * @param {Surface} surface
 * @param {Demand[]} demands
 * @param {string} governing its combination
 * @returns {LineChart[]}
 */
function interactionCharts(surface, demands, governing) {
  const polar = demands.map(([axial, m2, m3, combination]) => ({
    axial,
    combination,
    moment: Math.hypot(m2, m3),
    angle: Math.atan2(m2, m3),
  }));
  const worst = polar.find((demand) => demand.combination === governing) ?? polar[0];
  const others = polar.filter((demand) => demand !== worst);
  const moved = (/** @type {typeof worst} */ demand, /** @type {number} */ axial, /** @type {number} */ angle) => {
    const own = strengthAt(surface, demand.axial, demand.angle);
    return own ? (demand.moment * strengthAt(surface, axial, angle)) / own : demand.moment;
  };
  /** @type {(moment: number, angle: number) => Pair} */
  const components = (moment, angle) => [moment * Math.cos(angle), moment * Math.sin(angle)];
  const axials = d3.quantize(d3.interpolateNumber(surface.least, surface.most), surface.moments.length);
  const angles = d3.quantize(d3.interpolateNumber(0, 2 * Math.PI), surface.moments[0].length + 1);
  /** @type {(curve: Pair[], rest: Pair[], point: Pair) => Series[]} */
  const series = (curve, rest, point) => [
    { name: say("design strength"), stroke: "solid", points: curve },
    { name: say("other combinations, at their own ratio"), stroke: "points", points: rest },
    { name: worst.combination, stroke: "worst", points: [point] },
  ];
  return [
    {
      title: say("Interaction diagram at θ = {}°", numbers.format(".0f")((worst.angle * 180) / Math.PI)),
      x: "Mu, φMn (kNm)",
      y: "Pu, φPn (kN)",
      height: 330,
      series: series(
        [
          [0, surface.least],
          ...axials.map((axial) => /** @type {Pair} */ ([strengthAt(surface, axial, worst.angle), axial])),
          [0, surface.most],
        ],
        others.map((demand) => [moved(demand, demand.axial, worst.angle), demand.axial]),
        [worst.moment, worst.axial],
      ),
    },
    {
      title: say("Interaction diagram at Pu = {} kN", numbers.format(".0f")(worst.axial)),
      x: "M3 (kNm)",
      y: "M2 (kNm)",
      height: 330,
      series: series(
        angles.map((angle) => components(strengthAt(surface, worst.axial, angle), angle)),
        others.map((demand) => components(moved(demand, worst.axial, demand.angle), demand.angle)),
        components(worst.moment, worst.angle),
      ),
    },
  ];
}
