/* From files to a picture, for the commands that draw. */
#pragma once

#include "cli/figure-options.h"
#include "cli/input-options.h"

/* Reads what the figure shows, says what is amiss, and writes what can be drawn. */
IsenExit isen_draw_files (char **files, const IsenInputOptions *input, const IsenSettings *settings,
                          IsenFigureKind kind, const IsenFigureOptions *figure);
