package id.kokoh.check;

import id.kokoh.model.Phrase;

/** Where in a member a requirement applies, and what would mend it there. */
public record Place(Phrase where, Remedy remedy) {
  public static Place of(String where, Remedy remedy) {
    return new Place(Phrase.of(where), remedy);
  }

  public Place mendedBy(Remedy other) {
    return new Place(where, other);
  }
}
