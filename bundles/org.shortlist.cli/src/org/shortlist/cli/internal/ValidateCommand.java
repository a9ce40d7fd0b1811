// SPDX-License-Identifier: EPL-2.0
package org.shortlist.cli.internal;

import java.io.IOException;
import java.util.OptionalInt;
import org.eclipse.jdt.annotation.Nullable;
import org.shortlist.analysis.internal.ValidationCost;
import org.shortlist.analysis.internal.Validator;
import org.shortlist.engine.InputException;
import org.shortlist.engine.connector.ModelException;
import org.shortlist.study.Session;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code shortlist validate}. */
@Command(name = "validate", description = "${bundle:validateCommand.help}")
final class ValidateCommand extends ModelCommand {
  private static final int MAX_REPLICATIONS = 10_000;

  @Option(names = "--depth", paramLabel = "DEPTH", descriptionKey = "validateCommand.help.depth")
  private Validator.Depth depth = Validator.Depth.QUICK;

  @Option(
      names = "--replications",
      paramLabel = "N",
      descriptionKey = "validateCommand.help.replications")
  private @Nullable Integer replications;

  @Option(names = "--cost", descriptionKey = "validateCommand.help.estimate")
  private boolean onlyCost;

  @Override
  int work(Session session, LiveProgress progress)
      throws InputException, ModelException, IOException {
    Integer given = replications;
    if (given != null && (given < 2 || given > MAX_REPLICATIONS)) {
      throw misuse(
          CliMessages.get("validateCommand.badReplications", given),
          CliMessages.get("validateCommand.badReplications.remedy", MAX_REPLICATIONS));
    }
    OptionalInt count = given == null ? OptionalInt.empty() : OptionalInt.of(given);
    ValidationCost cost = Validator.cost(session, depth, count);
    if (onlyCost) {
      return print(cost, progress);
    }
    cli().err().println(cost.words());
    cli().err().flush();
    return print(Validator.validate(session, depth, count), progress);
  }
}
