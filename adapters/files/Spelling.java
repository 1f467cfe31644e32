package id.kokoh.adapters.files;

import com.google.common.base.Ascii;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Helps with names that were mistyped. */
public final class Spelling {
  private static final int MOST_LISTED = 12;

  private Spelling() {}

  public static Optional<String> nearest(String word, Collection<String> known) {
    String typed = Ascii.toLowerCase(Ascii.truncate(word, 60, ""));
    return known.stream()
        .min(
            Comparator.comparingInt(
                name ->
                    LevenshteinDistance.getDefaultInstance()
                        .apply(typed, Ascii.toLowerCase(name))));
  }

  /** As in "; did you mean 'height'?", with the choices when they are few. */
  public static String hint(String word, Collection<String> known) {
    return nearest(word, known)
        .map(
            name ->
                "; did you mean '"
                    + name
                    + "'?"
                    + (known.size() > 1 && known.size() <= MOST_LISTED
                        ? " Known: " + String.join(", ", known)
                        : ""))
        .orElse("; none is defined");
  }

  /** The name as written, or else the only one that differs from it in letter case alone. */
  public static Optional<String> match(String word, Collection<String> known) {
    if (known.contains(word)) {
      return Optional.of(word);
    }
    List<String> alike = known.stream().filter(word::equalsIgnoreCase).toList();
    return alike.size() == 1 ? Optional.of(alike.get(0)) : Optional.empty();
  }
}
