#pragma once

#include "app/window.h"

void isen_calculator_show (IsenWindow *window);
