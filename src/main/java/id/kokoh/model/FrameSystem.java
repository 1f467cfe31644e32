package id.kokoh.model;

/** The moment frames: special, intermediate and ordinary. */
public enum FrameSystem {
  SRPMK,
  SRPMM,
  SRPMB
}
