// SPDX-License-Identifier: EPL-2.0
/*
 * An FMU for tests: x' = u - k x by Euler's method, and y = x scaled by the other parameters.
 * -DFMI=2 or 3 chooses the version. The other macros, and the parameter "fault", make it misbehave.
 */
#include <math.h>
#include <stdbool.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

enum { K = 1, X0, U, X, Y, STUBBORN, FAULT, DOUBLED, SEED, SHAPE, LABEL, WEIGHTS, REFERENCES };
enum { CRASH = 1, HANG, FAIL, EXIT, END_EARLY, NOT_A_NUMBER };
enum { OK, WARNING, DISCARD, ERROR };
enum { WEIGHT_COUNT = 4 };

typedef struct {
  double v[REFERENCES], time, offset;
  float weights[WEIGHT_COUNT];
  char label[32];
  void *logger;
} Model;

static void reset(Model *m) {
  memset(m->v, 0, sizeof m->v);
  m->v[K] = m->v[X0] = m->v[SHAPE] = 1;
  m->v[STUBBORN] = 5;
  for (int i = 0; i < WEIGHT_COUNT; i++) m->weights[i] = 1;
  strcpy(m->label, "");
}

static Model *create(const char *resources, void *logger) {
#ifdef ONCE
  static int instances;
  if (instances++) return NULL;
#endif
#ifdef NEEDS_HELPER
  extern int helper(void);
  if (!helper()) return NULL;
#endif
  Model *m = calloc(1, sizeof(Model));
  m->logger = logger;
  reset(m);
  char path[4096];
  snprintf(path, sizeof path, FMI == 2 ? "%s/offset.txt" : "%soffset.txt", resources);
  FILE *file = fopen(path + (FMI == 2 ? strlen("file://") : 0), "r");
  if (file && fscanf(file, "%lf", &m->offset)) fclose(file);
  puts("{ a banner on standard output }");
  return m;
}

static int enter(Model *m) {
#ifdef DROPS_AT_INITIALIZATION
  reset(m);
#endif
  return OK;
}

static int leave(Model *m) {
  m->v[X] = m->v[X0];
  m->v[STUBBORN] = 5;
  return OK;
}

static double value(Model *m, unsigned reference) {
  if (reference != Y) return m->v[reference];
  double weight = 0;
  for (int i = 0; i < WEIGHT_COUNT; i++) weight += (i + 1) * m->weights[i] / 10.0;
  return m->v[X] * weight * (1 + m->v[DOUBLED]) * m->v[SHAPE] + m->offset + strlen(m->label)
      + fmod(m->v[SEED], 1000) / 1000;
}

static int step(Model *m, double size) {
  if (m->time > 0.45) switch ((int) m->v[FAULT]) {
    case CRASH: *(volatile int *) 0 = 1;
    case HANG: for (;;) sleep(1);
    case FAIL: return ERROR;
    case EXIT: exit(0);
    case END_EARLY: return DISCARD;
    case NOT_A_NUMBER: m->v[X] = NAN;
  }
  m->v[X] += size * (m->v[U] - m->v[K] * m->v[X]);
  m->time += size;
  return OK;
}

#if FMI == 2

#define ACCESS(Name, Type) \
  int fmi2Get##Name(Model *m, const unsigned *r, size_t n, Type *v) { \
    while (n--) v[n] = value(m, r[n]); \
    return OK; \
  } \
  int fmi2Set##Name(Model *m, const unsigned *r, size_t n, const Type *v) { \
    while (n--) m->v[r[n]] = v[n]; \
    return OK; \
  }
ACCESS(Real, double)
ACCESS(Integer, int)
ACCESS(Boolean, int)

int fmi2GetString(Model *m, const unsigned *r, size_t n, const char **v) { *v = m->label; return OK; }
int fmi2SetString(Model *m, const unsigned *r, size_t n, const char **v) { strcpy(m->label, *v); return OK; }
const char *fmi2GetVersion(void) { return "2.0"; }
const char *fmi2GetTypesPlatform(void) { return "default"; }

void *fmi2Instantiate(const char *name, int kind, const char *guid, const char *resources,
                      void *const *callbacks, int visible, int logging) {
  return kind == 1 && !strcmp(guid, "{decay}") ? create(resources, callbacks[0]) : NULL;
}

int fmi2SetupExperiment(Model *m, int has_tolerance, double tolerance, double start, int has_stop, double stop) {
#ifdef DROPS_AT_SETUP
  reset(m);
#endif
  m->time = start;
  return OK;
}

int fmi2EnterInitializationMode(Model *m) { return enter(m); }
int fmi2ExitInitializationMode(Model *m) { return leave(m); }

int fmi2DoStep(Model *m, double time, double size, int final) {
  int status = step(m, size);
  void (*logger)(void *, const char *, int, const char *, const char *, ...) = m->logger;
  if (status == ERROR) logger(NULL, "decay", ERROR, "error", "%s %d diverged at %g", "state", 7, 0.5);
  return status;
}

int fmi2GetBooleanStatus(Model *m, int kind, int *v) { *v = m->v[FAULT] == END_EARLY; return OK; }
int fmi2GetRealStatus(Model *m, int kind, double *v) { *v = m->time; return OK; }
int fmi2Terminate(Model *m) { return OK; }
void fmi2FreeInstance(Model *m) { free(m); }

#else

#define ACCESS(Name, Type) \
  int fmi3Get##Name(Model *m, const uint32_t *r, size_t n, Type *v, size_t values) { \
    *v = value(m, *r); \
    return values == 1 ? OK : ERROR; \
  } \
  int fmi3Set##Name(Model *m, const uint32_t *r, size_t n, const Type *v, size_t values) { \
    m->v[*r] = *v; \
    return values == 1 ? OK : ERROR; \
  }
ACCESS(Float64, double)
ACCESS(UInt8, uint8_t)
ACCESS(UInt32, uint32_t)
ACCESS(Int64, int64_t)
ACCESS(Boolean, bool)

int fmi3GetFloat32(Model *m, const uint32_t *r, size_t n, float *v, size_t values) {
  memcpy(v, m->weights, sizeof m->weights);
  return values == WEIGHT_COUNT ? OK : ERROR;
}

int fmi3SetFloat32(Model *m, const uint32_t *r, size_t n, const float *v, size_t values) {
  memcpy(m->weights, v, sizeof m->weights);
  return values == WEIGHT_COUNT ? OK : ERROR;
}

int fmi3GetString(Model *m, const uint32_t *r, size_t n, const char **v, size_t values) { *v = m->label; return OK; }
int fmi3SetString(Model *m, const uint32_t *r, size_t n, const char **v, size_t values) { strcpy(m->label, *v); return OK; }

void *fmi3InstantiateCoSimulation(const char *name, const char *token, const char *resources, bool visible,
                                  bool logging, bool events, bool early, const uint32_t *required, size_t count,
                                  void *environment, void *logger, void *update) {
  return !strcmp(token, "{decay}") ? create(resources, logger) : NULL;
}

int fmi3EnterInitializationMode(Model *m, bool has_tolerance, double tolerance, double start, bool has_stop, double stop) {
  m->time = start;
  return enter(m);
}

int fmi3ExitInitializationMode(Model *m) { return leave(m); }

int fmi3DoStep(Model *m, double time, double size, bool final, bool *event, bool *terminate, bool *early, double *reached) {
  int status = step(m, size);
  void (*logger)(void *, int, const char *, const char *) = m->logger;
  if (status == ERROR) logger(NULL, ERROR, "error", "state 7 diverged at 0.5");
  *event = *early = false;
  *terminate = status == DISCARD;
  *reached = m->time;
  return *terminate ? OK : status;
}

int fmi3Terminate(Model *m) { return OK; }
void fmi3FreeInstance(Model *m) { free(m); }

#endif
