package id.kokoh.model;

import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A sentence or a formula with values to put in, one for each {@code {}}. Keeping the two apart
 * lets like findings be grouped, and the words be translated.
 */
public record Phrase(String template, ImmutableList<Object> values) {
  public static final Phrase NONE = of("");
  private static final Splitter GAPS = Splitter.on("{}");

  /** A value is a name, a number or another phrase. */
  public static Phrase of(String template, Object... values) {
    return new Phrase(template, ImmutableList.copyOf(values));
  }

  /** One under another. */
  public static Phrase lines(Phrase... parts) {
    List<Phrase> said = Arrays.stream(parts).filter(part -> !part.isEmpty()).toList();
    return of(String.join("\n", Collections.nCopies(said.size(), "{}")), said.toArray());
  }

  public boolean isEmpty() {
    return template.isEmpty();
  }

  /** With each template passed through a translation, and each number through a format. */
  public String text(UnaryOperator<String> translation, DoubleFunction<String> format) {
    StringBuilder text = new StringBuilder();
    Iterator<Object> rest = values.iterator();
    for (String part : GAPS.split(translation.apply(template))) {
      text.append(part);
      if (rest.hasNext()) {
        Object value = rest.next();
        text.append(
            value instanceof Phrase inner
                ? inner.text(translation, format)
                : value instanceof Double number ? format.apply(number) : value);
      }
    }
    return text.toString();
  }

  @Override
  public String toString() {
    return values.isEmpty() ? template : text(same -> same, Numbers::readable);
  }
}
