package id.kokoh.sni1726;

import com.google.common.primitives.ImmutableDoubleArray;
import id.kokoh.analysis.Floor;
import id.kokoh.analysis.FloorVector;
import id.kokoh.analysis.Structure;
import id.kokoh.model.Choice;
import id.kokoh.model.Direction;
import id.kokoh.model.Edition;
import id.kokoh.model.Xy;
import java.util.List;

/**
 * The torsion added to what the model has by itself, in one direction of loading.
 *
 * @param ax for each floor, the amplification that was applied
 * @param arms for each floor, how far its force is moved from the centre of mass, either way, m
 */
public record AccidentalTorsion(ImmutableDoubleArray ax, ImmutableDoubleArray arms) {
  static AccidentalTorsion of(
      List<Floor> floors,
      List<Xy> rigidityCentres,
      DesignBasis basis,
      Direction direction,
      List<Twist> twists,
      Irregularities found) {
    Direction across = direction.across();
    boolean amplified = found.isTorsional() && basis.categoryAtLeast(DesignCategory.C);
    // 7.8.4.2 (2019): not required without H1b in category B, or without H1a or H1b above it.
    boolean waived =
        basis.edition() == Edition.SNI_2019
            && basis.seismic().chooses(Choice.WAIVE_ACCIDENTAL_TORSION)
            && !amplified
            && !found.has(Irregularity.Kind.H1B);
    ImmutableDoubleArray ax =
        ImmutableDoubleArray.copyOf(
            twists.stream().mapToDouble(twist -> amplified ? twist.amplification() : 1));
    return new AccidentalTorsion(
        ax,
        ImmutableDoubleArray.copyOf(
            floors.stream()
                .mapToDouble(
                    floor -> {
                      int i = floor.level() - 1;
                      if (basis.is2002()) {
                        return added2002(
                            Math.abs(floor.centre().minus(rigidityCentres.get(i)).along(across)),
                            floor.extent(across));
                      }
                      return waived ? 0 : Twist.ACCIDENTAL * floor.extent(across) * ax.get(i);
                    })));
  }

  /**
   * 2002, 5.4.3: the design eccentricity less the real one, e. Of the clause's two values this is
   * the one further from e, so applied both ways it covers the other.
   */
  static double added2002(double e, double width) {
    return (Tables.exceeds(e, 0.3 * width) ? 1.33 * e + 0.1 * width : 1.5 * e + 0.05 * width) - e;
  }

  FloorVector torques(Structure structure, FloorVector forces, Direction direction) {
    return structure.floorLoads(
        Floor.TURN, floor -> forces.load(floor, direction.freedom()) * arms.get(floor.level() - 1));
  }
}
