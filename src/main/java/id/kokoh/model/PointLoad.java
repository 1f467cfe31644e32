package id.kokoh.model;

/** A load in kN on a joint, a member or a slab. */
public record PointLoad(Xyz at, Loads loads, Origin origin) {}
