package id.kokoh.model;

/** What resists the earthquake in one direction: a moment frame, or columns as cantilevers. */
public enum LateralSystem {
  SRPMK(FrameSystem.SRPMK, false),
  SRPMM(FrameSystem.SRPMM, false),
  SRPMB(FrameSystem.SRPMB, false),
  CANTILEVER_SRPMK(FrameSystem.SRPMK, true),
  CANTILEVER_SRPMM(FrameSystem.SRPMM, true),
  CANTILEVER_SRPMB(FrameSystem.SRPMB, true);

  private final FrameSystem detailing;
  private final boolean cantilever;

  LateralSystem(FrameSystem detailing, boolean cantilever) {
    this.detailing = detailing;
    this.cantilever = cantilever;
  }

  public FrameSystem detailing() {
    return detailing;
  }

  public boolean isMomentFrame() {
    return !cantilever;
  }

  public String label() {
    return (cantilever ? "cantilever-" : "") + detailing;
  }
}
