package id.kokoh.sni1726;

import id.kokoh.analysis.Floor;
import id.kokoh.model.Direction;

/** The lateral strength of storeys, which only the members' design can give. */
public interface StoreyStrength {
  /** Of the storey under a floor, kN. */
  double of(Floor floor, Direction direction);
}
