/* For the .c files of the core, which does not link gettext. */
#pragma once

/* Marks a string for extraction; the layers that show it translate it. */
#define N_(text) text
