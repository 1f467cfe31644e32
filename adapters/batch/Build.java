package id.kokoh.adapters.batch;

import com.google.common.io.Resources;
import id.kokoh.adapters.files.Version;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.JarURLConnection;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;

/** Tells one build of Kokoh from another of the same version. */
final class Build {
  static final String IDENTITY = Version.NUMBER + " " + contents();

  private Build() {}

  /** The checksums of its files, where it runs from a jar. */
  private static long contents() {
    try {
      if (Resources.getResource(Build.class, "Build.class").openConnection()
          instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        try (JarFile jar = connection.getJarFile()) {
          return jar.stream()
              .filter(entry -> entry.getName().startsWith("id/kokoh/"))
              .mapToLong(JarEntry::getCrc)
              .sum();
        }
      }
      return 0;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
