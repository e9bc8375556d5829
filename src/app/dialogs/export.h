#pragma once

#include "app/window.h"

void isen_export_dialog_show (IsenWindow *window);
