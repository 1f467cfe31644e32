package id.kokoh.model;

import java.util.concurrent.CancellationException;

/** Lets a time limit stop a long computation. */
public final class Interruption {
  private Interruption() {}

  /** Throws CancellationException if this thread has been interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }
}
