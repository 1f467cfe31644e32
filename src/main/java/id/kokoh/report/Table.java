package id.kokoh.report;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** A table whose rows are made as they are written. A cell is text or a number; NaN is blank. */
public record Table(
    String name, ImmutableList<String> columns, Supplier<Stream<List<Object>>> rows) {
  public Table(String name, String columns, Supplier<Stream<List<Object>>> rows) {
    this(name, ImmutableList.copyOf(Splitter.on(',').split(columns)), rows);
  }

  /** Of records that all have the same fields. */
  public static Table of(String name, List<Fields> records) {
    return new Table(
        name,
        ImmutableList.copyOf(records.get(0).asMap().keySet()),
        () -> records.stream().map(fields -> List.copyOf(fields.asMap().values())));
  }

  static List<Object> row(Object... cells) {
    return Arrays.asList(cells);
  }
}
