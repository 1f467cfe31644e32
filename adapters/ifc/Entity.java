package id.kokoh.adapters.ifc;

import static com.google.common.base.Preconditions.checkArgument;

import id.kokoh.model.Xyz;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * One instance of a STEP file. An attribute is a number, a text, a reference, a list of these, or
 * absent.
 */
record Entity(long id, String type, List<Object> attributes, int line, StepFile file) {

  /** As in {@code #12}. */
  record Reference(long id) {}

  /** Three indexes of a curve's points, counted from 1, that make an arc and no two lines. */
  record Arc(Object indexes) {}

  /** What {@code $} and {@code *} stand for. */
  enum Absent {
    VALUE
  }

  boolean is(String... types) {
    return Arrays.asList(types).contains(type);
  }

  Object get(int index) {
    return index < attributes.size() ? attributes.get(index) : Absent.VALUE;
  }

  /** A text or an enumeration's word; empty for anything else. */
  String text(int index) {
    return get(index) instanceof String text ? text : "";
  }

  OptionalDouble optional(int index) {
    return get(index) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
  }

  /** Like {@link #need}, it throws IllegalArgumentException if there is none. */
  double number(int index) {
    return optional(index)
        .orElseThrow(() -> new IllegalArgumentException(type + " lacks a number"));
  }

  Optional<Entity> ref(int index) {
    return get(index) instanceof Reference reference
        ? Optional.of(file.find(reference.id, this))
        : Optional.empty();
  }

  Entity need(int index) {
    return ref(index).orElseThrow(() -> new IllegalArgumentException(type + " lacks a reference"));
  }

  List<?> list(int index) {
    return get(index) instanceof List<?> items ? items : List.of();
  }

  List<Entity> refs(int index) {
    return list(index).stream()
        .filter(Reference.class::isInstance)
        .map(item -> file.find(((Reference) item).id, this))
        .toList();
  }

  /** Coordinates or direction ratios; a missing third is 0. */
  static Xyz coordinates(Object numbers) {
    checkArgument(
        numbers instanceof List<?> list
            && list.size() >= 2
            && list.stream().allMatch(item -> item instanceof Double each && Math.abs(each) < 1e12),
        "a point lacks its coordinates");
    List<?> list = (List<?>) numbers;
    return new Xyz(
        (Double) list.get(0), (Double) list.get(1), list.size() > 2 ? (Double) list.get(2) : 0);
  }

  Xyz vector() {
    return coordinates(get(0));
  }
}
