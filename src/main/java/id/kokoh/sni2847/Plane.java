package id.kokoh.sni2847;

import com.google.common.collect.ImmutableList;
import id.kokoh.analysis.Element;
import id.kokoh.analysis.Forces;
import id.kokoh.check.Place;
import id.kokoh.model.Phrase;
import id.kokoh.model.Release;
import id.kokoh.model.Shape;
import id.kokoh.model.Ties;
import id.kokoh.model.Xyz;

/**
 * A plane in which a column bends: along its depth h (M3 and V2), or along its width b (M2 and V3).
 */
enum Plane {
  H,
  B;

  static final ImmutableList<Plane> BOTH = ImmutableList.of(H, B);

  Plane other() {
    return this == H ? B : H;
  }

  Xyz direction(Element column) {
    return this == H ? column.axes().two() : column.axes().three();
  }

  /** The section's size in this plane. */
  double size(Shape shape) {
    return this == H ? shape.depth() : shape.width();
  }

  double inertia(Shape shape) {
    return this == H ? shape.properties().yy() : shape.properties().xx();
  }

  /** The angle of its moment, in one of the two senses. */
  double angle() {
    return this == H ? 0 : Math.PI / 2;
  }

  double moment(Forces forces) {
    return this == H ? forces.m3() : forces.m2();
  }

  double shear(Forces forces) {
    return this == H ? forces.v2() : forces.v3();
  }

  boolean isReleased(Release release) {
    return this == H ? release.m3() : release.m2();
  }

  /** The legs that run along this plane, and so resist its shear; a round hoop has two. */
  int legs(Ties ties, Shape shape) {
    return shape instanceof Shape.Circle ? 2 : this == H ? ties.legsAlongH() : ties.legsAlongB();
  }

  Phrase label() {
    return Phrase.of(this == H ? "along h" : "along b");
  }

  Place legsAt(Place zone) {
    return new Place(Phrase.of("{}, legs {}", zone.where(), label()), zone.remedy());
  }
}
