package id.kokoh.adapters.batch;

import static com.google.common.base.Preconditions.checkArgument;

import java.util.List;
import java.util.stream.IntStream;

/** The I-th of N parts of a batch, counted from 1. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  public Shard {
    checkArgument(index >= 1 && index <= count, "a shard is I/N, with I from 1 to N");
  }

  /** Throws IllegalArgumentException unless it is like 2/8. */
  public static Shard parse(String text) {
    checkArgument(text.matches("\\d{1,6}/\\d{1,6}"), "a shard is I/N, with I from 1 to N");
    return new Shard(
        Integer.parseInt(text.substring(0, text.indexOf('/'))),
        Integer.parseInt(text.substring(text.indexOf('/') + 1)));
  }

  /** Dealt in turn, so that each gets its share of the large ones. */
  <T> List<T> of(List<T> all) {
    return IntStream.range(0, all.size())
        .filter(i -> i % count == index - 1)
        .mapToObj(all::get)
        .toList();
  }
}
