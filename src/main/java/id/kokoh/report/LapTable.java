package id.kokoh.report;

import id.kokoh.sni2847.BarLengths;
import id.kokoh.study.Assessment;

/** The development and lap lengths of each size of main bar in each section, mm. */
final class LapTable {
  private LapTable() {}

  static Table of(Assessment assessment) {
    double fy = assessment.members().model().steel().main();
    return new Table(
        "laps",
        "section,diameter,ld,ldTop,lap,lapTop,ldh,ldhJoint,ldc",
        () ->
            assessment.structure().frame().sections().stream()
                .flatMap(
                    section ->
                        BarLengths.of(section, fy).stream()
                            .map(
                                bar ->
                                    Table.row(
                                        section.name(),
                                        bar.diameter(),
                                        bar.straight(),
                                        bar.straightTop(),
                                        bar.lap(),
                                        bar.lapTop(),
                                        bar.hook(),
                                        bar.jointHook(),
                                        bar.compression())))
                .distinct());
  }
}
