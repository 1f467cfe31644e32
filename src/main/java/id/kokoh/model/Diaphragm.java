package id.kokoh.model;

/** How a floor ties its joints together in its own plane. */
public enum Diaphragm {
  RIGID,
  /** By the stiffness of its slabs and beams. */
  SEMI_RIGID,
  /** By its beams alone, and any slabs that are shells. */
  NONE
}
