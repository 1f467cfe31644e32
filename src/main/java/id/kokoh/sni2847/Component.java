package id.kokoh.sni2847;

import id.kokoh.check.Checklist;
import id.kokoh.model.ListItem;
import id.kokoh.model.Phrase;
import id.kokoh.model.SlabBars;
import java.util.Map;

/** A slab's panel, a stair or a footing, whose forces are known and whose bars can be changed. */
public interface Component {
  /** Which bars it has. */
  enum Form {
    SLAB,
    JOISTS,
    STAIR,
    PAD,
    STRIP;

    public boolean isFooting() {
      return this == PAD || this == STRIP;
    }

    /** Whether its bars run along and across it, and not in x and y. */
    public boolean isLong() {
      return this == STAIR || this == STRIP;
    }
  }

  Form form();

  ListItem item();

  /** Those of the model. */
  SlabBars bars();

  Checklist check(SlabBars bars);

  /** Its size and how it is taken to act. */
  Phrase description();

  /** Its row in the table of its kind, by column; empty if it has none. */
  default Map<String, Object> figures() {
    return Map.of();
  }
}
