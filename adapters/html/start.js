/** @param {Element} holder */
function dataIn(holder) {
  return JSON.parse(holder.querySelector('[type="application/json"]')?.textContent ?? "null");
}

/** @type {Record<string, Edition>} */
const editions = {};
for (const store of document.querySelectorAll(".edition")) {
  const year = store.getAttribute("data-year") ?? "";
  editions[year] = { ...dataIn(store), year, store };
}

for (const row of document.querySelectorAll(".figures")) {
  const charts = [...row.children].map(dataIn);
  row.replaceChildren();
  drawCharts(d3.select(row), charts);
}
for (const viewer of document.querySelectorAll(".viewer")) {
  showViews(d3.select(viewer), editions[viewer.getAttribute("data-year") ?? ""]);
}
for (const place of document.querySelectorAll(".printed")) {
  const edition = editions[place.getAttribute("data-year") ?? ""];
  for (const sheet of sheetsOf(edition.printed)) showSheet(d3.select(place), edition, sheet);
}

const dialog = /** @type {HTMLDialogElement} */ (document.getElementById("sheet"));

/** A sheet has an address, so that a link or the browser's Back button opens and closes it. */
async function followAddress() {
  const [, year, index] = location.hash.match(/^#sheet-(\d+)-(\d+)$/) ?? [];
  const edition = editions[year ?? ""];
  if (!edition?.members[Number(index)]) {
    dialog.close();
    return;
  }
  const sheet = await unpackSheet(edition, Number(index));
  dialog.replaceChildren();
  const controls = d3.select(dialog).append("div").attr("class", "controls");
  controls
    .append("button")
    .text(say("Print"))
    .on("click", () => print());
  controls
    .append("button")
    .attr("autofocus", "")
    .text(say("Close"))
    .on("click", () => dialog.close());
  showSheet(d3.select(dialog), edition, sheet);
  dialog.showModal();
  dialog.scrollTop = 0;
}

dialog.addEventListener("close", () => {
  if (!dialog.open && location.hash.startsWith("#sheet-")) history.replaceState(null, "", "#_");
});
addEventListener("hashchange", followAddress);
followAddress();
