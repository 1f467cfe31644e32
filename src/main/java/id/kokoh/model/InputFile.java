package id.kokoh.model;

import java.nio.file.Path;

/**
 * A file that a building was read from, under the name by which it was given, with its hash as
 * {@code sha256sum} gives it.
 */
public record InputFile(String name, Path path, String sha256) {}
