/* Grids in netCDF files that follow the CF conventions. */
#pragma once

#include "formats/grid/backend.h"
#include "formats/netcdf/file.h"

/* The temperature, if it is on pressure levels over a horizontal grid; otherwise NULL. */
const IsenNcVariable *isen_cf_grid_temperature (const IsenNc *file);

/* Takes the file. */
gboolean isen_cf_grid_read (IsenReader *reader, IsenNc *file, GError **error);

/* Which of a variable's axes are which; −1 for none. */
typedef struct
{
  int x, y, level, time;
  gboolean projected;
} IsenCfAxes;

IsenCfAxes isen_cf_axes (const IsenNc *file, const IsenNcVariable *variable);
gboolean isen_cf_geometry (const IsenNc *file, const IsenNcVariable *variable,
                           IsenGeometry *geometry, GError **error);
