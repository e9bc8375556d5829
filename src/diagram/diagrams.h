/* The diagrams; each is defined in a file or a folder of its own. */
#pragma once

#include "diagram/plot.h"

extern const IsenDiagram isen_diagram_thermo[]; /* by IsenProjectionKind */
extern const IsenDiagram isen_diagram_conserved;

/* NULL for a view that is not a diagram. */
const IsenDiagram *isen_diagram_of_view (const IsenSettings *settings, IsenView view);
