package id.kokoh.model;

import com.google.common.collect.ImmutableList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;

/**
 * A sentence or a formula with values to put in, one for each {@code {}}. Keeping the two apart
 * lets like findings be grouped, and the words be translated.
 */
public record Phrase(String template, ImmutableList<Object> values) {
  public static final Phrase NONE = of("");
  private static final String GAP = "{}";

  /** A value is a name, a number or another phrase. */
  public static Phrase of(String template, Object... values) {
    return new Phrase(template, ImmutableList.copyOf(values));
  }

  /** One under another. */
  public static Phrase lines(Phrase... parts) {
    List<Phrase> said = new ArrayList<>(parts.length);
    for (Phrase part : parts) {
      if (!part.isEmpty()) {
        said.add(part);
      }
    }
    return joined("\n", said);
  }

  /** One after another. */
  public static Phrase list(List<Phrase> parts) {
    return joined(", ", parts);
  }

  private static Phrase joined(String between, List<Phrase> parts) {
    return of(String.join(between, Collections.nCopies(parts.size(), "{}")), parts.toArray());
  }

  public boolean isEmpty() {
    return template.isEmpty();
  }

  /** With each template passed through a translation, and each number through a format. */
  public String text(UnaryOperator<String> translation, DoubleFunction<String> format) {
    if (values.isEmpty()) {
      return translation.apply(template);
    }
    StringBuilder text = new StringBuilder(128);
    append(text, translation, format);
    return text.toString();
  }

  private void append(
      StringBuilder text, UnaryOperator<String> translation, DoubleFunction<String> format) {
    String words = translation.apply(template);
    int from = 0;
    for (int i = 0, gap = words.indexOf(GAP);
        gap >= 0 && i < values.size();
        i++, gap = words.indexOf(GAP, from)) {
      text.append(words, from, gap);
      from = gap + GAP.length();
      Object value = values.get(i);
      if (value instanceof Phrase inner) {
        inner.append(text, translation, format);
      } else {
        text.append(value instanceof Double number ? format.apply(number) : value);
      }
    }
    text.append(words, from, words.length());
  }

  @Override
  public String toString() {
    return values.isEmpty() ? template : text(same -> same, Numbers::readable);
  }
}
