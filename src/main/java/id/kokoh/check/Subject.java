package id.kokoh.check;

import id.kokoh.model.Direction;

/** What a check is about. Parts that do not apply are empty. */
public record Subject(String member, String storey, String section) {
  public static final Subject BUILDING = new Subject("building", "", "");

  public static Subject of(Direction direction) {
    return new Subject(direction.label(), "", "");
  }

  public static Subject storey(String storey) {
    return new Subject(storey, storey, "");
  }

  public static Subject storey(String storey, Direction direction) {
    return new Subject(direction.label() + "@" + storey, storey, "");
  }
}
