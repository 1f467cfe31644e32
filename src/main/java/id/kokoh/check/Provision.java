package id.kokoh.check;

import id.kokoh.model.Edition;

/** A rule of a standard. Results and the manual's tables both take their words from here. */
public interface Provision {
  /** What is said of a provision. A clause is empty in an edition that has no such rule. */
  record Entry(
      String id,
      String unit,
      String title,
      String clause2002,
      String clause2012,
      String clause2019,
      Coverage coverage,
      String remark) {}

  /** How much of a provision Kokoh applies. */
  enum Coverage {
    YES,
    PARTLY,
    NO
  }

  Entry entry();

  /** The standard, with its year, to which the clauses belong. */
  String standard(Edition edition);

  /** The id of its check, as in {@code storey.drift}; empty if it gives no check of its own. */
  default String id() {
    return entry().id();
  }

  default String clause(Edition edition) {
    return edition.pick(entry().clause2002(), entry().clause2012(), entry().clause2019());
  }

  /** As in "SNI 1726:2019 7.12.1". */
  default String citation(Edition edition) {
    String clause = clause(edition);
    return clause.startsWith("SNI ") || clause.equals("custom")
        ? clause
        : (standard(edition) + " " + clause).strip();
  }
}
