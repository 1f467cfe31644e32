package id.kokoh.sni1726;

import com.google.common.collect.ImmutableList;
import com.google.common.collect.ImmutableMap;
import com.google.common.collect.Maps;
import id.kokoh.analysis.Forces;
import id.kokoh.model.ByDirection;
import id.kokoh.model.Combination;
import id.kokoh.model.Direction;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;

/** The forces of every case at one section. */
public final class AtSection {
  private final ImmutableList<String> names;
  private final Forces[] statics;
  private final ByDirection<Forces> earthquake;
  private final ByDirection<Forces> torsion;
  private final boolean signed;

  /** A combination's factors, looked up once for the many sections that take it. */
  public static final class Factors {
    private final double[] statics;
    private final double inX;
    private final double inY;

    Factors(Combination combination, List<String> names) {
      statics = new double[names.size()];
      for (int i = 0; i < statics.length; i++) {
        statics[i] = combination.factor(names.get(i));
      }
      inX = combination.factor(Combination.earthquake(Direction.X));
      inY = combination.factor(Combination.earthquake(Direction.Y));
    }
  }

  /** It keeps the array, which is in the order of the names. */
  AtSection(
      ImmutableList<String> names,
      Forces[] statics,
      ByDirection<Forces> earthquake,
      ByDirection<Forces> torsion,
      boolean signed) {
    this.names = names;
    this.statics = statics;
    this.earthquake = earthquake;
    this.torsion = torsion;
    this.signed = signed;
  }

  /** The gravity cases and the user's. */
  public ImmutableMap<String, Forces> cases() {
    return Maps.toMap(names, this::in);
  }

  /** The forces in one of those cases. */
  public Forces in(String loadCase) {
    return statics[names.indexOf(loadCase)];
  }

  public ByDirection<Forces> earthquake() {
    return earthquake;
  }

  public ByDirection<Forces> torsion() {
    return torsion;
  }

  /** Whether the earthquake's forces have signs, as those of the lateral force method do. */
  public boolean signed() {
    return signed;
  }

  /** With other forces in some of the cases. */
  public AtSection changed(Set<String> cases, BiFunction<String, Forces, Forces> change) {
    Forces[] changed = statics.clone();
    for (int i = 0; i < changed.length; i++) {
      if (cases.contains(names.get(i))) {
        changed[i] = change.apply(names.get(i), changed[i]);
      }
    }
    return new AtSection(names, changed, earthquake, torsion, signed);
  }

  /** What the combination gives without its earthquake. */
  public Forces gravity(Combination combination) {
    return gravity(new Factors(combination, names));
  }

  public Forces gravity(Factors factors) {
    return Forces.sum(statics, factors.statics);
  }

  public DesignForces.Range under(Combination combination) {
    return under(new Factors(combination, names));
  }

  /** 7.8.4.2: the mass is moved in one direction at a time, whichever is worse. */
  public DesignForces.Range under(Factors factors) {
    Forces centre = gravity(factors);
    double inX = factors.inX;
    double inY = factors.inY;
    if (inX == 0 && inY == 0) {
      return new DesignForces.Range(centre, Forces.NONE);
    }
    Forces spread = Forces.max(Math.abs(inX), torsion.x(), Math.abs(inY), torsion.y());
    return signed
        ? new DesignForces.Range(centre.plus(inX, earthquake.x(), inY, earthquake.y()), spread)
        : new DesignForces.Range(
            centre, spread.plus(Math.abs(inX), earthquake.x(), Math.abs(inY), earthquake.y()));
  }
}
