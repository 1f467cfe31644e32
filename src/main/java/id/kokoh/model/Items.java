package id.kokoh.model;

import java.util.List;

/** What lists lack in Java 17. */
public final class Items {
  private Items() {}

  /** Unlike Guava's, this is known to the null checker never to give null. */
  public static <T> T last(List<T> items) {
    return items.get(items.size() - 1);
  }
}
