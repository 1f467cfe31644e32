package id.kokoh.sni2847;

import id.kokoh.check.Provision;

/** The provisions under which one kind of slab or rib is reported. */
public record SectionRules(
    Provision flexure,
    Provision shear,
    Provision minSteel,
    Provision maxSteel,
    Provision spacing,
    Provision cover,
    Provision materials) {}
