package id.kokoh.adapters.csv;

import static com.google.common.base.Preconditions.checkArgument;

import com.google.common.base.Ascii;
import com.google.common.base.Splitter;
import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.ImmutableSet;
import id.kokoh.adapters.csv.Sheet.Column;
import id.kokoh.adapters.files.Spelling;
import id.kokoh.adapters.files.StoreyNames;
import id.kokoh.model.BarNotation;
import id.kokoh.model.Levels;
import id.kokoh.model.Problems;
import id.kokoh.model.Reinforcement;
import id.kokoh.model.ScheduleRow;
import id.kokoh.model.Ties;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a bar schedule: a row for each section on some storeys, or for one member. */
public final class Schedules {
  private static final Column SECTION = text("section", "section penampang tipe");
  private static final Column MEMBER = text("member", "member elemen batang");
  private static final Column STOREYS = text("storeys", "storeys storey lantai");
  private static final Column COVER =
      new Column("cover", "cover selimut", ImmutableMap.of("mm", 1.0, "cm", 10.0));
  private static final Column BARS = text("bars", "bars tulangan tulanganutama");
  private static final Column ALONG_B = text("along-b", "alongb sisib");
  private static final Column ALONG_H = text("along-h", "alongh sisih");
  private static final Column JOINT =
      text("joint-hoops", "jointhoops hoopsjoint sengkangjoin sengkangjoint");
  private static final Column SPIRAL = text("spiral", "spiral");
  private static final Column NOTE =
      text("note", "note notes remark remarks no keterangan catatan");
  private static final Zone SUPPORT = new Zone("support", "tumpuan", "end");
  private static final Zone MIDSPAN = new Zone("midspan", "lapangan", "middle");

  /**
   * The columns of one zone. Drawings use the same words for a beam's stirrups and a column's
   * hoops.
   */
  private record Zone(Column top, Column bottom, Column side, Column ties) {
    Zone(String name, String indonesian, String ofColumn) {
      this(
          part(name, indonesian, "top", "atas", ""),
          part(name, indonesian, "bottom", "bawah", ""),
          part(name, indonesian, "side", "samping", ""),
          part(
              name, indonesian, "stirrups", "sengkang", " " + ofColumn + "hoops hoops" + ofColumn));
    }

    private static Column part(
        String zone, String daerah, String part, String bagian, String more) {
      return text(
          zone + "-" + part,
          String.join(" ", zone + part, part + zone, daerah + bagian, bagian + daerah) + more);
    }

    Stream<Column> longitudinal() {
      return Stream.of(top, bottom, side);
    }
  }

  private final Sheet sheet;
  private final Sheet.Row row;

  private Schedules(Sheet sheet, Sheet.Row row) {
    this.sheet = sheet;
    this.row = row;
  }

  private static Column text(String name, String aliases) {
    return new Column(name, aliases, ImmutableMap.of());
  }

  /** Every row that is wrong is reported. */
  public static ImmutableList<ScheduleRow> read(
      Path file, Levels levels, Collection<String> sections) {
    Sheet sheet = Sheet.read(file, SECTION, MEMBER);
    sheet.allowOnly(
        Stream.of(
                Stream.of(
                    SECTION,
                    MEMBER,
                    STOREYS,
                    COVER,
                    BARS,
                    ALONG_B,
                    ALONG_H,
                    JOINT,
                    SPIRAL,
                    NOTE,
                    SUPPORT.ties,
                    MIDSPAN.ties),
                SUPPORT.longitudinal(),
                MIDSPAN.longitudinal())
            .flatMap(columns -> columns)
            .toList());
    Problems problems = new Problems();
    ImmutableList.Builder<ScheduleRow> rows = ImmutableList.builder();
    for (Sheet.Row row : sheet.rows()) {
      try {
        rows.add(new Schedules(sheet, row).read(levels, sections));
      } catch (IllegalArgumentException e) {
        problems.add(row.origin(), String.valueOf(e.getMessage()));
      }
    }
    problems.throwIfAny();
    if (sheet.rows().isEmpty()) {
      throw sheet.problem("the schedule has no rows");
    }
    return rows.build();
  }

  private ScheduleRow read(Levels levels, Collection<String> sections) {
    String section =
        cell(SECTION)
            .map(
                name ->
                    Spelling.match(name, sections)
                        .orElseThrow(
                            () ->
                                new IllegalArgumentException(
                                    "unknown section '"
                                        + name
                                        + "'"
                                        + Spelling.hint(name, sections))))
            .orElse("");
    IntStream storeys =
        cell(STOREYS)
            .map(
                list ->
                    Splitter.onPattern("[,;]")
                        .trimResults()
                        .splitToStream(list)
                        .flatMapToInt(range -> StoreyNames.levels(range, levels)))
            .orElse(IntStream.rangeClosed(0, levels.top()));
    boolean column = Stream.of(BARS, ALONG_B, ALONG_H).anyMatch(this::given);
    checkArgument(
        column
            ? Stream.concat(SUPPORT.longitudinal(), MIDSPAN.longitudinal()).noneMatch(this::given)
            : !given(JOINT) && !given(SPIRAL),
        "a row has a beam's bars or a column's, not both");
    return new ScheduleRow(
        section,
        cell(MEMBER).orElse(""),
        storeys.boxed().collect(ImmutableSet.toImmutableSet()),
        sheet.number(row, COVER, 10, 150),
        column ? column() : new Reinforcement.OfBeam(zone(SUPPORT), zone(MIDSPAN)),
        row.origin());
  }

  private Reinforcement.Zone zone(Zone zone) {
    return new Reinforcement.Zone(
        BarNotation.layers(need(zone.top)),
        BarNotation.layers(need(zone.bottom)),
        cell(zone.side).map(BarNotation::bars),
        cell(zone.ties).map(BarNotation::ties));
  }

  private Reinforcement column() {
    checkArgument(
        !given(BARS) || (!given(ALONG_B) && !given(ALONG_H)), "give bars, or along-b and along-h");
    Reinforcement.Layout layout =
        given(BARS)
            ? new Reinforcement.Spread(BarNotation.bars(need(BARS)))
            : new Reinforcement.ByFace(
                BarNotation.bars(need(ALONG_B)), BarNotation.bars(need(ALONG_H)));
    Optional<Ties> end = cell(SUPPORT.ties).map(BarNotation::ties);
    String spiral = Ascii.toLowerCase(cell(SPIRAL).orElse("no"));
    checkArgument(
        List.of("yes", "ya", "true", "no", "tidak", "false").contains(spiral),
        "spiral is yes or no, not '%s'",
        spiral);
    boolean noJointHoops =
        List.of("none", "tidak ada", "-").contains(Ascii.toLowerCase(sheet.text(row, JOINT)));
    return new Reinforcement.OfColumn(
        layout,
        end,
        cell(MIDSPAN.ties).map(BarNotation::ties),
        noJointHoops ? Optional.empty() : cell(JOINT).map(BarNotation::ties).or(() -> end),
        List.of("yes", "ya", "true").contains(spiral));
  }

  private Optional<String> cell(Column column) {
    return Optional.of(sheet.text(row, column))
        .filter(text -> !text.isEmpty() && !text.equals("-"));
  }

  private boolean given(Column column) {
    return cell(column).isPresent();
  }

  private String need(Column column) {
    return cell(column)
        .orElseThrow(() -> new IllegalArgumentException(column.name() + " is missing"));
  }
}
