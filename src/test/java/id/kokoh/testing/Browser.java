package id.kokoh.testing;

import com.google.common.base.Splitter;
import java.io.File;
import java.time.Duration;
import java.util.Map;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;

/** Headless Chromium, through the {@code chromedriver} on the PATH. */
public final class Browser {
  private Browser() {}

  public static ChromeDriver start() {
    File driver =
        Splitter.on(File.pathSeparatorChar)
            .splitToStream(System.getenv("PATH"))
            .map(folder -> new File(folder, "chromedriver"))
            .filter(File::canExecute)
            .findFirst()
            .orElseThrow(() -> new AssertionError("install chromium and chromium-driver"));
    ChromeOptions options =
        new ChromeOptions().addArguments("--headless=new", "--window-size=1280,900");
    if (System.getProperty("user.name").equals("root")) {
      // Chromium does not start as root with its sandbox.
      options.addArguments("--no-sandbox");
    }
    options.setCapability("goog:loggingPrefs", Map.of("browser", "ALL", "performance", "ALL"));
    ChromeDriver browser =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
    browser.manage().timeouts().implicitlyWait(Duration.ofSeconds(20));
    return browser;
  }
}
