package id.kokoh.model;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What resists the earthquake in one direction: a moment frame, walls, both, or cantilevers. */
public enum LateralSystem {
  SRPMK("SRPMK", FrameSystem.SRPMK, Walls.NONE),
  SRPMM("SRPMM", FrameSystem.SRPMM, Walls.NONE),
  SRPMB("SRPMB", FrameSystem.SRPMB, Walls.NONE),
  CANTILEVER_SRPMK("cantilever-SRPMK", FrameSystem.SRPMK, Walls.NONE),
  CANTILEVER_SRPMM("cantilever-SRPMM", FrameSystem.SRPMM, Walls.NONE),
  CANTILEVER_SRPMB("cantilever-SRPMB", FrameSystem.SRPMB, Walls.NONE),
  BEARING_SPECIAL("bearing-special-walls", null, Walls.SPECIAL),
  BEARING_ORDINARY("bearing-ordinary-walls", null, Walls.ORDINARY),
  BUILDING_FRAME_SPECIAL("building-frame-special-walls", null, Walls.SPECIAL),
  BUILDING_FRAME_ORDINARY("building-frame-ordinary-walls", null, Walls.ORDINARY),
  DUAL_SRPMK_SPECIAL("dual-SRPMK-special-walls", FrameSystem.SRPMK, Walls.SPECIAL),
  DUAL_SRPMK_ORDINARY("dual-SRPMK-ordinary-walls", FrameSystem.SRPMK, Walls.ORDINARY),
  DUAL_SRPMM_SPECIAL("dual-SRPMM-special-walls", FrameSystem.SRPMM, Walls.SPECIAL),
  DUAL_SRPMM_ORDINARY("dual-SRPMM-ordinary-walls", FrameSystem.SRPMM, Walls.ORDINARY),
  INTERACTIVE("interactive-SRPMB-ordinary-walls", FrameSystem.SRPMB, Walls.ORDINARY);

  /** The structural walls of a system. */
  public enum Walls {
    NONE,
    ORDINARY,
    SPECIAL
  }

  private final String label;
  private final @Nullable FrameSystem frame;
  private final Walls walls;

  LateralSystem(String label, @Nullable FrameSystem frame, Walls walls) {
    this.label = label;
    this.frame = frame;
    this.walls = walls;
  }

  /** How its beams and columns are detailed; absent where walls alone resist the earthquake. */
  public Optional<FrameSystem> frame() {
    return Optional.ofNullable(frame);
  }

  public Walls walls() {
    return walls;
  }

  public boolean hasWalls() {
    return walls != Walls.NONE;
  }

  public boolean isCantilever() {
    return label.startsWith("cantilever");
  }

  /** Moment frames, and nothing else. */
  public boolean isMomentFrame() {
    return !isCantilever() && !hasWalls();
  }

  public boolean isDual() {
    return hasWalls() && frame != null;
  }

  public String label() {
    return label;
  }
}
