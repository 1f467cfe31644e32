package id.kokoh.page;

import id.kokoh.report.Fields;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** One chapter of the report, as blocks in order. Its words come to it translated. */
final class Chapter {
  private static final int MOST_ROWS_UNBROKEN = 12;

  private final String title;
  private final List<Fields> blocks = new ArrayList<>();

  Chapter(String title) {
    this.title = title;
  }

  void heading(String text) {
    add("heading", text);
  }

  void paragraph(String text) {
    add("paragraph", text);
  }

  /** Nothing if there are no items. */
  void list(String heading, List<String> items) {
    if (!items.isEmpty()) {
      heading(heading);
      add("list", new Fields().with("items", items));
    }
  }

  /** A header is set like the cells under it. */
  void table(List<String> header, List<List<Cell>> rows) {
    List<Fields> head =
        IntStream.range(0, header.size())
            .mapToObj(
                i ->
                    (rows.stream().allMatch(row -> row.get(i).style().startsWith("number"))
                            ? Cell.number(header.get(i))
                            : Cell.words(header.get(i)))
                        .fields())
            .toList();
    add(
        "table",
        new Fields()
            .with("head", head)
            .with("short", rows.size() <= MOST_ROWS_UNBROKEN)
            .with(
                "rows",
                rows.stream()
                    .map(row -> new Fields().with("cells", row.stream().map(Cell::fields).toList()))
                    .toList()));
  }

  void charts(Stream<Fields> charts) {
    add(
        "charts",
        new Fields()
            .with("each", charts.map(chart -> new Fields().with("chartJson", chart)).toList()));
  }

  void add(String kind, Object block) {
    blocks.add(new Fields().with(kind, block));
  }

  Fields fields(int number) {
    return new Fields().with("number", number).with("title", title).with("blocks", blocks);
  }
}
