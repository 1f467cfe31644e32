/** @type {Record<string, string>} */
const STATUSES = { pass: say("pass"), unchecked: say("unchecked"), fail: say("fail") };

/**
 * @param {Group} group
 * @returns {Sheet[]}
 */
function sheetsOf(group) {
  return group.sheets.map(({ zones, ...sheet }) => ({
    ...sheet,
    checks: sheet.checks.map((line) => group.lines[line]),
    envelope: sheet.envelope.map((row) => row.map((whole, i) => whole / (i ? 10 : 100))),
    strengths: sheet.strengths.length ? Array.from(zones, (zone) => sheet.strengths[Number(zone)]) : [],
  }));
}

/**
 * @param {Edition} edition
 * @param {number} index
 * @returns {Promise<Sheet>}
 */
async function unpackSheet(edition, index) {
  const packed = edition.store.querySelectorAll('[type="application/octet-stream"]')[
    Math.floor(index / edition.inAGroup)
  ];
  const bytes = Uint8Array.from(atob(packed.textContent ?? ""), (character) => character.charCodeAt(0));
  const group = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
  return sheetsOf(group)[index % edition.inAGroup];
}

/**
 * @param {Sheet} sheet
 * @param {boolean} isColumn
 * @returns {LineChart[]}
 */
function envelopeCharts(sheet, isColumn) {
  const forces = isColumn ? ["V2", "M3", "P", "V3", "M2"] : ["V2", "M3", "T"];
  /** @type {(force: string, stroke: Series["stroke"]) => Series[]} */
  const bounds = (force, stroke) =>
    [1, 2].map((bound) => ({
      name: bound === 1 ? force : "",
      stroke,
      points: sheet.envelope.map((row) => {
        const value = row[2 * forces.indexOf(force) + bound];
        return isColumn ? [value, row[0]] : [row[0], value];
      }),
    }));
  /** @type {(title: string, unit: string, series: Series[]) => LineChart} */
  const chart = (title, unit, series) => ({
    title,
    series,
    height: 210,
    x: isColumn ? unit : "x (m)",
    y: isColumn ? "x (m)" : unit,
  });
  const [moment, shear] = [say("Moment envelope"), say("Shear envelope")];
  if (isColumn) {
    return [
      chart(moment, "kNm", [...bounds("M3", "solid"), ...bounds("M2", "dashed")]),
      chart(shear, "kN", [...bounds("V2", "solid"), ...bounds("V3", "dashed")]),
      chart(say("Axial force, tension positive"), "kN", bounds("P", "solid")),
    ];
  }
  /** @type {Series[]} */
  const strengths = (sheet.strengths.length ? [0, 1] : []).map((face) => ({
    name: face ? "" : "φMn",
    stroke: "limit",
    points: sheet.strengths.map((both, i) => [sheet.envelope[i][0], both[face]]),
  }));
  return [
    { ...chart(moment, "kNm", [...bounds("M3", "solid"), ...strengths]), downwards: true },
    chart(shear, "kN", bounds("V2", "solid")),
    chart(say("Torsion envelope"), "kNm", bounds("T", "solid")),
  ];
}

/**
 * @param {Box} article
 * @param {Edition} edition
 * @param {Sheet} sheet
 */
function listChecks(article, edition, sheet) {
  const table = article.append("div").attr("class", "scrolls").append("table").attr("class", "grid");
  const titles = [say("Requirement"), say("Calculation"), say("Demand"), say("Capacity"), say("Ratio"), say("Result")];
  table
    .append("thead")
    .append("tr")
    .selectAll("th")
    .data(titles)
    .join("th")
    .classed("number", (_, i) => i >= 2 && i <= 4)
    .text(String);
  const body = table.append("tbody");
  for (const [rule, status, combination, demand, capacity, ratio, note, working, remedy] of sheet.checks) {
    const [title, clause, id] = edition.rules[rule];
    const row = body.append("tr").attr("data-check", id);
    row.append("td").style("width", "27%").text(title).append("small").text(clause);
    const calculation = row.append("td");
    calculation.append("small").text([note, combination].filter(Boolean).join(" · "));
    calculation.append("span").attr("class", "working").text(working);
    calculation
      .append("div")
      .attr("class", "over")
      .text(remedy && say("needs {}", remedy));
    row.append("td").attr("class", "number").text(demand);
    row.append("td").attr("class", "number").text(capacity);
    row
      .append("td")
      .attr("class", "number")
      .classed("over", status === "fail")
      .text(ratio);
    row.append("td").attr("class", `status ${status}`).append("span").text(STATUSES[status]);
  }
}

/**
 * @param {Box} parent
 * @param {Edition} edition
 * @param {Sheet} sheet
 */
function showSheet(parent, edition, sheet) {
  const [name, isColumn] = edition.members[sheet.index];
  const article = parent.append("article").attr("class", "sheet");
  article
    .append("h3")
    .text(`${name} `)
    .append("span")
    .attr("class", `status ${sheet.status}`)
    .append("span")
    .text(STATUSES[sheet.status]);
  article.append("p").text(`${sheet.subtitle} · ${edition.standard}`);
  article
    .append("div")
    .attr("class", "drawings")
    .node()
    ?.append(edition.store.querySelectorAll("template")[sheet.detail]?.content.cloneNode(true) ?? "");
  drawCharts(article.append("div").attr("class", "figures"), envelopeCharts(sheet, isColumn));
  if (sheet.surface >= 0) {
    const governing = sheet.checks.find(([rule]) => edition.rules[rule][2] === "column.interaction")?.[2] ?? "";
    drawCharts(
      article.append("div").attr("class", "figures"),
      interactionCharts(edition.surfaces[sheet.surface], sheet.demands, governing),
    );
  }
  listChecks(article, edition, sheet);
}
