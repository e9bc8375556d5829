#pragma once

#include "core/indices/index.h"

/* Downdraft CAPE [J/kg], whose layer runs from the ground to the downdraft's source. */
IsenIndex isen_downdraft_cape (const IsenProfile *profile, bool wobus);
