// SPDX-License-Identifier: EPL-2.0
package org.shortlist.analysis.internal;

import java.util.List;

/** One experiment of a validation. Its runs are fixed beforehand, so that all are made at once. */
interface ValidationStage {
  List<DesignOutputs.Design> designs();

  /** What stays untested if one of its runs fails. */
  Assumption subject();

  void judge(DesignOutputs outputs, Evidence evidence);
}
