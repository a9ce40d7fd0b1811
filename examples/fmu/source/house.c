/* A heated house on two winter days, as an FMU of FMI 2 for co-simulation. */
#include <math.h>
#include <stdlib.h>

/* The value references of modelDescription.xml. */
enum {
  WALL_U, WALL_AREA, ROOF_U, ROOF_AREA, FLOOR_U, FLOOR_AREA, WINDOW_U, WINDOW_AREA, DOOR_U, DOOR_AREA,
  AIR_CHANGES, VOLUME, CAPACITY, SOLAR_SHARE, SUN_PEAK, APPLIANCES, OUTSIDE_MEAN, OUTSIDE_SWING, GROUND,
  SET_POINT, NIGHT_SETBACK, HEATER_POWER, BAND, EFFICIENCY, PARAMETERS,
  FUEL = PARAMETERS, ROOM, VARIABLES
};

static const double START[PARAMETERS] = {
  0.6, 160, 0.25, 80, 0.3, 80, 1.8, 22, 2, 4,
  0.6, 400, 12, 0.25, 300, 350, 2, 4, 9,
  20, 3, 12, 1, 0.85
};

enum { OK = 0, ERROR = 3 };
#define HOUR 3600.0
#define DAY (24 * HOUR)
#define AIR_WH_PER_M3_K 0.34
#define EULER_STEP 60.0

static void advance(double *v, double time, double seconds) {
  double hour = fmod(time, DAY) / HOUR;
  double outside = v[OUTSIDE_MEAN] + v[OUTSIDE_SWING] * cos(2 * M_PI * (hour - 15) / 24);
  double sun = hour > 8 && hour < 16 ? v[SUN_PEAK] * sin(M_PI * (hour - 8) / 8) : 0;
  double wanted = v[SET_POINT] - (hour < 6 || hour >= 22 ? v[NIGHT_SETBACK] : 0);
  double heating = 1000 * v[HEATER_POWER] * fmax(0, fmin(1, 0.5 + (wanted - v[ROOM]) / v[BAND]));
  double to_air = v[WALL_U] * v[WALL_AREA] + v[ROOF_U] * v[ROOF_AREA] + v[WINDOW_U] * v[WINDOW_AREA]
      + v[DOOR_U] * v[DOOR_AREA] + AIR_WH_PER_M3_K * v[AIR_CHANGES] * v[VOLUME];
  double loss = to_air * (v[ROOM] - outside) + v[FLOOR_U] * v[FLOOR_AREA] * (v[ROOM] - v[GROUND]);
  double gain = heating + v[APPLIANCES] + sun * v[SOLAR_SHARE] * v[WINDOW_AREA];
  v[ROOM] += seconds * (gain - loss) / (1e6 * v[CAPACITY]);
  v[FUEL] += seconds * heating / v[EFFICIENCY] / (1000 * HOUR);
}

int fmi2Reset(double *v) {
  for (int i = 0; i < VARIABLES; i++) v[i] = i < PARAMETERS ? START[i] : 0;
  return OK;
}

void *fmi2Instantiate(const char *name, int kind, const char *guid, const char *resources,
                      const void *callbacks, int visible, int logging) {
  double *v = malloc(VARIABLES * sizeof(double));
  if (v) fmi2Reset(v);
  return v;
}

int fmi2ExitInitializationMode(double *v) {
  v[ROOM] = v[SET_POINT] - v[NIGHT_SETBACK];
  return OK;
}

int fmi2DoStep(double *v, double time, double step, int final) {
  int parts = (int) ceil(step / EULER_STEP);
  for (int i = 0; i < parts; i++) advance(v, time + i * step / parts, step / parts);
  return OK;
}

int fmi2GetReal(double *v, const unsigned *references, size_t count, double *values) {
  for (size_t i = 0; i < count; i++) {
    if (references[i] >= VARIABLES) return ERROR;
    values[i] = v[references[i]];
  }
  return OK;
}

int fmi2SetReal(double *v, const unsigned *references, size_t count, const double *values) {
  for (size_t i = 0; i < count; i++) {
    if (references[i] >= PARAMETERS) return ERROR;
    v[references[i]] = values[i];
  }
  return OK;
}

void fmi2FreeInstance(double *v) { free(v); }
const char *fmi2GetVersion(void) { return "2.0"; }
const char *fmi2GetTypesPlatform(void) { return "default"; }

/* The standard asks for every function, also those that a model has no use for. */
#define ANSWER(name, status) int fmi2##name(void) { return status; }
ANSWER(SetDebugLogging, OK) ANSWER(SetupExperiment, OK) ANSWER(EnterInitializationMode, OK) ANSWER(Terminate, OK)
ANSWER(GetInteger, ERROR) ANSWER(GetBoolean, ERROR) ANSWER(GetString, ERROR)
ANSWER(SetInteger, ERROR) ANSWER(SetBoolean, ERROR) ANSWER(SetString, ERROR)
ANSWER(GetFMUstate, ERROR) ANSWER(SetFMUstate, ERROR) ANSWER(FreeFMUstate, ERROR)
ANSWER(SerializedFMUstateSize, ERROR) ANSWER(SerializeFMUstate, ERROR) ANSWER(DeSerializeFMUstate, ERROR)
ANSWER(GetDirectionalDerivative, ERROR) ANSWER(SetRealInputDerivatives, ERROR) ANSWER(GetRealOutputDerivatives, ERROR)
ANSWER(CancelStep, ERROR) ANSWER(GetStatus, ERROR) ANSWER(GetRealStatus, ERROR)
ANSWER(GetIntegerStatus, ERROR) ANSWER(GetBooleanStatus, ERROR) ANSWER(GetStringStatus, ERROR)
