// SPDX-License-Identifier: EPL-2.0
package org.shortlist.engine.internal.certified;

import java.util.ArrayList;
import java.util.List;
import org.shortlist.engine.internal.accounts.Coins;

/**
 * Chooses signs for pairs that only inform the search: those whose difference is hardest to
 * predict. No bet is settled on such a pair, since its signs are not left to chance.
 */
final class Steering {
  private static final int STARTS = 4;
  private static final int SWEEPS = 3;

  private final List<double[][]> covariances = new ArrayList<>();
  private final List<ResponseTrack> tracks;
  private final int size;
  private final Coins coins;

  Steering(List<ResponseTrack> tracks, int cells, Coins coins) {
    this.tracks = tracks;
    this.coins = coins;
    size = cells;
    tracks.forEach(track -> covariances.add(track.belief().covariance()));
  }

  /** The signs of a pair. Later calls allow for what this pair will have told. */
  int[] next(int pair) {
    double[][] joint = new double[size][size];
    for (int t = 0; t < tracks.size(); t++) {
      for (int c = 0; c < size; c++) {
        Matrices.addTo(joint[c], 1 / tracks.get(t).belief().noise(), covariances.get(t)[c]);
      }
    }
    double[] best = {};
    double most = Double.NEGATIVE_INFINITY;
    for (int start = 0; start < STARTS; start++) {
      double[] signs = new double[size];
      for (int c = 0; c < size; c++) {
        signs[c] = coins.toss(pair, start * size + c);
      }
      double variance = climb(joint, signs);
      if (start == 0 || variance > most) {
        most = variance;
        best = signs;
      }
    }
    for (int t = 0; t < tracks.size(); t++) {
      condition(covariances.get(t), best, tracks.get(t).belief().noise());
    }
    int[] signs = new int[size];
    for (int c = 0; c < size; c++) {
      signs[c] = (int) best[c];
    }
    return signs;
  }

  /** Reverses single signs while that raises the variance sᵀPs, and returns that. */
  private double climb(double[][] covariance, double[] signs) {
    double[] product = times(covariance, signs);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int c = 0; c < size; c++) {
        if (signs[c] * product[c] < covariance[c][c]) {
          signs[c] = -signs[c];
          Matrices.addTo(product, 2 * signs[c], covariance[c]);
        }
      }
    }
    return Matrices.dot(product, signs, size);
  }

  private void condition(double[][] covariance, double[] signs, double noise) {
    double[] product = times(covariance, signs);
    double variance = noise + Math.max(0, Matrices.dot(product, signs, size));
    for (int c = 0; c < size; c++) {
      Matrices.addTo(covariance[c], -product[c] / variance, product);
    }
  }

  private double[] times(double[][] covariance, double[] signs) {
    double[] product = new double[size];
    for (int c = 0; c < size; c++) {
      Matrices.addTo(product, signs[c], covariance[c]);
    }
    return product;
  }
}
