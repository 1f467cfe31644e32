package id.kokoh.analysis;

import com.google.common.primitives.ImmutableIntArray;

/**
 * One shell of a slab, with three or four joints, anticlockwise.
 *
 * @param offset where its forces begin among those of all shells
 * @param area the part of its plate's area that it stands for, m²
 */
public record Facet(int index, int offset, Plate plate, ImmutableIntArray joints, double area) {
  public boolean bends() {
    return plate.slab().isShell();
  }
}
