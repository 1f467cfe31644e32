package id.kokoh.adapters.yaml;

import id.kokoh.adapters.files.Spelling;
import id.kokoh.model.Modifiers;
import id.kokoh.model.ShellStiffness;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;

/**
 * Reads what members, walls and slabs state of their own stiffness and weight. An entry's values
 * come before its section's.
 */
record ModifierReader(Value entry, Value section) {

  static ModifierReader of(Value entry, Value sections) {
    Map<String, Value> byName = sections.entries();
    Value name = entry.get("section");
    return new ModifierReader(
        entry,
        name.isText()
            ? Spelling.match(name.text(), byName.keySet()).map(byName::get).orElse(entry)
            : entry);
  }

  Modifiers ofMember() {
    Stream.of(entry, section)
        .map(each -> each.get("stiffness"))
        .filter(value -> !value.isText())
        .forEach(value -> value.keys(Keys.MEMBER_STIFFNESS));
    double weight = own("weight").number(Quantity.MODIFIER, 1);
    return new Modifiers(
        factor("i2", true),
        factor("i3", true),
        part("j").orElse(1),
        factor("area", false).orElse(1),
        part("shear2").orElse(1),
        part("shear3").orElse(1),
        weight,
        own("mass").number(Quantity.MODIFIER, weight),
        own("rigid-zone").optional(Quantity.SHARE));
  }

  /** A single number acts in a wall's plane too, and not in a slab's. */
  ShellStiffness ofShell(boolean wall) {
    Stream.of(entry, section)
        .map(each -> each.get("stiffness"))
        .filter(value -> !value.isText())
        .forEach(value -> value.keys(Keys.SHELL_STIFFNESS));
    return new ShellStiffness(factor("plane", wall), factor("bending", true));
  }

  private Value own(String key) {
    return entry.get(key).present() ? entry.get(key) : section.get(key);
  }

  /** A factor that may be nothing. */
  private OptionalDouble part(String key) {
    return Stream.of(entry, section)
        .flatMapToDouble(
            each -> each.get("stiffness").get(key).optional(Quantity.MODIFIER).stream())
        .findFirst();
  }

  private OptionalDouble factor(String key, boolean bySingleNumber) {
    return Stream.of(entry, section)
        .map(each -> each.get("stiffness"))
        .flatMapToDouble(
            value ->
                value.isText() && bySingleNumber
                    ? value.optional(Quantity.STIFFNESS_FACTOR).stream()
                    : value.get(key).optional(Quantity.PART_STIFFNESS).stream())
        .findFirst();
  }
}
