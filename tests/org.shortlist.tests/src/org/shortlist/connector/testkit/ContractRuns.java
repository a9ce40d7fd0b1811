// SPDX-License-Identifier: EPL-2.0
package org.shortlist.connector.testkit;

import java.nio.file.Path;
import org.junit.jupiter.api.DynamicTest;

/** Runs a contract's tests from within another test. */
final class ContractRuns {
  private ContractRuns() {}

  static void all(ConnectorContract contract, Path temp) throws Throwable {
    contract.isRegisteredAsService();
    behaviour(contract, temp);
  }

  static void behaviour(ConnectorContract contract, Path temp) throws Throwable {
    contract.describesItselfAndItsSettings(temp.resolve("1"));
    contract.checksWithoutTrace(temp.resolve("2"));
    contract.givesOutputsThatDependOnLevelsAndSeedAlone(temp.resolve("3"));
    contract.givesTheSameForAnyWorkerAndLocale(temp.resolve("4"));
    for (DynamicTest test : contract.faults(temp.resolve("5"))) {
      test.getExecutable().execute();
    }
  }
}
