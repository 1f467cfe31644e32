package id.kokoh.floor;

/** How one side of a rectangle is held. */
enum Edge {
  FREE(0),
  SIMPLE(1),
  CLAMPED(2);

  /** How many of the deflection and the slope it holds. */
  final int held;

  Edge(int held) {
    this.held = held;
  }
}
