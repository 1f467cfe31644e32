package id.kokoh.page;

import com.google.common.collect.Iterables;
import id.kokoh.check.Check;
import id.kokoh.check.Status;
import id.kokoh.report.Cause;
import id.kokoh.report.Language;
import id.kokoh.sni2847.SlabProvision;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What fails and what was not checked, grouped by cause. */
record Findings(Part part) {
  private static final int MOST_NAMED = 240;

  /** By id and note: checks whose demand is a property of the design, which has a limit. */
  private static final Pattern CAPPED =
      Pattern.compile(
          ".*\\.(hoop-spacing|web-spacing|pressure|spring-pressure|.*settlement|torsion-spacing|crack-control|bar-support|drift|service-drift|stability|slenderness|.*deflection|rigid|period):.*|.*:(the"
              + " most steel|yield strength.*)");

  /** Checks whose capacity is what the design provides. */
  private static final Pattern PROVIDED =
      Pattern.compile(
          "(?!stair\\.geometry).*\\.(flexure|rib-flexure|rib-shear|rib-min-steel|topping|bearing|boundary|thickness|curtains|shear|torsion|interaction|axial|min-.*|confinement|hoops|strong-column|bar-size|anchorage|cover|moment-ratio|torsion-steel|continuous-steel|geometry|depth|lap|tie-size|bar-spacing|mass):.*|.*:(the"
              + " least steel|concrete strength|side bars)");

  private Language language() {
    return part.language;
  }

  /** As in "216 beams of B1". */
  String who(Cause cause) {
    Check worst = cause.worst();
    int count = cause.checks().size();
    if (count == 1) {
      return part.subject(worst).text();
    }
    if (worst.subject().section().isEmpty()) {
      return part.say("{} places", count);
    }
    List<String> sections =
        cause.checks().stream()
            .map(check -> check.subject().section())
            .distinct()
            .sorted()
            .toList();
    String named =
        String.join(", ", Iterables.limit(sections, 4)) + (sections.size() > 4 ? ", …" : "");
    String id = worst.provision().id();
    if (id.matches("(slab|joist|stair|footing).*") && worst.provision() != SlabProvision.PUNCHING) {
      return part.say("{} places of {}", count, named);
    }
    if (id.startsWith("wall")) {
      return part.say("{} walls of {}", count, named);
    }
    return id.startsWith("beam")
        ? part.say("{} beams of {}", count, named)
        : id.startsWith("joint")
            ? part.say("{} joints of {}", count, named)
            : part.say("{} columns of {}", count, named);
  }

  /** As in "150 mm, at most 132 mm (in the hinge zone)". */
  String what(Check check) {
    String note = language().say(check.note());
    if (Double.isNaN(check.demand()) || check.status() == Status.UNCHECKED) {
      return note;
    }
    String demand = language().quantity(check, check.demand());
    String capacity = language().quantity(check, check.capacity());
    String id = check.provision().id() + ":" + check.note().template();
    String figures =
        CAPPED.matcher(id).matches()
            ? part.say("{}, at most {}", demand, capacity)
            : PROVIDED.matcher(id).matches()
                ? part.say("{} needed, {} provided", demand, capacity)
                : part.say("{} against {}", demand, capacity);
    return note.isEmpty() ? figures : figures + " (" + note + ")";
  }

  Chapter chapter() {
    Chapter chapter = part.chapter(part.say("Findings"));
    chapter.heading(part.say("What fails"));
    if (part.causes(Status.FAIL).isEmpty()) {
      chapter.paragraph(part.say("No check fails."));
    } else {
      chapter.table(
          List.of(
              part.say("Members"),
              part.say("Requirement"),
              part.say("The worst"),
              part.say("Its figures"),
              part.say("Ratio"),
              part.say("What would mend it")),
          part.causes(Status.FAIL).stream().map(this::failure).toList());
    }
    chapter.heading(part.say("What was not checked"));
    if (part.causes(Status.UNCHECKED).isEmpty()) {
      chapter.paragraph(part.say("Every check of the structure could be made."));
    } else {
      chapter.table(
          List.of(
              part.say("Members"),
              part.say("Requirement"),
              part.say("For example"),
              part.say("Why")),
          part.causes(Status.UNCHECKED).stream()
              .map(
                  cause ->
                      List.of(
                          members(cause),
                          part.rule(cause.worst().provision()),
                          part.subject(cause.worst()),
                          Cell.words(what(cause.worst()))))
              .toList());
    }
    chapter.list(
        part.say("Warnings"), part.assessment.warnings().stream().map(language()::say).toList());
    return chapter;
  }

  private List<Cell> failure(Cause cause) {
    Check worst = cause.worst();
    return List.of(
        members(cause),
        part.rule(worst.provision()),
        part.subject(worst),
        Cell.words(what(worst)).over(language().combination(worst.combination()), ""),
        part.ratio(worst),
        Cell.words(language().say(worst.advice())));
  }

  private Cell members(Cause cause) {
    int count = cause.checks().size();
    Stream<Cell> named = cause.checks().stream().limit(MOST_NAMED).map(part::subject);
    Stream<Cell> rest =
        count > MOST_NAMED
            ? Stream.of(Cell.words(part.say("and {} more in results.xlsx", count - MOST_NAMED)))
            : Stream.empty();
    return Cell.words(who(cause))
        .unfolding(count == 1 ? List.of() : Stream.concat(named, rest).toList());
  }
}
