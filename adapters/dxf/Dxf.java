package id.kokoh.adapters.dxf;

import static java.util.stream.Collectors.joining;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import id.kokoh.drawing.Detail;
import id.kokoh.drawing.Drawing;
import id.kokoh.model.Numbers;
import id.kokoh.model.Xy;
import java.util.List;
import java.util.Locale;

/** Writes details as ASCII DXF of release 12, which every CAD program reads: full size, in mm. */
public final class Dxf {
  private static final double TITLE = 120;
  private static final double GAP = 800;

  private final StringBuilder text = new StringBuilder();

  private Dxf() {}

  /** Each detail takes a row, under its name and notes. */
  public static String of(List<Detail> details) {
    Dxf dxf = new Dxf();
    dxf.tables();
    dxf.pair(0, "SECTION").pair(2, "ENTITIES");
    double top = 0;
    for (Detail detail : details) {
      dxf.label(new Drawing.Label(new Xy(0, top), detail.name(), false), TITLE, new Xy(0, 0));
      for (String note : detail.notes()) {
        top -= 1.3 * TITLE;
        dxf.label(new Drawing.Label(new Xy(0, top), note, false), 0.6 * TITLE, new Xy(0, 0));
      }
      top = dxf.row(detail.drawings(), top - 2 * TITLE) - GAP;
    }
    return dxf.pair(0, "ENDSEC").pair(0, "EOF").text.toString();
  }

  private void tables() {
    pair(0, "SECTION").pair(2, "HEADER").pair(9, "$ACADVER").pair(1, "AC1009").pair(0, "ENDSEC");
    pair(0, "SECTION").pair(2, "TABLES").pair(0, "TABLE").pair(2, "LTYPE").pair(70, "1");
    pair(0, "LTYPE")
        .pair(2, "CONTINUOUS")
        .pair(70, "0")
        .pair(3, "Solid line")
        .pair(72, "65")
        .pair(73, "0")
        .pair(40, "0");
    pair(0, "ENDTAB")
        .pair(0, "TABLE")
        .pair(2, "LAYER")
        .pair(70, String.valueOf(Drawing.Layer.values().length));
    for (Drawing.Layer layer : Drawing.Layer.values()) {
      String colour =
          switch (layer) {
            case BARS -> "1";
            case HOOPS -> "5";
            case CONCRETE, NOTES -> "7";
          };
      pair(0, "LAYER").pair(2, layer.name()).pair(70, "0").pair(62, colour).pair(6, "CONTINUOUS");
    }
    pair(0, "ENDTAB").pair(0, "ENDSEC");
  }

  /** Returns the row's lowest level. */
  private double row(List<Drawing> drawings, double top) {
    double left = 0;
    double bottom = top;
    for (Drawing drawing : drawings) {
      Xy shift = new Xy(left - drawing.lowerLeft().x(), top - drawing.upperRight().y());
      label(
          new Drawing.Label(new Xy(left, top), drawing.title(), false),
          drawing.textHeight(),
          new Xy(0, 0));
      drawing.marks().forEach(mark -> mark(mark, drawing.textHeight(), shift));
      left = drawing.upperRight().plus(shift).x() + GAP / 2;
      bottom = Math.min(bottom, drawing.lowerLeft().plus(shift).y());
    }
    return bottom;
  }

  private void mark(Drawing.Mark mark, double textHeight, Xy shift) {
    if (mark instanceof Drawing.Lines lines) {
      String layer = lines.layer().name();
      pair(0, "POLYLINE")
          .pair(8, layer)
          .pair(66, "1")
          .point(10, new Xy(0, 0))
          .pair(70, lines.closed() ? "1" : "0");
      lines
          .points()
          .forEach(point -> pair(0, "VERTEX").pair(8, layer).point(10, point.plus(shift)));
      pair(0, "SEQEND").pair(8, layer);
    } else if (mark instanceof Drawing.Ring ring) {
      pair(0, "CIRCLE")
          .pair(8, ring.layer().name())
          .point(10, ring.centre().plus(shift))
          .number(40, ring.radius());
    } else {
      label((Drawing.Label) mark, textHeight, shift);
    }
  }

  private void label(Drawing.Label label, double height, Xy shift) {
    Xy at = label.at().plus(shift);
    pair(0, "TEXT")
        .pair(8, Drawing.Layer.NOTES.name())
        .point(10, at)
        .number(40, height)
        .pair(1, escaped(label.text()));
    if (label.centred()) {
      pair(72, "1").point(11, at);
    }
  }

  /** A line break would start a new group, and %%, ^ and \ start a CAD program's own codes. */
  private static String escaped(String text) {
    return text.chars()
        .mapToObj(
            c ->
                Character.isISOControl(c)
                    ? " "
                    : c > '~' || "%^\\".indexOf(c) >= 0
                        ? String.format(Locale.ROOT, "\\U+%04X", c)
                        : Character.toString(c))
        .collect(joining());
  }

  @CanIgnoreReturnValue
  private Dxf point(int code, Xy point) {
    return number(code, point.x()).number(code + 10, point.y());
  }

  @CanIgnoreReturnValue
  private Dxf number(int code, double value) {
    return pair(code, Numbers.trimmed(value, 2));
  }

  @CanIgnoreReturnValue
  private Dxf pair(int code, String value) {
    text.append(code).append('\n').append(value).append('\n');
    return this;
  }
}
