package id.kokoh.model;

/** Risk categories, from the lowest. */
public enum RiskCategory {
  I,
  II,
  III,
  IV
}
