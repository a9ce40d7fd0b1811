package org.shortlist.report.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import org.shortlist.engine.Level;
import org.shortlist.engine.connector.Connector;
import org.shortlist.engine.connector.Model;
import org.shortlist.engine.connector.ModelContext;
import org.shortlist.engine.connector.ModelSpec;
import org.shortlist.engine.connector.RunModel;
import org.shortlist.engine.connector.Setting;
import org.shortlist.study.Connectors;
import org.shortlist.study.Session;
import org.shortlist.study.SessionOptions;
import org.shortlist.study.Studies;

/** A model whose every response is the sum of its numeric levels, so an effect is high - low. */
public final class SumModel implements Connector {
  private final AtomicInteger opened = new AtomicInteger();

  /** Writes a deterministic study that ignores effects up to 1, with further top-level keys. */
  public static Path write(Path folder, String name, String keys, String table) throws Exception {
    Files.createDirectories(folder);
    Files.writeString(folder.resolve(name + ".csv"), table);
    return Files.writeString(
        folder.resolve(name + ".study"),
        """
        format = 1
        factors = "%s.csv"
        %s
        [[response]]
        name = "y"
        ignore_below = 1
        [model]
        connector = "sum"
        random = false
        """
            .formatted(name, keys));
  }

  public Connectors connectors() {
    return Connectors.of(List.of(this));
  }

  public Session session(Path study) throws Exception {
    return Studies.open(study, connectors(), SessionOptions.DEFAULT);
  }

  /** Runs a study, and opens it afresh from its journal. */
  public Session screened(Path study) throws Exception {
    session(study).run();
    return session(study);
  }

  /** How often the model has been started. */
  public int opened() {
    return opened.get();
  }

  @Override
  public String id() {
    return "sum";
  }

  @Override
  public String label() {
    return "Sum of levels";
  }

  @Override
  public String description() {
    return "Adds up the levels.";
  }

  @Override
  public List<Setting> settings() {
    return List.of(Setting.of("env", Setting.Type.TEXT_MAP, "Stands for environment variables."));
  }

  @Override
  public Model open(ModelSpec spec, ModelContext context) {
    opened.incrementAndGet();
    RunModel model =
        request -> {
          double noise = spec.random() ? new Random(request.seed()).nextGaussian() : 0;
          double sum =
              request.levels().values().stream()
                  .filter(Level::isNumber)
                  .mapToDouble(Level::number)
                  .sum();
          return spec.responses().keySet().stream()
              .collect(Collectors.toMap(name -> name, name -> sum + noise));
        };
    return model;
  }
}
