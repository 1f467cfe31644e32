package id.kokoh.adapters.files;

/** Kokoh's own version. */
public final class Version {
  public static final String NUMBER =
      TextFiles.resource(Version.class, "/id/kokoh/version.txt").strip();

  private Version() {}
}
