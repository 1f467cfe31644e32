package id.kokoh.adapters.files;

import com.google.common.base.Splitter;
import id.kokoh.model.Levels;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

/** Storeys as files name them. */
public final class StoreyNames {
  private StoreyNames() {}

  /**
   * The levels of a name, or of a range such as {@code L1..L7}. Throws IllegalArgumentException.
   */
  public static IntStream levels(String text, Levels levels) {
    List<String> names = IntStream.rangeClosed(0, levels.top()).mapToObj(levels::name).toList();
    IntSummaryStatistics ends =
        Splitter.on("..")
            .trimResults()
            .limit(2)
            .splitToStream(text)
            .mapToInt(
                name ->
                    names.indexOf(
                        Spelling.match(name, names)
                            .orElseThrow(
                                () ->
                                    new IllegalArgumentException(
                                        "unknown storey '"
                                            + name
                                            + "'"
                                            + Spelling.hint(name, names)))))
            .summaryStatistics();
    return IntStream.rangeClosed(ends.getMin(), ends.getMax());
  }
}
