const BLUE = "#0072b2";
const VERMILION = "#d55e00";
const INK = "#1b2329";
const FAINT = "#dde2e6";

const numbers = d3.formatLocale({
  decimal: document.documentElement.lang === "id" ? "," : ".",
  thousands: "",
  grouping: [],
  currency: ["", ""],
});

/**
 * The words are translated when the report is written.
 * @param {string} template
 * @param {...(string|number)} values
 */
function say(template, ...values) {
  return template.replaceAll("{}", () => String(values.shift()));
}

/**
 * @param {Edition} edition
 * @param {number} index
 */
function sheetLink(edition, index) {
  return `#sheet-${edition.year}-${index}`;
}

/**
 * @param {Box} parent
 * @param {string} title
 */
function figureIn(parent, title) {
  const figure = parent.append("figure");
  figure.append("figcaption").text(title);
  return figure;
}

/**
 * @param {Box} legend
 * @param {string} name
 * @returns {Box} the little picture beside the name
 */
function keyIn(legend, name) {
  const entry = legend.append("span");
  const picture = entry.append("svg").attr("viewBox", "0 -5 26 10");
  entry.append("span").text(name);
  return picture;
}

/**
 * @param {Box} parent
 * @param {string} label
 * @param {string[]} options
 * @param {number} chosen
 * @param {(index: number) => void} onChoice called at once too
 */
function choice(parent, label, options, chosen, onChoice) {
  const select = parent.append("label").text(`${label} `).append("select");
  select.selectAll("option").data(options).join("option").text(String);
  select.property("selectedIndex", chosen).on("change", () => onChoice(select.property("selectedIndex")));
  onChoice(chosen);
}
