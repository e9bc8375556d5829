#pragma once

#include "app/window.h"

void isen_about_show (IsenWindow *window);
