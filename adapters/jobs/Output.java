package id.kokoh.adapters.jobs;

import id.kokoh.report.Language;
import java.nio.file.Path;

/**
 * Where a job's results go, and in what form.
 *
 * @param forces whether the tables of member forces are wanted too
 */
public record Output(Path folder, Language language, boolean forces) {}
