const listed = /** @type {HTMLTableRowElement[]} */ (d3.selectAll("#list tbody tr").nodes());

/** @param {string} id */
function filterField(id) {
  return /** @type {HTMLInputElement} */ (document.getElementById(id));
}

/**
 * @param {string|undefined} words
 * @param {string} wanted
 */
function hasWord(words, wanted) {
  return wanted === "" || (words ?? "").split(" ").includes(wanted);
}

function filterList() {
  const text = filterField("search").value.trim().toLowerCase();
  for (const row of listed) {
    row.hidden = !(
      hasWord(row.dataset.verdict, filterField("verdict").value) &&
      hasWord(row.dataset.failing, filterField("rule").value) &&
      (row.textContent ?? "").toLowerCase().includes(text)
    );
  }
  d3.selectAll("#plot .mark").attr("display", (row) => (/** @type {HTMLElement} */ (row).hidden ? "none" : null));
  d3.select("#shown").text(say("{} of {} are shown", listed.filter((row) => !row.hidden).length, listed.length));
}

/**
 * @param {string} id
 * @param {string} value
 */
function toggleFilter(id, value) {
  filterField(id).value = filterField(id).value === value ? "" : value;
  filterList();
}

/**
 * What is blank goes last, either way.
 * @param {HTMLTableCellElement} heading
 */
function sortList(heading) {
  const sense = heading.ariaSort === "ascending" ? -1 : 1;
  d3.selectAll("#list th").attr("aria-sort", null);
  heading.ariaSort = sense > 0 ? "ascending" : "descending";
  const collator = new Intl.Collator(undefined, { numeric: true });
  const cells = listed.map((row) => row.cells[heading.cellIndex]);
  const blank = (/** @type {HTMLElement} */ cell) => Number(!cell.textContent?.trim());
  cells.sort(
    (a, b) =>
      blank(a) - blank(b) ||
      sense *
        (a.dataset.key
          ? d3.ascending(Number(a.dataset.key), Number(b.dataset.key))
          : collator.compare(a.textContent ?? "", b.textContent ?? "")),
  );
  const body = /** @type {HTMLElement} */ (document.querySelector("#list tbody"));
  body.replaceChildren();
  for (const cell of cells) {
    body.append(/** @type {HTMLElement} */ (cell.parentElement));
  }
}

/** A degree is as long one way as the other, which near the equator is true. The worst lie on top. */
function plotPlaces() {
  const placed = listed.filter((row) => row.dataset.place).reverse();
  const place = (/** @type {HTMLElement} */ row) => (row.dataset.place ?? "").split(" ").map(Number);
  const verdict = (/** @type {HTMLElement} */ row) => (row.dataset.verdict ?? "").split(" ")[0];
  const ranges = [
    [50, 550],
    [280, 10],
  ];
  const extents = [0, 1].map((axis) => /** @type {number[]} */ (d3.extent(placed, (row) => place(row)[axis])));
  const degreesPerPixel =
    1.15 *
    Math.max(2e-5, ...extents.map(([low, high], axis) => (high - low) / Math.abs(ranges[axis][1] - ranges[axis][0])));
  const [x, y] = extents.map(([low, high], axis) => {
    const half = (degreesPerPixel * Math.abs(ranges[axis][1] - ranges[axis][0])) / 2;
    return d3.scaleLinear([(low + high) / 2 - half, (low + high) / 2 + half], ranges[axis]);
  });
  const svg = d3.select("#plot").append("svg").attr("viewBox", "0 0 570 305");
  const degrees = (/** @type {d3.NumberValue} */ value) => `${numbers.format("~f")(value)}°`;
  svg.append("g").attr("transform", "translate(0,280)").call(d3.axisBottom(x).ticks(7).tickFormat(degrees));
  svg.append("g").attr("transform", "translate(50,0)").call(d3.axisLeft(y).ticks(5).tickFormat(degrees));
  /** @type {Record<string, [d3.SymbolType, string]>} */
  const shapes = {
    fail: [d3.symbolTriangle, "▲"],
    error: [d3.symbolCross, "✚"],
    incomplete: [d3.symbolSquare, "■"],
    pass: [d3.symbolCircle, "●"],
  };
  const nameOf = (/** @type {HTMLElement} */ row) => row.querySelector("b")?.textContent ?? "";
  svg
    .append("g")
    .selectAll("path")
    .data(placed)
    .join("path")
    .attr("class", (row) => `mark ${verdict(row)}`)
    .attr("d", (row) => d3.symbol(shapes[verdict(row)][0], placed.length > 200 ? 24 : 60)())
    .attr("transform", (row) => `translate(${x(place(row)[0])},${y(place(row)[1])})`)
    .on("click", (_, row) => toggleFilter("search", nameOf(row)))
    .append("title")
    .text(nameOf);
  d3.select("#plot")
    .append("p")
    .attr("class", "legend")
    .selectAll("span")
    .data(Object.keys(shapes))
    .join("span")
    .attr("class", (name) => name)
    .text((name) => `${shapes[name][1]} ${d3.select(`#verdict [value=${name}]`).text()}`);
}

if (document.getElementById("plot")) {
  plotPlaces();
}
d3.selectAll(".filters input, .filters select").on("input change", filterList);
for (const [buttons, filter] of [
  [".tiles button", "verdict"],
  ["#common button", "rule"],
]) {
  for (const button of document.querySelectorAll(buttons)) {
    button.addEventListener("click", () => toggleFilter(filter, button.getAttribute("value") ?? ""));
  }
}
for (const heading of /** @type {HTMLTableCellElement[]} */ (d3.selectAll("#list th").nodes())) {
  heading.addEventListener("click", () => sortList(heading));
}
filterList();
