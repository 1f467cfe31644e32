package id.kokoh.study;

import id.kokoh.analysis.Structure;
import id.kokoh.check.Check;
import id.kokoh.check.Provision;
import id.kokoh.check.Subject;
import id.kokoh.model.Edition;
import java.util.List;

/** Says of every member that its strength and detailing are not checked. */
enum UncheckedMembers implements Provision {
  DESIGN;

  static List<Check> of(Structure structure) {
    return structure.frame().elements().stream()
        .map(
            e ->
                Check.unchecked(
                    new Subject(e.name(), e.storey(), e.section().name()),
                    DESIGN,
                    "Kokoh does not apply SNI 2847 to members"))
        .toList();
  }

  @Override
  public Entry entry() {
    return new Entry(
        "member.design", "", "Strength and detailing of members", "", "", "", Coverage.NO, "");
  }

  @Override
  public String standard(Edition edition) {
    return edition.concreteStandard();
  }
}
