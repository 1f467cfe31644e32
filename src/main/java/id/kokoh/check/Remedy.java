package id.kokoh.check;

import id.kokoh.model.Direction;

/** What would mend a check that fails. */
public enum Remedy {
  TOP_AT_SUPPORT("more top bars at the supports"),
  BOTTOM_AT_SUPPORT("more bottom bars at the supports"),
  TOP_AT_MIDSPAN("more top bars at midspan"),
  BOTTOM_AT_MIDSPAN("more bottom bars at midspan"),
  SIDE_BARS("more bars on the sides"),
  STIRRUPS_AT_SUPPORT("closer, thicker or more stirrup legs at the supports"),
  STIRRUPS_AT_MIDSPAN("closer, thicker or more stirrup legs at midspan"),
  COLUMN_BARS("more longitudinal bars in the column"),
  END_HOOPS("closer, thicker or more hoop legs at the column's ends"),
  MIDDLE_HOOPS("closer, thicker or more hoop legs in the column's middle"),
  JOINT_HOOPS("closer, thicker or more hoop legs in the joint"),
  VERTICAL_BARS("more vertical bars in the wall"),
  HORIZONTAL_BARS("more horizontal bars in the wall"),
  BOUNDARY("a longer or better confined boundary"),
  DIAGONAL_BARS("more diagonal bars, or a longer or larger beam"),
  THICKER_SLAB("a thicker slab"),
  TOP_IN_X("more top bars in x, or along it"),
  TOP_IN_Y("more top bars in y, or across it"),
  BOTTOM_IN_X("more bottom bars in x, or along it"),
  BOTTOM_IN_Y("more bottom bars in y, or across it"),
  LARGER_FOOTING("a larger or deeper footing, or more piles"),
  TIE_BEAMS("tie beams in both directions, strong enough"),
  SMALLER_BARS("smaller bars, or more room for them"),
  LARGER_SECTION("a larger section"),
  LARGER_COLUMN("a larger column, or less steel in the beams"),
  MATERIALS("materials or cover within the standard's limits"),
  STIFFER_FRAME("a stiffer frame: deeper beams or larger columns"),
  LAYOUT("another layout or structural system"),
  NONE("");

  private final String advice;

  Remedy(String advice) {
    this.advice = advice;
  }

  public String advice() {
    return advice;
  }

  /** More of one layer of a slab. */
  public static Remedy ofLayer(boolean upper, Direction direction) {
    return direction == Direction.X
        ? (upper ? TOP_IN_X : BOTTOM_IN_X)
        : (upper ? TOP_IN_Y : BOTTOM_IN_Y);
  }
}
