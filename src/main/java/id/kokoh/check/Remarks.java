package id.kokoh.check;

import com.google.common.collect.ImmutableList;
import id.kokoh.model.Phrase;
import java.util.LinkedHashSet;
import java.util.Set;

/** What the reader must be told besides the checks. */
public final class Remarks {
  private final Set<Phrase> warnings = new LinkedHashSet<>();
  private final Set<Phrase> notes = new LinkedHashSet<>();

  /** Something that may make the results unsafe, and that the engineer should look into. */
  public void warn(Phrase text) {
    warnings.add(text);
  }

  /** An assumption or a default that was used. */
  public void note(Phrase text) {
    notes.add(text);
  }

  public ImmutableList<Phrase> warnings() {
    return ImmutableList.copyOf(warnings);
  }

  public ImmutableList<Phrase> notes() {
    return ImmutableList.copyOf(notes);
  }
}
