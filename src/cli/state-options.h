/* STATE: the flags that describe one parcel of air. */
#pragma once

#include "core/isentrope.h"

#include <glib.h>

/* The pressures that a state may have or be moved to [hPa]. */
#define ISEN_LEAST_HPA 0.01
#define ISEN_MOST_HPA 2000.0

typedef struct
{
  char *p, *T, *dew_point, *rh, *qv, *ql, *qi;
} IsenStateOptions;

void isen_state_options_add (IsenStateOptions *options, GOptionContext *context);
void isen_state_options_clear (IsenStateOptions *options);

/* FALSE, having said why, for a state that is incomplete or impossible. */
gboolean isen_state_options_get (const IsenStateOptions *options, IsenAir *air);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (IsenStateOptions, isen_state_options_clear)
