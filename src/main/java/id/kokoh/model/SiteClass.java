package id.kokoh.model;

/** Site classes, from the hardest to the softest. */
public enum SiteClass {
  SA,
  SB,
  SC,
  SD,
  SE,
  SF
}
