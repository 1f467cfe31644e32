package id.kokoh.model;

import com.google.common.base.Ascii;

/** The words by which files know the constants of an enum. */
public final class Keywords {
  private Keywords() {}

  /** {@code SHOP_HOUSE} is {@code shop-house}. */
  public static String of(Enum<?> constant) {
    return Ascii.toLowerCase(constant.name()).replace('_', '-');
  }
}
