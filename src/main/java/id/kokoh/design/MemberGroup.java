package id.kokoh.design;

import id.kokoh.analysis.Element;
import id.kokoh.model.MemberKind;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.Section;
import id.kokoh.sni2847.ReinforcedFrame;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The members of one section and kind in one storey, which get the same bars. */
record MemberGroup(
    ReinforcedFrame model, Section bare, MemberKind kind, int level, List<Element> elements) {
  void reinforce(Reinforcement bars) {
    use(bare.with(bare.cover().orElse(Ladders.COVER), bars));
  }

  void use(Section section) {
    elements.forEach(element -> model.reinforce(element, section));
  }

  Section current() {
    return model.section(elements.get(0));
  }

  /** kg, with the bars that it has now. */
  double steel() {
    return elements.stream().mapToDouble(element -> Quantities.of(model, element).steel()).sum();
  }

  /** The first test that finds something. It moves to the front, since it is likely to again. */
  static <T> Optional<T> first(List<Supplier<Optional<T>>> tests) {
    for (int i = 0; i < tests.size(); i++) {
      Optional<T> found = tests.get(i).get();
      if (found.isPresent()) {
        Collections.rotate(tests.subList(0, i + 1), 1);
        return found;
      }
    }
    return Optional.empty();
  }
}
