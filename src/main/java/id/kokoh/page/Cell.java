package id.kokoh.page;

import id.kokoh.report.Fields;
import java.util.List;

/**
 * One cell of a table in the report.
 *
 * @param style how it is set: a number, a status, or empty for words
 * @param sheet the calculation sheet that it opens, if any
 * @param aside smaller words under it
 * @param working formulas under those
 * @param more cells that it unfolds to
 */
record Cell(
    String text, String style, String sheet, String aside, String working, List<Cell> more) {
  static Cell words(String text) {
    return new Cell(text, "", "", "", "", List.of());
  }

  static Cell number(String text) {
    return words(text).styled("number");
  }

  Cell styled(String other) {
    return new Cell(text, other, sheet, aside, working, more);
  }

  Cell opening(String target) {
    return new Cell(text, style, target, aside, working, more);
  }

  Cell over(String words, String formulas) {
    return new Cell(text, style, sheet, words, formulas, more);
  }

  Cell unfolding(List<Cell> cells) {
    return new Cell(text, style, sheet, aside, working, cells);
  }

  Fields fields() {
    return new Fields()
        .with("cell", text)
        .with("style", style)
        .with("sheet", sheet)
        .with("aside", aside)
        .with("working", working)
        .with("unfolds", !more.isEmpty())
        .with("more", more.stream().map(Cell::fields).toList());
  }
}
