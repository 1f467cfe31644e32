package id.kokoh.check;

import com.google.common.collect.ImmutableList;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the reader must be told besides the checks. */
public final class Remarks {
  private final Set<String> warnings = new LinkedHashSet<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /** Something that may make the results unsafe, and that the engineer should look into. */
  public void warn(String text) {
    warnings.add(text);
  }

  /** An assumption or a default that was used. */
  public void note(String text) {
    notes.add(text);
  }

  public ImmutableList<String> warnings() {
    return ImmutableList.copyOf(warnings);
  }

  public ImmutableList<String> notes() {
    return ImmutableList.copyOf(notes);
  }
}
